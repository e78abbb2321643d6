package dev.autoapi.embedded;

import static dev.autoapi.embedded.Http.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.autoapi.embedded.notes.NoteAppService;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EmbeddedServerExtensionTest {

    @RegisterExtension
    static final EmbeddedServerExtension APP = EmbeddedServerExtension.of(EmbeddedServer.builder()
            .classes(NoteAppService.class)
            .setting("mp.jwt.verify.publickey.location", "production-key.pem")
            .setting("autoapi.jwt.enabled", "false")
            .setting("autoapi.jwt.roles-claim", "realm_access.roles"));

    @Test
    void itsTokensReplaceThoseOfTheRealIssuer() throws Exception {
        assertThat(editor(APP.token("ada", "editor"))).isEqualTo("200 \"ada\"");
        assertThat(editor(APP.token("bob"))).startsWith("403");
    }

    @Test
    void anExpiredTokenAndAnotherServersAreRefused() throws Exception {
        assertThat(editor(APP.token(Map.of("sub", "ada", "groups", List.of("editor"), "exp", 1))))
                .startsWith("401");
        assertThat(editor(EmbeddedServerExtension.of().token("ada", "editor"))).startsWith("401");
    }

    @RepeatedTest(2)
    void aStaticFieldKeepsOneServer(RepetitionInfo run) throws Exception {
        assertThat(get(APP.uri("/api/app/note/count"))).isEqualTo("200 " + run.getCurrentRepetition());
    }

    @Test
    void aFieldThatIsNotRegisteredSaysSo() {
        assertThatThrownBy(() -> EmbeddedServerExtension.of().uri("")).hasMessageContaining("@RegisterExtension");
    }

    private static String editor(String token) throws Exception {
        return get(APP.uri("api/app/note/editor"), "Bearer " + token);
    }

    @Nested
    class AnInstanceField {

        @RegisterExtension
        final EmbeddedServerExtension fresh = EmbeddedServerExtension.of(NoteAppService.class);

        @RepeatedTest(2)
        void startsAServerForEachTest() throws Exception {
            assertThat(get(fresh.uri("api/app/note/count"))).isEqualTo("200 1");
            assertThat(get(APP.uri("api/app/note/motto"))).startsWith("200");
        }
    }
}
