package dev.autoapi.tck.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.recipes.rules.Audited;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recipes of {@code docs/model.md}. */
class RecipesIT {

    private static final App APP = War.named("recipes").packageOf(Audited.class).app();

    @Test
    void servicesArePluralAndTheTenantComesFromAHeader() {
        APP.get("/api/app/categories/4").header("X-Tenant", "acme").send().hasJson("\"acme 4\"");
        APP.get("/api/app/categories/4?tenant=acme").send().hasStatus(400).hasString("/errors/0/field", "X-Tenant");
    }

    @Test
    void anAuditedActionIsLogged() {
        APP.delete("/api/app/categories/4").send().hasStatus(204);
        APP.awaitLog("CategoryAppService.delete(long) answered 204");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PluralServiceNames", "TenantFromHeader", "Audited"})
    void theManualShowsTheCodeThatRuns(String recipe) throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/autoapi/tck/recipes/rules", recipe + ".java"));

        assertThat(Files.readString(Path.of("../docs/model.md"))).contains(source.substring(source.indexOf("\n@")));
    }
}
