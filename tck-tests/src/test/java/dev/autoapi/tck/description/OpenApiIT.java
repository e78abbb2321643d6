package dev.autoapi.tck.description;

import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.ApiDescription;
import dev.autoapi.tck.harness.Reply;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiIT {
    private static final String PATH = "/api/autoapi/openapi.json";
    private static final String SCHEMAS = "/components/schemas/";

    private final Reply document = Library.OPEN.get(PATH).send().hasStatus(200).hasMediaType("application/json");

    @ParameterizedTest
    @ValueSource(strings = {"", "?group=office", "?version=2"})
    void swaggerParserFindsNoFault(String filter) {
        assertThat(new ApiDescription(Library.OPEN.get(PATH + filter).send().text()).faults())
                .isEmpty();
    }

    @Test
    void theBytesAreTheSameAfterAnotherDeployment() {
        Library.OPEN.undeploy();
        assertThat(Library.OPEN.get(PATH).send().text()).isEqualTo(document.text());
    }

    @Test
    void schemaNamesAreLegalAndDistinct() {
        assertThat(document.json("/components/schemas").asJsonObject().keySet())
                .contains("Book", "NewBook", "PagedResultOfBook", "PagedResultOfListOfSalesItem")
                .contains("SalesItem", "StockItem", "Specimen", "SpecimenInput", "GroUdfe")
                .allMatch(name -> name.matches("[A-Z][A-Za-z0-9]*"));
    }

    @Test
    void anOperationHasItsTextsParametersAnswersAndSecurity() {
        document.hasJson(book("~1{id}/get/parameters"), """
                        [{"name": "id", "in": "path", "required": true,
                          "schema": {"type": "string", "format": "int64", "pattern": "^-?[0-9]+$"}}]""")
                .hasString(book("~1{id}/get/operationId"), "book_get")
                .hasString(book("~1{id}/get/summary"), "Finds a book.")
                .hasString(book("~1{id}/get/description"), "By its number.\n\nAccess: anyone.")
                .hasJson(book("~1{id}/get/tags"), "[\"Books\"]")
                .hasJson("/tags/0", "{\"name\": \"Books\", \"description\": \"What is on the shelves.\"}")
                .hasJson(book("/delete/security"), "[{\"bearer\": []}, {\"signature\": []}]");
        assertThat(document.json(book("/delete/responses")).asJsonObject())
                .containsOnlyKeys("204", "400", "401", "403", "422", "default");
    }

    @Test
    void aResultHasItsJsonNames() {
        document.hasJson(SCHEMAS + "Book", """
                {"type": "object", "description": "A book. */ <b>Not</b> a comment's end.", "required": ["id"],
                 "properties": {
                   "id": {"type": "string", "format": "int64", "pattern": "^-?[0-9]+$"},
                   "book-title": {"type": "string", "description": "As on the cover.", "examples": ["Emma"]},
                   "genre": {"$ref": "#/components/schemas/Genre"}}}""");
    }

    @Test
    void aBodyHasItsConstraints() {
        document.hasJson(SCHEMAS + "NewBook", """
                {"type": "object", "required": ["title", "year"],
                 "properties": {
                   "title": {"type": "string", "minLength": 1, "maxLength": 20, "pattern": "\\\\S"},
                   "year": {"type": "integer", "format": "int32", "minimum": 1, "maximum": 9999},
                   "contact": {"type": ["string", "null"], "format": "email"},
                   "shelf": {"type": ["string", "null"], "pattern": "^(?:[0-9]{3})$"},
                   "tags": {"type": ["array", "null"], "maxItems": 2,
                            "items": {"type": "string", "minLength": 1, "pattern": "\\\\S"}}}}""");
    }

    @Test
    void polymorphismAndRecursionAreReferences() {
        document.hasJson(SCHEMAS + "Edition/discriminator", """
                        {"propertyName": "kind",
                         "mapping": {"paper": "#/components/schemas/Paper", "audio": "#/components/schemas/Audio"}}""")
                .hasJson(SCHEMAS + "Paper/properties/kind", "{\"type\": \"string\", \"enum\": [\"paper\"]}")
                .hasString(SCHEMAS + "Tree/properties/children/items/$ref", "#/components/schemas/Tree");
    }

    @Test
    void objectsInAQueryAreTakenApart() {
        assertThat(parameterNames(""))
                .containsExactly(
                        "text",
                        "genres",
                        "years.from",
                        "years.to",
                        "labels",
                        "pages",
                        "skipCount",
                        "maxResultCount",
                        "sorting");
        assertThat(parameterNames("~1overlap")).containsExactly("first.from", "first.to", "second.from", "second.to");
        assertThat(parameterNames("~1origin")).containsExactly("X-Branch", "desk", "floor");
        document.hasString(book("~1by-isbn/get/parameters/0/schema/type"), "string");
    }

    @Test
    void filesAndStreamsHaveTheirMediaTypes() {
        document.hasString(
                        book(
                                "~1{id}~1cover/put/requestBody/content/multipart~1form-data/schema/properties/cover/format"),
                        "binary")
                .hasString(
                        book("~1{id}~1cover/get/responses/200/content/application~1octet-stream/schema/format"),
                        "binary")
                .hasString(book("~1stream/get/responses/200/content/application~1json/schema/type"), "array")
                .hasString(
                        book("~1feed/get/responses/200/content/text~1event-stream/x-data-schema/$ref"),
                        "#/components/schemas/Book");
    }

    @Test
    void consumesDecidesTheTypeOfABody() {
        document.hasString(book("~1{id}~1scan/put/requestBody/content/image~1png/schema/format"), "binary")
                .hasString(book("~1{id}~1scan/put/parameters/1/in"), "query");
        assertThat(document.json(book("~1{id}/patch/requestBody/content")).asJsonObject())
                .containsOnlyKeys("application/merge-patch+json");
    }

    @Test
    void aGroupHasOnlyItsOwnPathsAndSchemas() {
        Reply office = Library.OPEN.get(PATH + "?group=office").send();
        assertThat(office.json("/paths").asJsonObject().keySet())
                .isNotEmpty()
                .allMatch(path -> path.startsWith("/api/app/fine"));
        assertThat(office.json("/components/schemas").asJsonObject())
                .containsOnlyKeys("AbpError", "Book", "Genre", "NewBook", "PagedRequest", "PagedResultOfBook");
    }

    @Test
    void aSharedRouteIsDescribedInTheVersionAskedFor() {
        String price = "/paths/~1api~1app~1price~1{id}/get";
        document.hasString(price + "/operationId", "priceV1_get").hasJson(price + "/deprecated", "true");
        assertThat(document.string("/info/description")).contains("priceV2_get", "openapi.json?version=2");
        Library.OPEN
                .get(PATH + "?version=2.0")
                .send()
                .hasString(price + "/operationId", "priceV2_get")
                .hasJson(price + "/parameters/1", """
                {"name": "api-version", "in": "query", "required": true,
                 "schema": {"type": "string", "enum": ["2"], "default": "2"}}""");
    }

    @Test
    void anUnknownGroupOrVersionIsRefusedWithTheKnownOnes() {
        Library.OPEN.get(PATH + "?Group=app&group=office").send().hasStatus(400).hasString("/errors/0/field", "group");
        Library.OPEN.get(PATH + "?group=attic&version=3").send().hasStatus(400).hasJson("/errors", """
                [{"field": "group", "message": "expected one of app, office"},
                 {"field": "version", "message": "expected one of 1, 2"}]""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET  | /api/app/book/specimen              |    | 200
            GET  | /api/app/book/sales                 |    | 200
            GET  | /api/app/book/stream?count=2        |    | 200
            GET  | /api/app/book/nothing               |    | 204
            GET  | /api/app/book/404                   |    | 404
            GET  | /api/app/book/caller                |    | 401
            POST | /api/app/book                       | {} | 400
            POST | /api/app/book/1/lend                |    | 422
            POST | /api/app/fine                       | {} | 400
            POST | /api/app/fine/refuse                |    | 403
            POST | /api/services/app/loan/getBook?id=1 |    | 200
            POST | /api/services/app/loan/add          | {} | 400
            POST | /api/services/app/loan/refuse       |    | 500
            """)
    void realAnswersFitTheirSchemas(String verb, String path, String body, int status) {
        var call = Library.OPEN.call(verb, path);
        Reply reply = (body == null ? call : call.json(body)).send().hasStatus(status);
        assertThat(new ApiDescription(document.text()).mismatches(verb, path, reply))
                .hasValue(List.of());
    }

    @Test
    void anAnswerOfAnotherShapeDoesNotFit() {
        Reply stock = Library.OPEN.get("/api/app/book/stock").send();
        assertThat(new ApiDescription(document.text())
                        .mismatches("GET", "/api/app/book/1", stock)
                        .orElseThrow())
                .anyMatch(mismatch -> mismatch.contains("'id'"));
    }

    private List<String> parameterNames(String path) {
        return document.json(book(path + "/get/parameters")).asJsonArray().stream()
                .map(parameter -> parameter.asJsonObject().getString("name"))
                .toList();
    }

    private static String book(String rest) {
        return "/paths/~1api~1app~1book" + rest;
    }
}
