package dev.autoapi.tck.input;

import static dev.autoapi.tck.input.Shop.APP;
import static dev.autoapi.tck.input.Shop.errors;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.autoapi.tck.harness.Reply;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BodiesIT {

    private static final String ORDER = "/api/app/echo/order";
    private static final String JSON = "application/json";
    private static final String CLEAN = """
            {"customer":"Brontë","year":2026,"gift":true,"status":"OPEN",
             "total":12345678901234567890.12345678901234567890,
             "due":"2026-04-03","packed":"2026-04-03T14:30:00","placed":"2026-04-03T23:30:00-09:00",
             "order_lines":[{"item_name":"tea","count":2}],"stock":{"tea":0},
             "payment":{"by":"card","last4":"0042"}}""";

    private static Reply order(String json) {
        return APP.post(ORDER).json(json).send();
    }

    @Test
    void returnsCleanInputWithEveryDigit() {
        order(CLEAN).hasStatus(200).hasJson(CLEAN).containsText("12345678901234567890.12345678901234567890");
    }

    @Test
    void readsOtherEncodingsAndMediaTypesAlike() {
        List.of(
                        APP.post(ORDER).body(JSON, ("\uFEFF" + CLEAN).getBytes(UTF_8)),
                        APP.post(ORDER).body(JSON, CLEAN.getBytes(UTF_16)),
                        APP.post(ORDER).body(JSON + "; charset=utf-16", CLEAN.getBytes(UTF_16LE)),
                        APP.post(ORDER).body(JSON + ";charset=\"windows-1252\"", CLEAN.getBytes(ISO_8859_1)),
                        APP.post(ORDER).body("application/vnd.shop+json", CLEAN.getBytes(UTF_8)),
                        APP.post(ORDER).json(CLEAN.replace("\n", "\r\n")).chunked())
                .forEach(call -> call.send().hasStatus(200).hasJson(CLEAN));
    }

    @Test
    void readsOtherSpellingsAndOrdersAlike() {
        order("""
                {"payment":{"last4":"0042","by":"Card"},"unknown":[{}],"Stock":{"tea":"0"},
                 "ORDER_LINES":[{"count":"2","item_name":"tea"}],"placed":"2026-04-03 23:30:00-09:00",
                 "packed":"2026-04-03 14:30:00","due":"2026-04-03","total":"12345678901234567890.12345678901234567890",
                 "status":"open","gift":"true","Year":"2026","Customer":"Bront\\u00eb"}""").hasStatus(200).hasJson(CLEAN);
    }

    @Test
    void reportsUnreadableAndInvalidFieldsTogether() {
        Reply reply = order("""
                {"customer":"Ann","year":4294967297,"gift":"yes","status":"lost","due":"03/04/2026",
                 "order_lines":[{"item_name":"tea","count":null},{"item_name":" ","count":1.5}],
                 "stock":{"tea":-1},"customer":"Ann"}""");

        assertThat(errors(reply))
                .containsExactly(
                        "year: expected a whole number from -2147483648 to 2147483647",
                        "gift: expected true or false",
                        "status: expected one of OPEN, SHIPPED",
                        "due: expected a real date such as 2026-04-03",
                        "order_lines[0].count: expected a whole number, not null",
                        "order_lines[1].count: expected a whole number",
                        "customer: was sent more than once",
                        "order_lines[1].item_name: must not be blank",
                        "stock[tea]: must be greater than or equal to 0");
    }

    @Test
    void locatesBrokenJsonAndBrokenUtf8() {
        order("{\n  \"year\": 1,\n  oops")
                .hasStatus(400)
                .hasString(
                        "/detail", "The body is not valid JSON: expected a key in double quotes at line 3, column 3");
        order(CLEAN + " x").hasStatus(400).containsText("no more text after the value at line 5");
        APP.post(ORDER)
                .body(JSON, CLEAN.getBytes(ISO_8859_1))
                .send()
                .hasStatus(400)
                .containsText("not valid UTF-8 at byte 19");
    }

    @Test
    void namesTheRightMediaType() {
        for (String type : List.of("text/plain", "application/x-www-form-urlencoded", "application/xml")) {
            APP.post(ORDER)
                    .body(type, CLEAN)
                    .send()
                    .hasStatus(415)
                    .hasString("/detail", "The body is " + type + ". Send application/json.");
        }
        APP.post(ORDER)
                .body(JSON + ";charset=klingon", CLEAN.getBytes(UTF_8))
                .send()
                .hasStatus(415);
    }

    @Test
    void followsConsumes() {
        String merge = "/api/app/echo/merge";

        APP.post(merge).body("application/merge-patch+json", "{}").send().hasJson("{}");
        APP.post(merge)
                .json("{}")
                .send()
                .hasStatus(415)
                .hasString("/detail", "The body is application/json. Send application/merge-patch+json.");
    }

    @Test
    void requiresABodyUnlessItIsOptional() {
        assertThat(errors(APP.post(ORDER).send())).containsExactly("body: is required");
        assertThat(errors(order("null"))).containsExactly("body: is required");
        APP.post("/api/app/echo/maybe").send().hasJson("false");
    }

    @Test
    void echoesFreeJson() {
        for (String json : List.of(
                "[null,1,\"1\",{},[[]],-0.5E-78,true]",
                "{\"\":{\"a\\u0000b\":null}}",
                "\"\\uD834\\uDD1E\\n\"",
                "false")) {
            APP.post("/api/app/echo/json").json(json).send().hasJson(json);
            APP.post("/api/app/echo/object").json(json).send().hasJson(json);
        }
        APP.post("/api/app/echo/json").json("null").send().hasText("null");
    }

    @Test
    void namesTheLimitThatWasPassed() {
        order("{\"x\":" + "[".repeat(20_000)).hasStatus(400).containsText("autoapi.limits.nesting");
        order("{\"total\":1e99999999}").hasStatus(400).containsText("autoapi.limits.number-exponent");
        order("{\"total\":" + "1".repeat(1001) + "}").hasStatus(400).containsText("autoapi.limits.number-length");
        Reply many = order("{\"order_lines\":[" + "1,".repeat(500) + "1]}");

        assertThat(errors(many)).hasSize(100);
        many.containsText("autoapi.limits.errors");
    }

    @Test
    void noDamagedBodyGivesA500() {
        var random = new Random(20260403);
        byte[] marks = "{}[]\",:\\-.e09 n\u0000é".getBytes(UTF_8);
        for (int i = 0; i < 100; i++) {
            byte[] body = CLEAN.getBytes(UTF_8);
            body[random.nextInt(body.length)] = marks[random.nextInt(marks.length)];

            assertThat(APP.post(ORDER).body(JSON, body).send().status())
                    .as(new String(body, UTF_8))
                    .isIn(200, 400);
        }
    }
}
