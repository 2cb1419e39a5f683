package dev.abone.runtime.input;

import dev.abone.values.code.Coded;
import dev.abone.values.problem.Problem;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads path and query parameters, so that a bad one is named in the error. */
@Provider
public class Parameters implements ParamConverterProvider {
    private static final Set<Class<?>> SCALARS =
            Set.of(UUID.class, LocalDate.class, BigDecimal.class, Currency.class, Integer.class, Boolean.class);

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        if (!SCALARS.contains(type) && !Coded.class.isAssignableFrom(type)) {
            return null;
        }
        Problem refusal = refusal(type, annotations);
        return new ParamConverter<>() {
            @Override
            public T fromString(String text) {
                return Scalars.parse(type, text).orElseThrow(() -> new WebApplicationException(refusal));
            }

            @Override
            public String toString(T value) {
                return value instanceof Coded coded ? coded.code() : value.toString();
            }
        };
    }

    private static Problem refusal(Class<?> type, Annotation[] annotations) {
        for (Annotation annotation : annotations) {
            if (annotation instanceof QueryParam query) {
                return Problem.invalid(query.value(), Scalars.expectation(type));
            }
        }
        return type == UUID.class
                ? new Problem(404, "not_found", "There is no such record: the id in the path must be a UUID.")
                : Problem.invalid("path", Scalars.expectation(type));
    }
}
