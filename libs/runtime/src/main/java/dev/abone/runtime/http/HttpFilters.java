package dev.abone.runtime.http;

import dev.abone.runtime.input.SafeText;
import dev.abone.values.entity.Versioned;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

class HttpFilters {
    @ServerRequestFilter
    void checkQuery(UriInfo uri) {
        uri.getQueryParameters().forEach((name, values) -> {
            SafeText.check("a parameter's name", name);
            for (String value : values) {
                if (value.length() > Limits.PARAMETER) {
                    throw Problem.invalid(name, "must be at most " + Limits.PARAMETER + " characters");
                }
                SafeText.check(name, value);
            }
        });
    }

    @ServerResponseFilter
    void tagVersion(ContainerResponseContext response) {
        if (response.getEntity() instanceof Versioned record) {
            response.getHeaders().putSingle(HttpHeaders.ETAG, "\"" + record.version() + "\"");
        }
    }
}
