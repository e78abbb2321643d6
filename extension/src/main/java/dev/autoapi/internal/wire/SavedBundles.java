package dev.autoapi.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.HexFormat;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Loads resource bundles as the JDK does, but also files with a byte-order mark, which the JDK takes for part of the
 * first key. The server's own locale plays no part.
 */
final class SavedBundles extends ResourceBundle.Control {

    @Override
    public @Nullable Locale getFallbackLocale(String baseName, Locale locale) {
        return null;
    }

    @Override
    public @Nullable ResourceBundle newBundle(
            String baseName, Locale locale, String format, ClassLoader loader, boolean reload)
            throws IllegalAccessException, InstantiationException, IOException {
        if (FORMAT_PROPERTIES.contains(format)) {
            String file = toResourceName(toBundleName(baseName, locale), "properties");
            try (InputStream in = loader.getResourceAsStream(file)) {
                byte[] bytes = in == null ? new byte[0] : in.readAllBytes();
                String head = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
                if (head.equals("efbbbf")) {
                    return new PropertyResourceBundle(new StringReader(new String(bytes, UTF_8).substring(1)));
                } else if (head.startsWith("feff") || head.startsWith("fffe")) {
                    return new PropertyResourceBundle(new StringReader(new String(bytes, UTF_16)));
                }
            }
        }
        return super.newBundle(baseName, locale, format, loader, reload);
    }
}
