package dev.autoapi.tck.security;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.security.desk.DeskAppService;
import jakarta.json.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The settings that the manual gives for Keycloak, against the real one. */
@EnabledIfSystemProperty(named = "keycloak.home", matches = ".+", disabledReason = "Needs the Maven profile keycloak")
class KeycloakIT {

    private static final String WHO = "/api/app/desk/who";

    @Test
    void acceptsItsAccessTokensForThisApiAndNoOthers() throws Exception {
        try (var keycloak = new Keycloak(Path.of(System.getProperty("keycloak.home")))) {
            keycloak.awaitStart();
            App app = War.named("secured-by-keycloak")
                    .classes(DeskAppService.class)
                    .setting("mp.jwt.verify.issuer", keycloak.issuer())
                    .setting("mp.jwt.verify.audiences", "shop-api")
                    .setting("autoapi.jwt.roles-claim", "realm_access.roles")
                    .app();
            JsonObject ours = keycloak.signIn("shop-web");
            JsonObject others = keycloak.signIn("other-app");

            app.get(WHO).bearer(ours.getString("access_token")).send().hasJson("/caller", """
                    {"name": "editor1", "signedIn": true, "editor": true}""");
            app.get(WHO).bearer(ours.getString("id_token")).send().hasStatus(401);
            app.get(WHO).bearer(ours.getString("refresh_token")).send().hasStatus(401);
            app.get(WHO)
                    .bearer(others.getString("access_token"))
                    .send()
                    .hasString("/detail", "The token is for another audience");
        }
    }
}
