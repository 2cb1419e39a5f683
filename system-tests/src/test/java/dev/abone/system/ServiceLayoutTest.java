package dev.abone.system;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The layout inside a service. A service is held to it by a line in the list below. */
@ParameterizedClass
@ValueSource(
        strings = {
            "subscription-service",
            "dunning-service",
            "payment-service",
            "invoice-service",
        })
class ServiceLayoutTest {
    private static final String FEATURES = "dev.abone.*.features..";
    private static final String ADAPTER = "dev.abone.*.adapter..";
    private static final String CONFIG = "dev.abone.*.config..";
    private static final String STORAGE = "dev.abone.*.storage..";
    private static final String RULES = "dev.abone.*.rules..";
    private static final String MODEL = "dev.abone.*.model..";
    private static final String SINGLETON = "jakarta.inject.Singleton";

    /** What reaches a database, the network, the settings or the clock. */
    private static final DescribedPredicate<JavaClass> FRAMEWORK = resideInAnyPackage(
            "io.quarkus..",
            "io.smallrye..",
            "io.vertx..",
            "jakarta.persistence..",
            "jakarta.ws.rs..",
            "java.sql..",
            "org.apache.kafka..",
            "org.hibernate.reactive..",
            "org.jboss.resteasy..",
            "dev.abone.runtime.clock..",
            "dev.abone.runtime.db..",
            "dev.abone.runtime.http..");

    private final JavaClasses code;

    ServiceLayoutTest(String module) {
        code = CompiledCode.of(module);
    }

    @Test
    void importsPointOneWay() {
        // spotless:off
        layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true)
                .layer("features").definedBy(FEATURES)
                .layer("adapter").definedBy(ADAPTER)
                .layer("config").definedBy(CONFIG)
                .layer("storage").definedBy(STORAGE)
                .layer("rules").definedBy(RULES)
                .layer("model").definedBy(MODEL)
                .whereLayer("features").mayNotBeAccessedByAnyLayer()
                .whereLayer("adapter").mayOnlyBeAccessedByLayers("features")
                .whereLayer("config").mayOnlyBeAccessedByLayers("features", "adapter")
                .whereLayer("storage").mayOnlyBeAccessedByLayers("features")
                .whereLayer("rules").mayOnlyBeAccessedByLayers("features", "storage")
                .ensureAllClassesAreContainedInArchitecture()
                .check(code);
        // spotless:on
    }

    @Test
    void noPackagesNeedEachOther() {
        slices().matching("dev.abone.(**)").should().beFreeOfCycles().check(code);
    }

    @Test
    void rulesAndModelArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(RULES, MODEL)
                .should()
                .dependOnClassesThat(FRAMEWORK.or(resideInAnyPackage("jakarta.inject..", "jakarta.enterprise..")))
                .check(code);
    }

    /** Being a bean does not count, so no annotation can hide a rule among the features. */
    @Test
    void aClassThatNeedsNoFrameworkIsAmongTheRules() {
        noClasses()
                .that()
                .resideInAPackage(FEATURES)
                .and()
                .areTopLevelClasses()
                .and(not(describe("are data", ServiceLayoutTest::isData)))
                .should(ArchConditions.be(not(describe("plumbing", ServiceLayoutTest::isPlumbing))))
                .check(code);
    }

    @Test
    void aSingletonIsMoreThanStaticMethods() {
        classes()
                .that()
                .areAnnotatedWith(SINGLETON)
                .should(ArchConditions.have(describe(
                        "an instance method or a superclass",
                        type -> hasSupertype(type)
                                || type.getMethods().stream()
                                        .anyMatch(
                                                method -> !method.getModifiers().contains(JavaModifier.STATIC)))))
                .check(code);
    }

    /** One that keeps a copy of another service's records is named for what it keeps. */
    @Test
    void aHandlerIsNamedForItsEvent() {
        classes()
                .that()
                .implement("dev.abone.runtime.messaging.Handler")
                .should()
                .haveNameMatching(".*\\.(On[A-Z]\\w+|\\w+Copy)")
                .allowEmptyShould(true)
                .check(code);
    }

    private static boolean isData(JavaClass type) {
        return type.isRecord()
                || type.isEnum()
                || type.isInterface()
                || type.isAssignableTo(Throwable.class)
                || isRecordBuilder(type);
    }

    private static boolean isRecordBuilder(JavaClass type) {
        return type.getSimpleName().endsWith("Builder")
                && type.tryGetMethod("build")
                        .filter(build -> build.getRawReturnType().isRecord())
                        .isPresent();
    }

    private static boolean isPlumbing(JavaClass type) {
        return hasSupertype(type)
                || type.getDirectDependenciesFromSelf().stream()
                        .anyMatch(used -> FRAMEWORK.test(used.getTargetClass()));
    }

    private static boolean hasSupertype(JavaClass type) {
        return !type.getInterfaces().isEmpty()
                || type.getRawSuperclass()
                        .filter(parent -> !parent.isEquivalentTo(Object.class))
                        .isPresent();
    }
}
