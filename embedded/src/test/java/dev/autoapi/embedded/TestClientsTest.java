package dev.autoapi.embedded;

import static dev.autoapi.embedded.Http.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.autoapi.client.ApiException;
import dev.autoapi.embedded.renaming.Renaming;
import dev.autoapi.embedded.shelves.Shelves;
import dev.autoapi.embedded.shelves.Shelves.Place;
import dev.autoapi.embedded.shelves.Shelves.Shelf;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TestClientsTest {

    private static final Shelf HALL = new Shelf("hall", 3);

    @RegisterExtension
    static final EmbeddedServerExtension APP = EmbeddedServerExtension.of(EmbeddedServer.builder()
            .classes(Shelves.class, Renaming.class)
            .contextPath("library")
            .setting("autoapi.description.access", "role:architect")
            .setting("autoapi.jwt.permissions-claim", "entitlements"));

    @Test
    void anAnonymousClientFollowsConventionsJsonAndConverters() throws Exception {
        Shelves shelves = APP.client().proxy(Shelves.class);

        assertThat(get(APP.uri("api/app/racks/7"))).contains("\"book_count\":7");
        assertThat(shelves.get(7)).isEqualTo(new Shelf("Küche", 7));
        assertThat(shelves.getLabel(new Place(2, 5))).isEqualTo("floor 2, row 5");
    }

    @Test
    void eachClientIsItsOwnCaller() {
        Shelves ada = as(APP.token("ada", List.of("editor"), List.of("shelves: write")));
        Shelves withoutPermission = as(APP.token("bob", "editor"));
        Shelves withoutRole = as(APP.token("cy", List.of(), List.of("shelves: write")));
        Shelves anonymous = APP.client().proxy(Shelves.class);

        assertThat(ada.patch(1, HALL)).isEqualTo("ada changed the hall");
        assertThatThrownBy(() -> withoutPermission.patch(1, HALL)).isInstanceOf(ApiException.Forbidden.class);
        assertThatThrownBy(() -> withoutRole.patch(1, HALL)).isInstanceOf(ApiException.Forbidden.class);
        assertThatThrownBy(() -> anonymous.patch(1, HALL)).isInstanceOf(ApiException.Unauthenticated.class);
    }

    @Test
    void invalidInputComesBackWithItsField() {
        Shelves ada = as(APP.token("ada", List.of("editor"), List.of("shelves: write")));

        assertThatExceptionOfType(ApiException.Invalid.class)
                .isThrownBy(() -> ada.patch(1, new Shelf("hall", 0)))
                .satisfies(invalid -> assertThat(invalid.fieldErrors())
                        .extracting(ApiException.FieldError::field)
                        .containsExactly("book_count"));
    }

    private static Shelves as(String token) {
        return APP.client(token).proxy(Shelves.class);
    }

    @Nested
    class WithTheDescriptionOff {

        private static Shelves outlived;

        @RegisterExtension
        final EmbeddedServerExtension rpc = EmbeddedServerExtension.of(EmbeddedServer.builder()
                .classes(Shelves.class)
                .setting("autoapi.description.access", "off")
                .setting("autoapi.style", "rpc")
                .setting("autoapi.root-path", "library")
                .setting("autoapi.rpc.prefix", "remote")
                .setting("autoapi.verbs.get", "find")
                .setting("autoapi.json.longs", "string"));

        @Test
        void theClientFollowsTheSettings() {
            outlived = rpc.client().proxy(Shelves.class);

            assertThat(outlived.get(7)).isEqualTo(new Shelf("Küche", 7));
        }

        @AfterAll
        static void theClientIsClosedWithItsServer() {
            assertThatThrownBy(() -> outlived.get(7)).hasMessageContaining("closed");
        }
    }
}
