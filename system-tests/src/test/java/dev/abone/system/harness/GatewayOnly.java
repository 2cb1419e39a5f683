package dev.abone.system.harness;

import com.sun.net.httpserver.HttpServer;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * With {@code -Dgateway=URL}, skips the tests that an installation elsewhere cannot pass: those that start a stack or a server, read the
 * built jars, or use a stand-in of {@link Shared}, which it knows nothing of. It reads that from their code.
 */
public final class GatewayOnly implements ExecutionCondition {
    /** The tag of tests that need the services as built for the JVM. */
    public static final String JARS = "jars";

    private static final Set<String> TRUE_ELSEWHERE = Set.of("abone", "FIRST_DAY");

    private JavaClasses code;

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (System.getProperty(Shared.GATEWAY_PROPERTY) == null) {
            return ConditionEvaluationResult.enabled("The tests start their own stack");
        }
        if (code == null) {
            code = new ClassFileImporter().importPackages("dev.abone.system");
        }
        Set<JavaCodeUnit> seen = new HashSet<>();
        boolean needsMore =
                context.getTags().contains(JARS) || runFor(context).anyMatch(unit -> reachesBeyondGateway(unit, seen));
        return needsMore
                ? ConditionEvaluationResult.disabled("It needs a stack of the tests' own")
                : ConditionEvaluationResult.enabled("The gateway is enough");
    }

    /** A test's own method; or for its class, the constructors, initialisers and fixtures. */
    private Stream<JavaCodeUnit> runFor(ExtensionContext context) {
        JavaClass type = code.get(context.getRequiredTestClass());
        String test = context.getTestMethod().map(Method::getName).orElse(null);
        return type.getCodeUnits().stream()
                .filter(unit -> test == null
                        ? !(unit instanceof JavaMethod) || isFixture(unit)
                        : unit.getName().equals(test));
    }

    private static boolean isFixture(JavaCodeUnit method) {
        return method.getAnnotations().stream()
                .anyMatch(annotation -> annotation.getRawType().getSimpleName().matches("(Before|After)(All|Each)"));
    }

    private boolean reachesBeyondGateway(JavaCodeUnit unit, Set<JavaCodeUnit> seen) {
        return code.contain(unit.getOwner().getName())
                && seen.add(unit)
                && unit.getAccessesFromSelf().stream().anyMatch(access -> reachesBeyondGateway(access, seen));
    }

    private boolean reachesBeyondGateway(JavaAccess<?> access, Set<JavaCodeUnit> seen) {
        JavaClass owner = access.getTargetOwner();
        if (owner.isEquivalentTo(Shared.class)) {
            return !TRUE_ELSEWHERE.contains(access.getName());
        }
        return owner.isEquivalentTo(Launcher.class)
                || owner.isEquivalentTo(HttpServer.class)
                || access.getTarget()
                        .resolveMember()
                        .filter(member -> member instanceof JavaMethod || member instanceof JavaConstructor)
                        .filter(member -> reachesBeyondGateway((JavaCodeUnit) member, seen))
                        .isPresent();
    }
}
