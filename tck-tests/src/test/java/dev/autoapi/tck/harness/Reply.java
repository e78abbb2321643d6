package dev.autoapi.tck.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A whole answer. A failed assertion shows the request and the answer. */
public final class Reply {

    private static final JsonProvider JSON = JsonProvider.provider();

    private final String request;
    private final int status;
    private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final byte[] body;

    Reply(String request, int status, Map<String, List<String>> headers, byte[] body) {
        this.request = request;
        this.status = status;
        this.headers.putAll(headers);
        this.body = body;
    }

    /** Returns the status code. */
    public int status() {
        return status;
    }

    /** Returns a header's values joined by commas, or null if it is absent. */
    public String header(String name) {
        return headers.containsKey(name) ? String.join(", ", headers.get(name)) : null;
    }

    /** Returns each value of a header. */
    public List<String> headers(String name) {
        return headers.getOrDefault(name, List.of());
    }

    /** Returns the body. */
    public byte[] bytes() {
        return body;
    }

    /** Returns the body, read as UTF-8. */
    public String text() {
        return new String(body, UTF_8);
    }

    /** Returns the body as JSON. */
    public JsonValue json() {
        try {
            return parse(text());
        } catch (JsonException e) {
            throw new AssertionError("Not JSON: " + this, e);
        }
    }

    /** Returns the value at a JSON pointer, such as {@code /errors/0/field}. */
    public JsonValue json(String pointer) {
        try {
            return ((JsonStructure) json()).getValue(pointer);
        } catch (JsonException | ClassCastException e) {
            throw new AssertionError("Nothing at " + pointer + ": " + this, e);
        }
    }

    /** Returns the value at a JSON pointer as text. A string has no quotes. */
    public String string(String pointer) {
        JsonValue value = json(pointer);
        return value instanceof JsonString string ? string.getString() : value.toString();
    }

    /** Asserts the status code. */
    public Reply hasStatus(int expected) {
        assertThat(status).as(this::toString).isEqualTo(expected);
        return this;
    }

    /** Asserts a header's whole value. */
    public Reply hasHeader(String name, String expected) {
        assertThat(header(name)).as(() -> name + " of " + this).isEqualTo(expected);
        return this;
    }

    /** Asserts that a header is absent. */
    public Reply hasNoHeader(String name) {
        return hasHeader(name, null);
    }

    /** Asserts the media type, whatever its parameters. */
    public Reply hasMediaType(String expected) {
        String type = String.valueOf(header("Content-Type")).replaceFirst(" *;.*", "");
        assertThat(type).as(this::toString).isEqualToIgnoringCase(expected);
        return this;
    }

    /** Asserts the whole body. */
    public Reply hasText(String expected) {
        assertThat(text()).as(this::toString).isEqualTo(expected);
        return this;
    }

    /** Asserts that the body holds each of these. */
    public Reply containsText(String... parts) {
        assertThat(text()).as(this::toString).contains(parts);
        return this;
    }

    /** Asserts the whole body as JSON. The order of keys and white space do not matter. */
    public Reply hasJson(String expected) {
        assertThat(json()).as(this::toString).isEqualTo(parse(expected));
        return this;
    }

    /** Asserts the JSON at a pointer. */
    public Reply hasJson(String pointer, String expected) {
        assertThat(json(pointer)).as(() -> pointer + " of " + this).isEqualTo(parse(expected));
        return this;
    }

    /** Asserts the string at a pointer. */
    public Reply hasString(String pointer, String expected) {
        assertThat(json(pointer)).as(() -> pointer + " of " + this).isEqualTo(JSON.createValue(expected));
        return this;
    }

    /** Asserts that the body is an object with at least these members. */
    public Reply containsJson(String members) {
        assertThat(json()).as(this::toString).isInstanceOf(JsonObject.class);
        Map<String, JsonValue> actual = json().asJsonObject();
        assertThat(actual)
                .as(this::toString)
                .containsAllEntriesOf(parse(members).asJsonObject());
        return this;
    }

    @Override
    public String toString() {
        return request + " -> " + status + " " + headers + " "
                + new String(body, 0, Math.min(body.length, 2000), UTF_8);
    }

    private static JsonValue parse(String text) {
        try (JsonReader reader = JSON.createReader(new StringReader(text))) {
            return reader.readValue();
        }
    }
}
