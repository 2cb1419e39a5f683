package dev.abone.values.problem;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A refusal with a stable code. It reaches the client as RFC 9457 problem details, and rolls back the transaction. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String code;
    private final String detail;
    private final long retryAfterSeconds;
    private final transient List<FieldError> errors;

    public record FieldError(String field, String message) {}

    public Problem(int status, String code, String detail) {
        this(status, code, detail, List.of(), 2);
    }

    private Problem(int status, String code, String detail, List<FieldError> errors, long retryAfterSeconds) {
        super(detail, null, false, false);
        this.status = status;
        this.code = code;
        this.detail = detail;
        this.errors = errors;
        this.retryAfterSeconds = retryAfterSeconds;
    }

    public static Problem unreadable(String detail) {
        return new Problem(400, "unreadable_request", detail);
    }

    public static Problem unauthorized(String code, String detail) {
        return new Problem(401, code, detail);
    }

    public static Problem forbidden(String detail) {
        return new Problem(403, "forbidden", detail);
    }

    public static Problem notFound(String what, Object id) {
        return new Problem(404, "not_found", "There is no " + what + " " + id + ".");
    }

    public static Problem conflict(String code, String detail) {
        return new Problem(409, code, detail);
    }

    public static Problem tooLarge(long limitBytes) {
        return new Problem(413, "body_too_large", "The body must be at most " + limitBytes + " bytes.");
    }

    public static Problem tooMany(String code, String detail, Duration wait) {
        return new Problem(429, code, detail, List.of(), Math.max(1, wait.toSeconds()));
    }

    public static Problem invalid(String field, String message) {
        return invalid(List.of(new FieldError(field, message)));
    }

    public static Problem invalid(List<FieldError> errors) {
        String detail = errors.stream().map(e -> e.field() + " " + e.message()).collect(joining("; ", "", "."));
        return new Problem(422, "invalid_request", detail, errors, 0);
    }

    public static Problem unavailable(String detail) {
        return new Problem(503, "service_unavailable", detail);
    }

    /** The same refusal under a code that a client can act on. */
    public Problem coded(String newCode) {
        return new Problem(status, newCode, detail, errors, retryAfterSeconds);
    }

    /** The headers that HTTP asks for beside this status. */
    public Map<String, String> headers() {
        return switch (status) {
            case 401 -> Map.of("WWW-Authenticate", "Bearer");
            case 429, 503 -> Map.of("Retry-After", Long.toString(retryAfterSeconds));
            default -> Map.of();
        };
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    public String detail() {
        return detail;
    }

    public List<FieldError> errors() {
        return errors;
    }
}
