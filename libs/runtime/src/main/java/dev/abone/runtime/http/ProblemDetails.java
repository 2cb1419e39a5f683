package dev.abone.runtime.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.values.problem.Problem;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** RFC 9457. */
public record ProblemDetails(
        String type,
        String title,
        int status,
        String code,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Problem.FieldError> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static ProblemDetails of(Problem problem) {
        Response.Status known = Response.Status.fromStatusCode(problem.status());
        String title = known == null ? "Unprocessable Content" : known.getReasonPhrase();
        return new ProblemDetails(
                "about:blank", title, problem.status(), problem.code(), problem.detail(), problem.errors());
    }
}
