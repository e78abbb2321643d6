package dev.autoapi.tck.model;

import static dev.autoapi.tck.model.House.APP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Reply;
import org.junit.jupiter.api.Test;

class VersionsIT {

    @Test
    void theQueryOrAHeaderChoosesTheVersion() {
        APP.get("/api/app/price/1?api-version=10").send().hasJson("\"new\"");
        APP.get("/api/app/price/1?API-Version=1.5").send().hasJson("\"old\"");
        APP.get("/api/app/price/1").header("api-version", "10.0").send().hasJson("\"new\"");
    }

    @Test
    void aCallerWhoNamesNoneGetsTheOldest() {
        APP.get("/api/app/price/1").send().hasJson("\"old\"");
        APP.get("/api/app/price/1/history").send().hasStatus(404);
        APP.get("/api/app/price/1/history?api-version=10").send().hasJson("\"history\"");
    }

    @Test
    void answersSayWhichVersionsAreSupportedAndDeprecated() {
        Reply reply = APP.get("/api/app/price/1?api-version=1")
                .send()
                .hasHeader("api-supported-versions", "1.5, 10")
                .hasHeader("api-deprecated-versions", "1");

        assertThat(reply.header("Vary")).contains("api-version");
    }

    @Test
    void anUnknownOrContradictoryVersionIsRefused() {
        APP.get("/api/app/price/1?api-version=3").send().hasStatus(400).hasJson("/errors", """
                        [{"field": "api-version", "message": "expected one of 1, 1.5, 10"}]""");
        APP.get("/api/app/price/1?api-version=1")
                .header("api-version", "10")
                .send()
                .hasStatus(400);
    }

    @Test
    void aServiceWithNoVersionsAnswersAny() {
        APP.get("/api/app/note/1?api-version=3").send().hasStatus(200).hasNoHeader("api-supported-versions");
    }
}
