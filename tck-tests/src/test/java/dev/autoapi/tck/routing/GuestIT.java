package dev.autoapi.tck.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.routing.guest.Host;
import dev.autoapi.tck.routing.rooted.Rooted;
import org.junit.jupiter.api.Test;

/** AutoAPI beside the WAR's own JAX-RS applications, under settings of its own, compiled without -parameters. */
class GuestIT {

    private static final App APP = War.named("guest")
            .packageCompiledWith(Host.class, "-g")
            .setting("autoapi.root-path", "/shop/v1/")
            .setting("autoapi.url-case", "camel")
            .setting("autoapi.verbs.get", "find, search")
            .setting("autoapi.discovery.suffixes", "AppService")
            .setting("autoapi.url-cases", "kebab")
            .app();

    private static final App ROOTED =
            War.named("rooted").packageOf(Rooted.class).app();

    @Test
    void settingsGiveTheRootTheCaseAndTheVerbWords() {
        APP.get("/api/shop/v1/readingList/3/topTen").send().hasJson("\"getTopTen 3\"");
        APP.get("/api/shop/v1/reading-list/3/top-ten").send().hasStatus(404);
    }

    @Test
    void debugInformationGivesTheParameterNames() {
        APP.get("/api/shop/v1/readingList/byTitle?title=Emma&pages=2&price=1.5&copies=3")
                .send()
                .hasJson("\"findByTitle Emma 2 1.5 3\"");
    }

    @Test
    void onlyBeansWithTheSuffixArePublished() {
        APP.get("/api/shop/v1/mail").send().hasStatus(404);
    }

    @Test
    void anUnknownSettingGetsAWarning() {
        assertThat(APP.startupLog())
                .contains("The setting autoapi.url-cases is unknown and has no effect. Did you mean autoapi.url-case?");
    }

    @Test
    void theServerHasNoComplaintAboutOurGeneratedClasses() {
        // RESTEasy lists each singleton that it adds, as information.
        assertThat(APP.startupLog().lines().filter(line -> !line.contains("RESTEASY002220: Adding singleton")))
                .noneMatch(line -> line.contains("_AutoApi"));
    }

    @Test
    void theWarsOwnApplicationsKeepWorking() {
        APP.get("/api/own").send().hasText("own");
        APP.get("/api/app/shadowed").send().hasStatus(200);
        APP.get("/rest/own").send().hasText("own");
        ROOTED.get("/api/own").send().hasText("own");
        ROOTED.get("/api/app/clock/hour").send().hasJson("12");
    }

    @Test
    void aServiceWithJaxRsAnnotationsIsNoResourceOfTheWarsOwn() {
        APP.get("/api/shop/v1/readingList/closed").send().hasStatus(403);
        APP.get("/api/closed").send().hasStatus(404);
        APP.get("/api/readingList/closed").send().hasStatus(404);
    }

    @Test
    void theLogSaysWhenNobodyCouldSignIn() {
        ROOTED.get("/api/app/clock/minute").send().hasStatus(401);
        assertThat(ROOTED.startupLog()).contains("mp.jwt.verify.publickey");
    }
}
