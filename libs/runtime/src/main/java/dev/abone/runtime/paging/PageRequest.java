package dev.abone.runtime.paging;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.problem.Problem;
import jakarta.ws.rs.QueryParam;
import java.time.DateTimeException;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public class PageRequest {
    public static final int LARGEST = 200;
    private static final int USUAL = 50;

    @QueryParam("limit")
    @Parameter(description = "Rows a page, 1 to 200.")
    @Nullable
    Integer limit;

    @QueryParam("cursor")
    @Parameter(description = "The next_cursor of the page before.")
    @Nullable
    String cursor;

    public int limit() {
        return limitOr(USUAL);
    }

    public int limitOr(int usual) {
        if (limit != null && (limit < 1 || limit > LARGEST)) {
            throw Problem.invalid("limit", "must be between 1 and " + LARGEST);
        }
        return requireNonNullElse(limit, usual);
    }

    /** As it was given, to be passed on to the service that made it. */
    public @Nullable String cursorText() {
        return cursor;
    }

    public @Nullable UUID cursorId() {
        return cursor(UUID::fromString).orElse(null);
    }

    public <T> Optional<T> cursor(Function<String, T> parse) {
        try {
            return Optional.ofNullable(cursor).filter(text -> !text.isEmpty()).map(parse);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw Problem.invalid("cursor", "must be the next_cursor of an earlier page");
        }
    }
}
