package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaParameter;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each client's methods are the routes that its service has: the same verb, path, parameters, body and answer. */
class ClientsTest {
    private static final String JAX_RS = "jakarta.ws.rs.";

    /** The launcher asks this one, and it has no client. */
    private static final String PROVIDER_CHECK = "POST /internal/provider-checks/";

    private static final JavaClasses CLIENTS = CompiledCode.ALL.that(
            JavaClass.Predicates.resideInAnyPackage("dev.abone.contracts.client..", "dev.abone.gateway.client.."));

    @ParameterizedTest
    @CsvSource({
        "subscription-service, SubscriptionClient",
        "invoice-service, InvoiceClient",
        "payment-service, PaymentClient",
        "dunning-service, DunningClient",
        "libs/runtime, AnyServiceClient OversightClient"
    })
    void theClientsAskWhatTheResourcesAnswer(String module, String clients) {
        List<String> served = routes(CompiledCode.of(module).stream()
                        .filter(type -> type.isAnnotatedWith("dev.abone.runtime.peer.Internal")))
                .filter(route -> !route.startsWith(PROVIDER_CHECK))
                .toList();
        List<String> asked = routes(CLIENTS.stream()
                        .filter(type -> List.of(clients.split(" ")).contains(type.getSimpleName())))
                .filter(route -> !route.startsWith("GET /q/"))
                .toList();

        assertThat(asked).isNotEmpty().containsExactlyInAnyOrderElementsOf(served);
    }

    private static Stream<String> routes(Stream<JavaClass> types) {
        return types.flatMap(type -> type.getMethods().stream())
                .flatMap(method -> method.getAnnotations().stream()
                        .map(JavaAnnotation::getRawType)
                        .filter(annotation -> annotation.getName().matches(JAX_RS + "(GET|POST|PUT|PATCH|DELETE)"))
                        .map(verb -> verb.getSimpleName() + " " + signature(method)));
    }

    private static String signature(JavaMethod method) {
        String path = valueOf("Path", method.getOwner()).orElse("")
                + valueOf("Path", method).orElse("");
        List<String> inPathAndBody = new ArrayList<>();
        Set<String> query = new TreeSet<>();
        for (JavaParameter parameter : method.getParameters()) {
            if (parameter.isAnnotatedWith(JAX_RS + "BeanParam")) {
                parameter
                        .getRawType()
                        .getFields()
                        .forEach(field -> inQuery(field, field.getType()).ifPresent(query::add));
            } else {
                inQuery(parameter, parameter.getType())
                        .ifPresentOrElse(
                                query::add,
                                () -> inPathAndBody.add(parameter.getType().getName()));
            }
        }
        return path + " " + inPathAndBody + " " + query + " gives "
                + method.getReturnType().getName();
    }

    private static Optional<String> inQuery(HasAnnotations<?> element, JavaType type) {
        return valueOf("QueryParam", element).map(name -> name + "=" + type.getName());
    }

    private static Optional<String> valueOf(String annotation, HasAnnotations<?> element) {
        return element.tryGetAnnotationOfType(JAX_RS + annotation)
                .flatMap(found -> found.get("value"))
                .map(String::valueOf);
    }
}
