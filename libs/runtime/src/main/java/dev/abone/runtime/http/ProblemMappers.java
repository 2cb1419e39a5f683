package dev.abone.runtime.http;

import dev.abone.runtime.idempotency.IdempotentReplay;
import dev.abone.runtime.json.Json;
import dev.abone.values.problem.Problem;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into problem details. */
class ProblemMappers {
    @ServerExceptionMapper
    Response any(Throwable failure) {
        return respond(Failures.asProblem(failure));
    }

    /** A download that its reader gave up is nobody's fault, and what is answered here reaches no one. */
    @ServerExceptionMapper({IOException.class, UncheckedIOException.class})
    Response interrupted(Exception failure, HttpServerRequest request) {
        boolean givenUp = request.response().closed();
        return givenUp ? Response.noContent().build() : any(failure);
    }

    @ServerExceptionMapper
    Response framework(WebApplicationException failure) {
        if (failure.getCause() instanceof Problem problem) {
            return respond(problem);
        }
        Response.StatusType status = failure.getResponse().getStatusInfo();
        String code = status.getReasonPhrase().toLowerCase(Locale.ROOT).replace(' ', '_');
        return respond(new Problem(status.getStatusCode(), code, status.getReasonPhrase() + "."));
    }

    @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
    Response unauthenticated() {
        return respond(Problem.unauthorized("invalid_token", "The token is missing, expired or not signed by Abone."));
    }

    @ServerExceptionMapper(ForbiddenException.class)
    Response forbidden() {
        return respond(Problem.forbidden("Your role may not use this route."));
    }

    @ServerExceptionMapper
    Response replay(IdempotentReplay replay) {
        return Response.status(replay.status())
                .type(MediaType.APPLICATION_JSON)
                .header("Idempotent-Replayed", "true")
                .entity(replay.body())
                .build();
    }

    private static Response respond(Problem problem) {
        ProblemDetails details = ProblemDetails.of(problem);
        Response.ResponseBuilder response = Response.status(problem.status()).type(ProblemDetails.MEDIA_TYPE);
        problem.headers().forEach(response::header);
        return response.entity(Json.write(details)).build();
    }
}
