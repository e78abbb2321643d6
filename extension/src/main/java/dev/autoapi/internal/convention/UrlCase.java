package dev.autoapi.internal.convention;

/** How a Java name is spelled in a path. */
public enum UrlCase {
    KEBAB,
    CAMEL;

    public String spell(String javaName) {
        return spell(Words.of(javaName));
    }

    String spell(Words words) {
        return this == KEBAB ? words.kebab() : words.camel();
    }
}
