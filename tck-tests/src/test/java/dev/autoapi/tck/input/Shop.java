package dev.autoapi.tck.input;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.Reply;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.input.shop.Order;
import jakarta.json.JsonValue;
import java.util.List;

/** The deployment with default settings that the tests of input share. */
final class Shop {

    static final App APP = War.named("input")
            .packageOf(Order.class)
            .setting("autoapi.access.default", "anonymous")
            .resource("ValidationMessages.properties", "order.customer=name the customer")
            .resource("ValidationMessages_de.properties", "order.customer=Kunde fehlt")
            .app();

    private Shop() {}

    /** Returns the field errors of a 400, each as {@code field: message}. */
    static List<String> errors(Reply reply) {
        return reply.hasStatus(400).json("/errors").asJsonArray().stream()
                .map(JsonValue::asJsonObject)
                .map(error -> error.getString("field") + ": " + error.getString("message"))
                .toList();
    }
}
