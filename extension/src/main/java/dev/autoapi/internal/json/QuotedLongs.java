package dev.autoapi.internal.json;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonWriter;
import jakarta.json.JsonWriterFactory;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Map;

/**
 * A JSON-P provider whose generators put each {@code long} in quotes. A JSON-B serializer for {@code Long} would not do:
 * it is not asked about primitives, and it breaks maps that have such keys.
 */
final class QuotedLongs extends JsonProvider {

    private final JsonProvider plain;

    QuotedLongs(JsonProvider plain) {
        this.plain = plain;
    }

    @Override
    public JsonGenerator createGenerator(Writer writer) {
        return new QuotingGenerator(plain.createGenerator(writer));
    }

    @Override
    public JsonGenerator createGenerator(OutputStream out) {
        return new QuotingGenerator(plain.createGenerator(out));
    }

    @Override
    public JsonGeneratorFactory createGeneratorFactory(Map<String, ?> config) {
        return new Factory(plain.createGeneratorFactory(config));
    }

    @Override
    public JsonParser createParser(Reader reader) {
        return plain.createParser(reader);
    }

    @Override
    public JsonParser createParser(InputStream in) {
        return plain.createParser(in);
    }

    @Override
    public JsonParserFactory createParserFactory(Map<String, ?> config) {
        return plain.createParserFactory(config);
    }

    @Override
    public JsonReader createReader(Reader reader) {
        return plain.createReader(reader);
    }

    @Override
    public JsonReader createReader(InputStream in) {
        return plain.createReader(in);
    }

    @Override
    public JsonReaderFactory createReaderFactory(Map<String, ?> config) {
        return plain.createReaderFactory(config);
    }

    @Override
    public JsonWriter createWriter(Writer writer) {
        return plain.createWriter(writer);
    }

    @Override
    public JsonWriter createWriter(OutputStream out) {
        return plain.createWriter(out);
    }

    @Override
    public JsonWriterFactory createWriterFactory(Map<String, ?> config) {
        return plain.createWriterFactory(config);
    }

    @Override
    public JsonObjectBuilder createObjectBuilder() {
        return plain.createObjectBuilder();
    }

    @Override
    public JsonArrayBuilder createArrayBuilder() {
        return plain.createArrayBuilder();
    }

    @Override
    public JsonBuilderFactory createBuilderFactory(Map<String, ?> config) {
        return plain.createBuilderFactory(config);
    }

    private record Factory(JsonGeneratorFactory plain) implements JsonGeneratorFactory {

        @Override
        public JsonGenerator createGenerator(Writer writer) {
            return new QuotingGenerator(plain.createGenerator(writer));
        }

        @Override
        public JsonGenerator createGenerator(OutputStream out) {
            return new QuotingGenerator(plain.createGenerator(out));
        }

        @Override
        public JsonGenerator createGenerator(OutputStream out, Charset charset) {
            return new QuotingGenerator(plain.createGenerator(out, charset));
        }

        @Override
        public Map<String, ?> getConfigInUse() {
            return plain.getConfigInUse();
        }
    }
}
