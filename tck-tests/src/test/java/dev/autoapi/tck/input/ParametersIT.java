package dev.autoapi.tck.input;

import static dev.autoapi.tck.input.Shop.APP;
import static dev.autoapi.tck.input.Shop.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Call;
import dev.autoapi.tck.harness.Reply;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParametersIT {

    private static final String FORM = "application/x-www-form-urlencoded";

    private static Call search(String rest) {
        return APP.get("/api/app/search" + rest);
    }

    /** Sends brackets unescaped, as browsers do. */
    private static Reply get(String rest) {
        return search(rest).verbatim().send();
    }

    @Test
    void bindsNestedObjectsListsOfObjectsAndMaps() {
        get("/filter?Text=caf%C3%A9+%2B&status=shipped&since=2026-04-03T23:30:00%2B13:00&due.from=2026-01-01"
                        + "&due[to]=2026-12-31&sort[1].field=year&sort[1].desc=false&sort[0].field=title"
                        + "&sort%5B0%5D.desc=true&tags[colour]=red&tags[a.B]=")
                .hasJson("""
                        {"text":"café +","status":"SHIPPED","since":"2026-04-03T23:30:00+13:00",
                         "due":{"from":"2026-01-01","to":"2026-12-31"},
                         "sort":[{"field":"title","desc":true},{"field":"year","desc":false}],
                         "tags":{"colour":"red","a.B":""}}""");
        get("/filter?filter.text=a&status=").hasJson("{\"text\":\"a\"}");
        get("/counts?counts[a]=1&counts.b=2").hasJson("{\"a\":1,\"b\":2}");
    }

    @Test
    void bindsRepeatedAndIndexedListsToVarargs() {
        for (String query : List.of("ids=1&IDS=2", "ids[1]=2&ids[0]=1", "ids[]=1&ids[]=2")) {
            get("/numbers?" + query).hasJson("[1,2]");
        }
        get("/numbers").hasJson("[]");
    }

    @Test
    void reportsAllBadValuesByTheirNames() {
        assertThat(errors(get("/filter?status=lost&due.from=03/04/2026&sort[0].desc=1&text=far+too+long+a+text")))
                .containsExactly(
                        "status: expected one of OPEN, SHIPPED",
                        "due.from: expected a real date such as 2026-04-03",
                        "sort[0].desc: expected true or false",
                        "text: size must be between 0 and 10");
        assertThat(errors(get("/singles?limit=1&limit=2")))
                .containsExactly("count: is required", "limit: was sent more than once", "name: must not be null");
        assertThat(errors(get("/singles?count=1&name=%E9"))).containsExactly("name: expected percent-encoded UTF-8");
    }

    @Test
    void appliesDefaultsAndOptionals() {
        get("/singles?count=1&name=").hasJson("[1,-1,\"OPEN\",\"\"]");
    }

    @Test
    void namesTheLimitThatWasPassed() {
        assertThat(errors(get("/numbers?ids[1000]=1")))
                .containsExactly("ids[1000]: expected an index from 0 to 999 (autoapi.limits.list-index)");
        get("/numbers?" + "ids=1&".repeat(1001)).hasStatus(400).containsText("autoapi.limits.query-values");
        get("/numbers?" + "ids=1&".repeat(1000)).hasStatus(200);
    }

    @Test
    void bindsARecordFromPathSegments() {
        get("/caf%C3%A9+/7").hasJson("{\"tenant\":\"café+\",\"number\":7}");
        assertThat(errors(get("/acme/7.5"))).containsExactly("number: expected a whole number");
    }

    @Test
    void bindsHeadersAndCookies() {
        search("/headers")
                .header("x-day", "2026-04-03")
                .header("Cookie", "other=a b; visits=\"3\"; visits=9")
                .send()
                .hasJson("[\"2026-04-03\",3]");
        assertThat(errors(search("/headers").header("X-Day", "today").send()))
                .containsExactly("X-Day: expected a real date such as 2026-04-03", "visits: is required");
    }

    @Test
    void bindsForms() {
        String form = "/api/app/search/form";

        APP.post(form).body(FORM, "name=Bront%C3%AB&ids=1&ids=2").send().hasJson("[\"Brontë\",[1,2]]");
        APP.post(form)
                .body(FORM + "; charset=ISO-8859-1", "name=Bront%EB")
                .send()
                .hasJson("[\"Brontë\",[]]");
        assertThat(errors(APP.post(form).body(FORM, "name=100%&ids=x").send()))
                .containsExactly(
                        "name: expected two hexadecimal digits after %; write % itself as %25",
                        "ids[0]: expected a whole number");
        APP.post(form).json("{}").send().hasStatus(415).containsText(FORM);
    }

    @Test
    void bindsAFormThatAServletFilterHasAlreadyRead() {
        APP.post("/api/app/search/form?ids=9")
                .header("X-Peek", "yes")
                .body(FORM, "name=Ann&ids=1&ids=2")
                .send()
                .hasHeader("X-Peeked", "Ann")
                .hasJson("[\"Ann\",[1,2]]");
    }

    @Test
    void takesAPageFromTheQueryBesideABody() {
        APP.post("/api/app/search/find?skipCount=20")
                .json("{\"low\":1,\"high\":2}")
                .send()
                .hasJson("/totalCount", "22");
    }

    @Test
    void usesConvertersAndFactories() {
        search("/converted?colour=ff&sku=1&sku=2").header("X-Shop", "a").send().hasJson("[255,\"a/1\",\"a/2\"]");
        assertThat(errors(get("/converted?colour=red&sku=x")))
                .containsExactly("colour: is not an acceptable value", "sku[0]: is not an acceptable value");
    }

    @Test
    void fillsAndValidatesBeanParams() {
        search("/lookup/3")
                .header("X-Tenant", "acme")
                .header("Cookie", "theme=dark")
                .send()
                .hasJson("{\"shelf\":3,\"rows\":5,\"origin\":{\"tenant\":\"acme\",\"theme\":\"dark\"}}");
        assertThat(errors(get("/lookup/3?max-rows=51")))
                .containsExactly("X-Tenant: must not be null", "max-rows: must be less than or equal to 50");
    }

    @Test
    void suppliesContextObjects() {
        search("/context?q=tea")
                .header("X-Shop", "a")
                .send()
                .hasHeader("X-Seen", "yes")
                .hasJson("[\"tea\",\"a\",\"GET\",\"" + APP.contextPath() + "\",\"getContext\"]");
    }

    @Test
    void handsOverAPageWithItsSortingParsed() {
        get("").hasJson("""
                {"items":[{"hit_title":"PagedRequest[skipCount=0, maxResultCount=10, sorting=[]]"}],"totalCount":42}""");
        get("?SkipCount=20&MaxResultCount=1000&Sorting=Hit_Title+DESC,+due.from")
                .hasString(
                        "/items/0/hit_title",
                        "PagedRequest[skipCount=20, maxResultCount=1000, sorting=["
                                + "Sort[property=title, descending=true], Sort[property=due.from, descending=false]]]");
    }

    @Test
    void refusesAPageOutOfRangeAndSortingByWhatIsNotShown() {
        assertThat(errors(get("?skipCount=-1&maxResultCount=1001&sorting=cost")))
                .containsExactly(
                        "skipCount: expected a whole number of 0 or more",
                        "maxResultCount: expected a whole number from 1 to 1000 (autoapi.limits.page-size)",
                        "sorting: cannot sort by \"cost\": expected one of hit_title, due.from, due.to,"
                                + " each with an optional asc or desc");
    }
}
