package dev.autoapi.tck.model;

import static dev.autoapi.tck.model.House.APP;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuilderIT {

    @Test
    void aPackageGetsItsRootItsNamesAndItsFilters() {
        APP.post("/api/shop/admin/stock/import_item?dry=true")
                .json("{\"name\":\"ink\"}")
                .send()
                .hasJson("\"ink true\"")
                .hasHeader("X-Added", "injection importItem");
        APP.get("/api/shop/admin/stock-repository").send().hasStatus(404);
    }

    @Test
    void aMethodGetsItsVerbOrIsRemoved() {
        APP.get("/api/shop/admin/stock/count_all").send().hasJson("4");
        APP.post("/api/shop/admin/stock/wipe").send().hasStatus(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"legacyBook/getAllAsync", "LegacyBook/GetAllAsync", "legacybook/getallasync/"})
    void rpcKeepsEveryWordAndMatchesInAnyCase(String path) {
        APP.post("/api/services/app/" + path + "?id=3")
                .json("{\"name\":\"ink\"}")
                .send()
                .hasJson("\"3 ink\"");
    }

    @Test
    void rpcIsPostUnlessAnAnnotationOrTheOptionSaysOtherwise() {
        APP.get("/api/services/app/legacyBook/getAllAsync").send().hasStatus(405);
        APP.get("/api/services/app/legacyBook/ping").send().hasJson("\"pong\"");
        APP.get("/api/old/rpc/app/legacyShelf/getAll?name=ink").send().hasJson("\"ink\"");
    }
}
