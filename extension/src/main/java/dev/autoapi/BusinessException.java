package dev.autoapi;

import jakarta.ejb.ApplicationException;
import java.util.Objects;

/**
 * A failure whose message is meant for the caller, such as a broken business rule. It is answered with status 422, its
 * code and its message, and it rolls back the transaction that it is thrown in.
 *
 * <pre>
 * throw new BusinessException("Shop:OutOfStock", "Only 2 copies are left.");
 * </pre>
 */
@ApplicationException(rollback = true)
public class BusinessException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String code;

    /**
     * Creates a failure.
     *
     * @param code a stable name that client programs can branch on
     * @param message what the caller is told
     */
    public BusinessException(String code, String message) {
        super(Objects.requireNonNull(message, "message"));
        this.code = Objects.requireNonNull(code, "code");
    }

    /** Returns the stable name of this kind of failure. */
    public String code() {
        return code;
    }
}
