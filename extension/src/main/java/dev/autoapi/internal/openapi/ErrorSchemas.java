package dev.autoapi.internal.openapi;

import dev.autoapi.internal.types.Constraints;
import java.util.List;

/** The schemas of the wire formats' own objects. */
final class ErrorSchemas {
    private ErrorSchemas() {}

    static Node problem() {
        Node field = whole(Node.of("field", text()).with("message", text()));
        Node properties = Node.of("type", text())
                .with("title", text())
                .with("status", integer())
                .with("detail", text())
                .with("code", text().explained("The code of a business failure."))
                .with("data", data())
                .with("errorId", text().explained("The id under which the server's log has the failure."))
                .with("errors", Schemas.array(field, Constraints.NONE));
        return Node.ofType("object")
                .explained("Problem details, as RFC 9457 defines them.")
                .with("properties", properties)
                .with("required", List.of("type", "title", "status", "detail"));
    }

    static Node abp() {
        return whole(Node.of(
                "error",
                whole(Node.of("code", text().orNull())
                        .with("message", text())
                        .with("details", text().orNull())
                        .with("data", data())
                        .with("validationErrors", validationErrors()))));
    }

    static Node envelopedError() {
        return envelope(
                Node.ofType("null"),
                whole(Node.of("code", integer())
                        .with("message", text())
                        .with("details", text().orNull())
                        .with("validationErrors", validationErrors())));
    }

    static Node envelope(Node result, Node error) {
        return whole(Node.of("result", result)
                .with("targetUrl", text().orNull())
                .with("success", Node.ofType("boolean"))
                .with("error", error)
                .with("unAuthorizedRequest", Node.ofType("boolean"))
                .with("__abp", Node.ofType("boolean")));
    }

    private static Node validationErrors() {
        Node item = whole(Node.of("message", text()).with("members", Schemas.array(text(), Constraints.NONE)));
        return Schemas.array(item, Constraints.NONE).orNull();
    }

    /** Returns an object that always has all of its properties. */
    private static Node whole(Node properties) {
        return Node.ofType("object").with("properties", properties).with("required", List.copyOf(properties.keySet()));
    }

    private static Node data() {
        return Node.ofType("object").with("additionalProperties", true);
    }

    private static Node text() {
        return Node.ofType("string");
    }

    private static Node integer() {
        return Node.ofType("integer").with("format", "int32");
    }
}
