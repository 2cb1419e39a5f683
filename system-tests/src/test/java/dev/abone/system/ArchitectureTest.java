package dev.abone.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] SERVICES = {
        "dev.abone.subscription..", "dev.abone.invoice..", "dev.abone.payment..", "dev.abone.dunning.."
    };
    private static final JavaClasses CODE = CompiledCode.ALL;

    /** Beans, storage, use cases, resources, their query parameters, providers' adapters and the interfaces of beans. All else is rules and values. */
    private static final DescribedPredicate<JavaClass> PLUMBING = DescribedPredicate.describe("plumbing", type -> {
        JavaClass outer = type.getEnclosingClass().orElse(type);
        return outer.isAnnotatedWith("jakarta.inject.Singleton")
                || outer.isAnnotatedWith("jakarta.ws.rs.Path")
                || outer.getPackageName().endsWith(".storage")
                || (outer.getPackageName().contains(".features.") && !outer.isRecord() && !outer.isEnum())
                || outer.getPackageName().matches(".*\\.adapter(\\..*)?")
                || outer.getSimpleName().endsWith("Query")
                || (outer.isInterface()
                        && !outer.getSubclasses().isEmpty()
                        && outer.getSubclasses().stream().noneMatch(JavaClass::isRecord));
    });

    @Test
    void noServiceDependsOnAnother() {
        slices().matching("dev.abone.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAnyPackage(
                                "dev.abone.values..",
                                "dev.abone.contracts..",
                                "dev.abone.runtime..",
                                "dev.abone.entities..",
                                "dev.abone.sheets.."))
                .check(CODE);
    }

    @Test
    void noPackagesOfTheGatewayNeedEachOther() {
        slices().matching("dev.abone.gateway.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void rulesArePlainJava() {
        noClasses()
                .that(JavaClass.Predicates.resideInAnyPackage(SERVICES).and(DescribedPredicate.not(PLUMBING)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye.mutiny..",
                        "io.vertx..",
                        "java.sql..",
                        "org.apache.kafka..",
                        "dev.abone.runtime.db..",
                        "dev.abone.runtime.clock..",
                        "dev.abone.runtime.http..")
                .check(CODE);
    }

    @Test
    void timeIsReadFromOneClock() {
        DescribedPredicate<JavaMethodCall> now = DescribedPredicate.describe(
                "now",
                call -> (call.getTargetOwner().getPackageName().equals("java.time")
                                && call.getName().equals("now"))
                        || call.getName().equals("currentTimeMillis"));
        noClasses()
                .that()
                .doNotHaveSimpleName("BusinessClock")
                .should()
                .callMethodWhere(now)
                .check(CODE);
    }

    @Test
    void moneyIsNeverAFloat() {
        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "a float conversion", call -> call.getName().matches("(double|float)Value")))
                .check(CODE);
    }

    @Test
    void packagesAreFeaturesNotLayers() {
        noClasses()
                .should()
                .resideInAnyPackage("..controller..", "..service..", "..dto..", "..util..")
                .orShould()
                .haveNameMatching(".*(Manager|Helper|Utils?)")
                .check(CODE);
    }

    /** When a client leaves, Quarkus would cancel the work between any two steps, such as a commit and what follows it. */
    @Test
    void theGatewayFinishesWhatItBegins() {
        classes()
                .that()
                .resideInAPackage("dev.abone.gateway..")
                .and()
                .areAnnotatedWith("jakarta.ws.rs.Path")
                .should()
                .beAnnotatedWith(DescribedPredicate.<JavaAnnotation<?>>describe(
                        "@Cancellable(false)",
                        annotation -> annotation.getRawType().getSimpleName().equals("Cancellable")
                                && annotation.get("value").orElseThrow().equals(false)))
                .check(CODE);
    }

    @Test
    void internalRoutesAreGuarded() {
        classes()
                .that()
                .areAnnotatedWith("jakarta.annotation.security.PermitAll")
                .and()
                .resideOutsideOfPackage("dev.abone.gateway..")
                .and()
                .haveNameNotMatching(".*\\.(CallbackResource|PayLinkResource|Sandbox(Card)?PageResource)")
                .should()
                .beAnnotatedWith("dev.abone.runtime.peer.Internal")
                .check(CODE);
    }
}
