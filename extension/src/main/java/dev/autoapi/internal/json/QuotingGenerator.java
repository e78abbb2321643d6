package dev.autoapi.internal.json;

import jakarta.json.JsonValue;
import jakarta.json.stream.JsonGenerator;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Writes each {@code long} as a string, and passes all else on unchanged. */
@SuppressWarnings("UngroupedOverloads")
record QuotingGenerator(JsonGenerator plain) implements JsonGenerator {

    @Override
    public JsonGenerator write(long value) {
        plain.write(Long.toString(value));
        return this;
    }

    @Override
    public JsonGenerator write(String name, long value) {
        plain.write(name, Long.toString(value));
        return this;
    }

    @Override
    public JsonGenerator write(JsonValue value) {
        plain.write(value);
        return this;
    }

    @Override
    public JsonGenerator write(String name, JsonValue value) {
        plain.write(name, value);
        return this;
    }

    @Override
    public JsonGenerator write(String value) {
        plain.write(value);
        return this;
    }

    @Override
    public JsonGenerator write(String name, String value) {
        plain.write(name, value);
        return this;
    }

    @Override
    public JsonGenerator write(BigInteger value) {
        plain.write(value);
        return this;
    }

    @Override
    public JsonGenerator write(String name, BigInteger value) {
        plain.write(name, value);
        return this;
    }

    @Override
    public JsonGenerator write(BigDecimal value) {
        plain.write(value);
        return this;
    }

    @Override
    public JsonGenerator write(String name, BigDecimal value) {
        plain.write(name, value);
        return this;
    }

    @Override
    public JsonGenerator write(int value) {
        plain.write(value);
        return this;
    }

    @Override
    public JsonGenerator write(String name, int value) {
        plain.write(name, value);
        return this;
    }

    @Override
    public JsonGenerator write(double value) {
        plain.write(value);
        return this;
    }

    @Override
    public JsonGenerator write(String name, double value) {
        plain.write(name, value);
        return this;
    }

    @Override
    public JsonGenerator write(boolean value) {
        plain.write(value);
        return this;
    }

    @Override
    public JsonGenerator write(String name, boolean value) {
        plain.write(name, value);
        return this;
    }

    @Override
    public JsonGenerator writeNull() {
        plain.writeNull();
        return this;
    }

    @Override
    public JsonGenerator writeNull(String name) {
        plain.writeNull(name);
        return this;
    }

    @Override
    public JsonGenerator writeStartObject() {
        plain.writeStartObject();
        return this;
    }

    @Override
    public JsonGenerator writeStartObject(String name) {
        plain.writeStartObject(name);
        return this;
    }

    @Override
    public JsonGenerator writeStartArray() {
        plain.writeStartArray();
        return this;
    }

    @Override
    public JsonGenerator writeStartArray(String name) {
        plain.writeStartArray(name);
        return this;
    }

    @Override
    public JsonGenerator writeKey(String name) {
        plain.writeKey(name);
        return this;
    }

    @Override
    public JsonGenerator writeEnd() {
        plain.writeEnd();
        return this;
    }

    @Override
    public void flush() {
        plain.flush();
    }

    @Override
    public void close() {
        plain.close();
    }
}
