package dev.autoapi.tck.harness;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import org.jboss.shrinkwrap.api.asset.Asset;

/** A properties file, escaped so that every value is read back as given. */
record PropertiesAsset(Map<String, String> values) implements Asset {

    @Override
    public InputStream openStream() {
        var properties = new Properties();
        properties.putAll(values);
        var bytes = new ByteArrayOutputStream();
        try {
            properties.store(bytes, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
