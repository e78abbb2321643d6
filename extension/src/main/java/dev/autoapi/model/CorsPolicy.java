package dev.autoapi.model;

import java.time.Duration;
import java.util.List;

/**
 * What pages of other origins may do with a service. It is an {@linkplain ModelElement#attach attachment} of the
 * service. The provider at {@link ModelProvider#CORS} gives one to each service that has none yet, so a provider can
 * set its own before that, or adjust it afterwards.
 *
 * <pre>
 * CorsPolicy policy = service.attachment(CorsPolicy.class).orElseThrow();
 * service.attach(CorsPolicy.class, policy.withOrigins(partners.origins()));
 * </pre>
 *
 * <p>Each list may be the single wildcard {@code *}, but not together with credentials.
 *
 * @param origins the exact origins, such as {@code https://shop.example.com}; with none, CORS is off
 * @param methods the HTTP methods that they may use
 * @param headers the request headers that they may send
 * @param exposedHeaders the response headers that they may read
 * @param maxAge how long a browser may keep the answer to a preflight
 * @param credentials whether they may send cookies and the browser's own HTTP authentication
 */
public record CorsPolicy(
        List<String> origins,
        List<String> methods,
        List<String> headers,
        List<String> exposedHeaders,
        Duration maxAge,
        boolean credentials) {

    /** Copies the lists. */
    public CorsPolicy {
        origins = List.copyOf(origins);
        methods = List.copyOf(methods);
        headers = List.copyOf(headers);
        exposedHeaders = List.copyOf(exposedHeaders);
    }

    /** Returns the same policy for other origins. */
    public CorsPolicy withOrigins(List<String> origins) {
        return new CorsPolicy(origins, methods, headers, exposedHeaders, maxAge, credentials);
    }
}
