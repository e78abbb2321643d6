package dev.autoapi.tck.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.net.URLDecoder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** An OpenAPI document, as other projects' parser and validator see it. */
public final class ApiDescription {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final SchemaRegistry VALIDATORS =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private final String text;
    private final JsonNode document;
    private final Map<JsonNode, Schema> schemas = new HashMap<>();

    public ApiDescription(String text) {
        this.text = text;
        this.document = parse(text);
    }

    /** Returns what swagger-parser objects to. */
    public List<String> faults() {
        return new OpenAPIV3Parser().readContents(text).getMessages();
    }

    /** Returns how an answer departs from its operation's description, or nothing if no operation has the request. */
    public Optional<List<String>> mismatches(String verb, String target, Reply reply) {
        return operation(verb, target).map(operation -> mismatches(operation.path("responses"), reply));
    }

    private List<String> mismatches(JsonNode answers, Reply reply) {
        String status = String.valueOf(reply.status());
        if (answers.has("2XX")) {
            // The action makes its own Response, of which nothing is promised.
            return List.of();
        }
        JsonNode answer = answers.has(status) || reply.status() < 400 ? answers.path(status) : answers.path("default");
        String type =
                String.valueOf(reply.header("Content-Type")).split(";", -1)[0].strip();
        JsonNode content = answer.path("content");
        if (answer.isMissingNode()) {
            return List.of("the status " + status + " is not described");
        } else if (!content.has(type)) {
            boolean anyType = content.has("application/octet-stream") || !type.endsWith("json");
            return content.isEmpty() == (reply.bytes().length == 0)
                            && (content.isEmpty() || anyType && reply.status() < 400)
                    ? List.of()
                    : List.of("the media type " + type + " is not described for " + status);
        } else if (!type.endsWith("json")
                || content.path(type).path("schema").path("format").asText().equals("binary")) {
            return List.of();
        }
        return schemas
                .computeIfAbsent(content.path(type).path("schema"), this::compile)
                .validate(parse(reply.text()))
                .stream()
                .map(String::valueOf)
                .toList();
    }

    private Schema compile(JsonNode schema) {
        ObjectNode root = schema.deepCopy();
        root.set("components", document.path("components"));
        return VALIDATORS.getSchema(root);
    }

    /** Of the paths that fit, the one with the most literal text wins, as on the server. */
    private Optional<JsonNode> operation(String verb, String target) {
        String path =
                URLDecoder.decode(target.split("\\?", -1)[0].replaceAll("%(?!\\p{XDigit}{2})|%2[fF]|\\+", "_"), UTF_8);
        String method = verb.toLowerCase(Locale.ROOT);
        return document.path("paths").properties().stream()
                .filter(item -> item.getValue().has(method) && path.matches(patternOf(item.getKey())))
                .max(Comparator.comparing(
                        item -> item.getKey().replaceAll("\\{[^}]*}", "").length()))
                .map(item -> item.getValue().get(method));
    }

    private static String patternOf(String template) {
        return "\\Q" + template.replaceAll("\\{[^}]*}", "\\\\E[^/]+\\\\Q") + "\\E/?";
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + json, e);
        }
    }
}
