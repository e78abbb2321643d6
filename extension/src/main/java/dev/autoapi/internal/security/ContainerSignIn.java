package dev.autoapi.internal.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways to sign in that a WAR asks of its container. No API tells, so this goes by {@code web.xml} and by the beans,
 * and it names their types as text because a runtime need not have them.
 *
 * @param methods such as {@code BASIC} and {@code MP-JWT}
 */
record ContainerSignIn(Set<String> methods) {

    private static final String BASIC = "BASIC";
    private static final String MP_JWT = "MP-JWT";
    private static final String OTHER = "Jakarta Security";
    private static final String HTTP = "jakarta.security.enterprise.authentication.mechanism.http.";
    private static final Pattern AUTH_METHOD = Pattern.compile("(?s)<!--.*?-->|<auth-method>([^<]*)<");

    static ContainerSignIn of(ServletContext war, BeanManager beanManager) {
        Set<String> methods = new HashSet<>();
        Matcher declared = AUTH_METHOD.matcher(webXml(war));
        while (declared.find()) {
            if (declared.group(1) != null) {
                methods.add(declared.group(1).strip().toUpperCase(Locale.ROOT));
            }
        }
        for (Bean<?> bean : beanManager.getBeans(Object.class, Any.Literal.INSTANCE)) {
            for (Annotation annotation : bean.getBeanClass().getAnnotations()) {
                String name = annotation.annotationType().getName();
                if (name.equals("org.eclipse.microprofile.auth.LoginConfig")) {
                    methods.add(MP_JWT);
                } else if (name.equals(HTTP + "BasicAuthenticationMechanismDefinition")) {
                    methods.add(BASIC);
                } else if (name.startsWith(HTTP) && name.contains("MechanismDefinition")) {
                    methods.add(OTHER);
                }
            }
            if (bean.getTypes().stream()
                    .anyMatch(type -> type.getTypeName().equals(HTTP + "HttpAuthenticationMechanism"))) {
                methods.add(OTHER);
            }
        }
        return new ContainerSignIn(methods);
    }

    private static String webXml(ServletContext war) {
        try (InputStream xml = war.getResourceAsStream("/WEB-INF/web.xml")) {
            return xml == null ? "" : new String(xml.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    boolean exists() {
        return !methods.isEmpty();
    }

    boolean isBasic() {
        return methods.contains(BASIC);
    }

    boolean verifiesTokens() {
        return methods.contains(MP_JWT);
    }
}
