package dev.autoapi.tck.model;

import static dev.autoapi.tck.model.House.APP;

import org.junit.jupiter.api.Test;

class ConventionsIT {

    @Test
    void providersAndConventionsRunInTheirOrder() {
        APP.get("/api/app/trail/steps").send().hasJson("""
                ["BeforeDiscovery sees nothing", "BeforeRouting sees POST signed in", "AfterRouting sees GET signed in",
                 "AfterCors sees GET anyone",
                 "application", "service", "action", "annotation with injection", "parameter",
                 "Unranked sees GET anyone",
                 "Unranked again", "AfterCors again", "AfterRouting again", "BeforeRouting again",
                 "BeforeDiscovery again"]""");
    }

    @Test
    void theInjectedModelIsReadOnly() {
        APP.post("/api/app/trail/tamper").send().containsText("read-only once it is built");
    }

    @Test
    void thePathFollowsANewName() {
        APP.get("/api/app/bent/4/new").send().hasJson("\"old 4\"");
        APP.get("/api/app/bent/4/old").send().hasStatus(404);
        APP.get("/api/app/straight/4/new").send().hasStatus(404);
    }

    @Test
    void sourcesFollowANewVerbOrPath() {
        APP.get("/api/app/bent/search?word=tea").send().hasJson("\"search tea\"");
        APP.get("/api/app/bent/codes/x1").send().hasJson("\"code x1\"");
    }

    @Test
    void aConventionChangesAccessAndRemovesActions() {
        APP.get("/api/app/bent/secret").send().hasStatus(403);
        APP.get("/api/app/bent/gone").send().hasStatus(404);
    }

    @Test
    void aHiddenActionStillAnswersWithoutItsRemovedFilter() {
        APP.get("/api/app/bent/quiet").send().hasStatus(204).hasNoHeader("X-Added");
        APP.get("/api/app/trail/hidden")
                .send()
                .hasJson("[\"StraightAppService.getQuiet()\", \"StockFacade.countAll()\"]");
    }

    @Test
    void anAddedFilterRunsWithInjection() {
        APP.get("/api/app/bent/filtered").send().hasHeader("X-Added", "injection getFiltered");
    }

    @Test
    void parametersAndPropertiesAreFilledFromTheirNewSources() {
        APP.get("/api/app/bent/place?p=3").header("X-Region", "north").send().hasJson("\"north north 3\"");
        APP.get("/api/app/bent/place").send().hasJson("\"null null 1\"");
        APP.get("/api/app/bent/place?p=x").send().hasStatus(400).hasString("/errors/0/field", "p");
        APP.post("/api/app/bent/set-page").send().hasStatus(404);
        APP.get("/api/app/scoped").header("X-Region", "south").send().hasJson("\"south\"");
    }
}
