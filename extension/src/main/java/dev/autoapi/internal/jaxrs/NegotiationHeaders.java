package dev.autoapi.internal.jaxrs;

import dev.autoapi.internal.failure.Refusal;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;

/** Deals with the malformed headers that each runtime would trip over in its own way while it matches. */
final class NegotiationHeaders {

    private NegotiationHeaders() {}

    static void check(ContainerRequestContext request) {
        String type = request.getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
        if (type != null && !type.equals(MediaType.APPLICATION_JSON)) {
            checkContentType(request, type);
        }
        String accept = request.getHeaders().getFirst(HttpHeaders.ACCEPT);
        if (accept != null && !accept.equals(MediaType.WILDCARD) && !accept.equals(MediaType.APPLICATION_JSON)) {
            try {
                request.getAcceptableMediaTypes();
            } catch (RuntimeException malformed) {
                // An action has one representation, so the header decides nothing.
                request.getHeaders().putSingle(HttpHeaders.ACCEPT, MediaType.WILDCARD);
            }
        }
    }

    private static void checkContentType(ContainerRequestContext request, String type) {
        if (type.isBlank()) {
            request.getHeaders().remove(HttpHeaders.CONTENT_TYPE);
            return;
        }
        try {
            if (type.indexOf('/') > 0) {
                request.getMediaType();
                return;
            }
        } catch (RuntimeException malformed) {
            // Refused below. The header must go first, or the runtime fails again as it writes the answer.
        }
        request.getHeaders().remove(HttpHeaders.CONTENT_TYPE);
        throw new Refusal(415, "The Content-Type header is not a media type, such as application/json.");
    }
}
