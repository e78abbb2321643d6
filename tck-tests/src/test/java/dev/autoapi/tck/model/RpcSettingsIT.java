package dev.autoapi.tck.model;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.model.area.Area;
import org.junit.jupiter.api.Test;

class RpcSettingsIT {

    private static final App APP = War.named("area")
            .packageOf(Area.class)
            .setting("autoapi.style", "rpc")
            .setting("autoapi.rpc.prefix", "none")
            .setting("autoapi.rpc.conventional-verbs", "true")
            .setting("autoapi.root-path", "people")
            .setting("autoapi.discovery.suffixes", "AppService")
            .setting("autoapi.default-version", "2")
            .setting("autoapi.access.default", "anonymous")
            .app();

    @Test
    void anUnmarkedServiceAnswersUnderItsAreaInTheEnvelope() {
        APP.get("/api/people/UserProfile/GetName?id=4").send().hasJson("""
                {"result": "user 4", "targetUrl": null, "success": true, "error": null,
                 "unAuthorizedRequest": false, "__abp": true}""");
    }

    @Test
    void aMethodOptsOutOfTheEnvelope() {
        APP.get("/api/people/userProfile/getBare").send().hasJson("\"bare\"");
    }

    @Test
    void aRequestThatMatchesNoActionIsAnsweredInTheEnvelope() {
        APP.get("/api/people/userProfile/nothing").send().hasStatus(404).hasJson("/success", "false");
        APP.get("/api/people/nobody/nothing").send().hasStatus(404).hasJson("/success", "false");
    }

    @Test
    void theSettingGivesTheDefaultVersion() {
        APP.post("/api/billing/invoice/count").send().hasJson("2");
        APP.post("/api/billing/invoice/count?api-version=1").send().hasJson("/result", "1");
    }
}
