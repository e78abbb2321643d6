package dev.autoapi.client;

import java.io.Serializable;
import java.util.List;

/** An error answer other than a business failure. The common statuses have subclasses. */
public sealed class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final List<FieldError> fieldErrors;

    private ApiException(int status, String message, List<FieldError> fieldErrors) {
        super(message);
        this.status = status;
        this.fieldErrors = List.copyOf(fieldErrors);
    }

    static ApiException of(int status, String message, List<FieldError> fieldErrors) {
        return switch (status) {
            case 400 -> new Invalid(message, fieldErrors);
            case 401 -> new Unauthenticated(message);
            case 403 -> new Forbidden(message);
            case 404 -> new NotFound(message);
            case 409 -> new Conflict(message);
            default -> new ApiException(status, message, fieldErrors);
        };
    }

    /** Returns the HTTP status. */
    public int status() {
        return status;
    }

    /** Returns what is wrong with each value, in the server's order. */
    public List<FieldError> fieldErrors() {
        return fieldErrors;
    }

    /**
     * What is wrong with one value.
     *
     * @param field the value's path, such as {@code authors[1].name}
     * @param message what was expected, in the language of {@code Accept-Language} where the server has it
     */
    public record FieldError(String field, String message) implements Serializable {}

    /** 400: a value is unreadable or invalid. */
    public static final class Invalid extends ApiException {
        private static final long serialVersionUID = 1L;

        private Invalid(String message, List<FieldError> fieldErrors) {
            super(400, message, fieldErrors);
        }
    }

    /** 401: the call has no credentials, or bad ones. */
    public static final class Unauthenticated extends ApiException {
        private static final long serialVersionUID = 1L;

        private Unauthenticated(String message) {
            super(401, message, List.of());
        }
    }

    /** 403: the caller has too few rights. */
    public static final class Forbidden extends ApiException {
        private static final long serialVersionUID = 1L;

        private Forbidden(String message) {
            super(403, message, List.of());
        }
    }

    /** 404: the thing asked for does not exist, or the action does not. */
    public static final class NotFound extends ApiException {
        private static final long serialVersionUID = 1L;

        private NotFound(String message) {
            super(404, message, List.of());
        }
    }

    /** 409: someone else has changed the thing in the meantime. */
    public static final class Conflict extends ApiException {
        private static final long serialVersionUID = 1L;

        private Conflict(String message) {
            super(409, message, List.of());
        }
    }
}
