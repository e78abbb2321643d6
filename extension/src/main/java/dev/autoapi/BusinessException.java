package dev.autoapi;

import jakarta.ejb.ApplicationException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * A failure whose message is meant for the caller, such as a broken business rule. It is answered with its code and its
 * message, and it rolls back the transaction that it is thrown in.
 *
 * <pre>
 * throw new BusinessException("Shop:OutOfStock", "Only {left} copies are left.").withData("left", 2);
 * </pre>
 *
 * <p>Where the application's {@code BusinessMessages} bundle has a text for the code in the caller's language, the
 * caller gets that text instead of the message.
 */
@ApplicationException(rollback = true)
public class BusinessException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String code;
    private final Map<String, Object> data = new LinkedHashMap<>();
    private int status;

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

    /** Returns the HTTP status, if this failure has its own. Otherwise the wire format decides: 422 by default. */
    public final OptionalInt status() {
        return status == 0 ? OptionalInt.empty() : OptionalInt.of(status);
    }

    /**
     * Gives this failure its own HTTP status, in every wire format.
     *
     * @param status from 400 to 599
     * @return this exception
     */
    public final BusinessException withStatus(int status) {
        if (status < 400 || status > 599) {
            throw new IllegalArgumentException("The status of a failure is from 400 to 599, not " + status + ".");
        }
        this.status = status;
        return this;
    }

    /** Returns the values that the caller is shown, in the order given. */
    public final Map<String, Object> data() {
        return Collections.unmodifiableMap(data);
    }

    /**
     * Adds a value for the caller. It replaces <code>{name}</code> in the text, and is sent under {@code data}: a number
     * or a boolean as such, anything else as its {@code toString()}.
     *
     * @return this exception
     */
    public final BusinessException withData(String name, Object value) {
        boolean plain = value instanceof Number || value instanceof Boolean;
        data.put(Objects.requireNonNull(name, "name"), plain ? value : String.valueOf(value));
        return this;
    }
}
