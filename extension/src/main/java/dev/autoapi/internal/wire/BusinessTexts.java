package dev.autoapi.internal.wire;

import dev.autoapi.BusinessException;
import dev.autoapi.internal.validation.Languages;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a business failure says in the caller's language. */
public final class BusinessTexts {

    public static final String BUNDLE = "BusinessMessages";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    private final List<String> bundles;
    private final ClassLoader war;

    /** Takes the base names of the bundles. The first that has a code wins. */
    public BusinessTexts(List<String> bundles, ClassLoader war) {
        this.bundles = List.copyOf(bundles);
        this.war = war;
    }

    String of(BusinessException failure, @Nullable String acceptLanguage) {
        String text = bundles.stream()
                .flatMap(bundle -> find(failure.code(), bundle, acceptLanguage).stream())
                .findFirst()
                .orElse(String.valueOf(failure.getMessage()));
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(failure.data()
                        .getOrDefault(found.group(1), found.group())
                        .toString()));
    }

    private Optional<String> find(String code, String bundle, @Nullable String acceptLanguage) {
        try {
            Locale wanted = Languages.choose(acceptLanguage, bundle, war);
            ResourceBundle texts = ResourceBundle.getBundle(
                    bundle,
                    wanted,
                    war,
                    ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_DEFAULT));
            // A colon ends a key in a properties file unless it is escaped, so a dot may stand for it.
            return Stream.of(code, code.replace(':', '.'))
                    .filter(texts::containsKey)
                    .findFirst()
                    .map(texts::getString);
        } catch (MissingResourceException none) {
            return Optional.empty();
        }
    }
}
