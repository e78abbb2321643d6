package dev.autoapi.internal.json;

import dev.autoapi.internal.reflect.Types;
import dev.autoapi.internal.settings.Problems;
import dev.autoapi.internal.settings.Settings;
import dev.autoapi.internal.types.Direction;
import dev.autoapi.internal.types.Instantiator;
import dev.autoapi.internal.types.TypeCatalog;
import dev.autoapi.internal.values.Limits;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.spi.JsonProvider;
import java.lang.reflect.Type;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The JSON machinery of one deployment, all made from one configuration so that its parts agree. */
public final class JsonSetup implements AutoCloseable {

    private enum Longs {
        NUMBER,
        STRING
    }

    private enum UnknownProperties {
        IGNORE,
        REFUSE
    }

    private final Limits limits;
    private final TypeCatalog catalog;
    private final JsonInput input;
    private final Jsonb jsonb;
    private final JsonOutput output;

    /**
     * Reads the {@code autoapi.json} settings and the limits.
     *
     * @param config the user's, which is not changed
     */
    public JsonSetup(Settings settings, JsonbConfig config, Instantiator instantiator, Problems problems) {
        boolean longsAsStrings = settings.choice("autoapi.json.longs", Longs.NUMBER) == Longs.STRING;
        boolean refusesUnknown = settings.choice("autoapi.json.unknown-properties", UnknownProperties.IGNORE)
                == UnknownProperties.REFUSE;
        if (config.getProperty(JsonbConfig.STRICT_IJSON).orElse(false).equals(true)) {
            problems.add(
                    "The application's JsonbConfig asks for strict I-JSON, which cannot write a simple result.",
                    "Remove withStrictIJSON. For Base64, use withBinaryDataStrategy.");
        }
        JsonProvider provider = JsonProvider.provider();
        this.limits = Limits.read(settings);
        this.catalog = new TypeCatalog(config, instantiator, longsAsStrings, limits.pageSize());
        this.input = new JsonInput(catalog, limits, refusesUnknown, provider);
        this.jsonb = JsonbBuilder.newBuilder()
                .withConfig(withMissingScalars(config))
                .withProvider(longsAsStrings ? new QuotedLongs(provider) : provider)
                .build();
        boolean configured = !config.getAsMap().isEmpty();
        this.output = new JsonOutput(
                jsonb, type -> configured ? Optional.empty() : PlainWriters.of(catalog.shape(type, Direction.OUT)));
    }

    public Limits limits() {
        return limits;
    }

    public TypeCatalog catalog() {
        return catalog;
    }

    public JsonInput input() {
        return input;
    }

    public JsonOutput output() {
        return output;
    }

    @Override
    public void close() {
        try {
            jsonb.close();
        } catch (Exception e) {
            throw new IllegalStateException("JSON-B did not close.", e);
        }
    }

    /** JSON-B would write these simple types as beans, which nothing can read back. */
    private static JsonbConfig withMissingScalars(JsonbConfig users) {
        var config = new JsonbConfig();
        users.getAsMap().forEach(config::setProperty);
        List<Type> taken = new ArrayList<>(subjects(users, JsonbConfig.ADAPTERS, JsonbAdapter.class));
        taken.addAll(subjects(users, JsonbConfig.SERIALIZERS, JsonbSerializer.class));
        for (JsonbAdapter<?, ?> adapter : List.of(new YearText(), new LocaleText(), new CurrencyText())) {
            if (!taken.contains(Types.argument(adapter.getClass(), JsonbAdapter.class, 0))) {
                config.withAdapters(adapter);
            }
        }
        return config;
    }

    private static List<Type> subjects(JsonbConfig config, String key, Class<?> role) {
        return Arrays.stream((Object[]) config.getProperty(key).orElse(new Object[0]))
                .map(component -> Types.argument(component.getClass(), role, 0))
                .toList();
    }

    private static final class YearText implements JsonbAdapter<Year, String> {
        @Override
        public String adaptToJson(Year year) {
            return year.toString();
        }

        @Override
        public Year adaptFromJson(String text) {
            return Year.of(Integer.parseInt(text));
        }
    }

    private static final class LocaleText implements JsonbAdapter<Locale, String> {
        @Override
        public String adaptToJson(Locale locale) {
            return locale.toLanguageTag();
        }

        @Override
        public Locale adaptFromJson(String text) {
            return Locale.forLanguageTag(text);
        }
    }

    private static final class CurrencyText implements JsonbAdapter<Currency, String> {
        @Override
        public String adaptToJson(Currency currency) {
            return currency.getCurrencyCode();
        }

        @Override
        public Currency adaptFromJson(String text) {
            return Currency.getInstance(text);
        }
    }
}
