package dev.autoapi.tck.routing;

import static dev.autoapi.tck.routing.Shop.APP;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryIT {

    private static final String ID = "123e4567-e89b-12d3-a456-426614174000";

    @Test
    void inheritedActionsHaveTheirTypeVariablesResolved() {
        APP.get("/api/app/pen/4").send().hasJson("\"Long 4\"");
        APP.get("/api/app/ink/" + ID).send().hasJson("\"UUID " + ID + "\"");
        APP.post("/api/app/pen").json("{\"colour\":\"red\"}").send().hasJson("\"Pen[colour=red]\"");
    }

    @Test
    void theNearestSecurityAnnotationWins() {
        APP.delete("/api/app/pen/4").as("ada").send().hasStatus(403);
        APP.delete("/api/app/ink/" + ID).send().hasJson("\"deleted " + ID + "\"");
    }

    @Test
    void aContractGivesTheNameTheMethodsAndTheAnnotations() {
        APP.get("/api/app/order/count").send().hasJson("3");
        APP.get("/api/app/order/internals").send().hasStatus(404);
        APP.get("/api/app/jpa-orders/count").send().hasStatus(404);
    }

    @Test
    void aClientThatImplementsTheContractIsNotPublishedAgain() {
        APP.get("/api/app/order/number/5").send().hasJson("\"local 5\"");
    }

    @Test
    void theWinningAlternativeAnswersThroughItsDecorator() {
        APP.get("/api/app/invoice/total").send().hasJson("\"decorated alternative\"");
        APP.get("/api/app/unselected").send().hasStatus(404);
    }

    @Test
    void aSpecializedBeanIsReplaced() {
        APP.get("/api/app/special").send().hasJson("\"special\"");
        APP.get("/api/app/plain").send().hasStatus(404);
    }

    @Test
    void aDependentServiceIsDestroyedAfterEachCallEvenOneThatFails() {
        APP.get("/api/app/visitor/alive").send().hasJson("1");
        APP.post("/api/app/visitor/fail").send().hasStatus(422).hasString("/detail", "We are closed.");
        APP.get("/api/app/visitor/alive").send().hasJson("1");
    }

    @Test
    void scopesAndInterceptorsApply() {
        APP.post("/api/app/till/ring").send().hasJson("1");
        APP.post("/api/app/till/ring").send().hasJson("2");
        APP.post("/api/app/basket/item").send().hasJson("1");
        APP.post("/api/app/basket/item").send().hasJson("1");
        APP.get("/api/app/till/greeting").send().hasJson("\"hello!\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "visitor/born",
                "visitor/gone",
                "till/static",
                "till/connect",
                "till/observe",
                "till/receipt",
                "till/discard",
                "till/secret",
                "till/to-string",
                "till/hash-code",
                "till/class",
                "basket/weight"
            })
    void callbacksAndDisabledMethodsAreNotActions(String path) {
        APP.call("OPTIONS", "/api/app/" + path).send().hasStatus(404);
    }

    @Test
    void anActionIsClosedUntilItIsOpened() {
        APP.get("/api/app/account/name").send().hasStatus(401).hasMediaType("application/problem+json");
        APP.get("/api/app/account/name").as("bob").send().hasJson("\"signed in\"");
        APP.get("/api/app/account/drafts").send().hasStatus(401);
        APP.get("/api/app/account/drafts").as("bob").send().hasStatus(403);
        APP.get("/api/app/account/drafts").as("ada").send().hasJson("\"drafts\"");
        APP.get("/api/app/account/vault").as("ada").send().hasStatus(403);
    }
}
