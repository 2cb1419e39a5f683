package dev.abone.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each module under {@code libs} may use. */
class LibrariesTest {
    private static final List<String> PLAIN_JAVA =
            List.of("dev.abone..", "java..", "javax..", "org.w3c..", "org.xml..", "org.jspecify..", "io.soabase..");

    @ParameterizedTest
    @ValueSource(strings = {"values", "contracts", "runtime", "entities", "sheets"})
    void noPackagesNeedEachOther(String library) {
        JavaClasses code = codeOf(library);
        slices().matching("dev.abone.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), DescribedPredicate.not(partOf(code)))
                .check(code);
    }

    @ParameterizedTest
    @CsvSource({
        "values, values",
        "contracts, contracts values",
        "runtime, runtime contracts values",
        "entities, entities runtime contracts values",
        "sheets, sheets values"
    })
    void aLibraryUsesOnlyThoseBelowIt(String library, String allowed) {
        classes()
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideOutsideOfPackage("dev.abone..")
                        .or(partOf(codeOf(allowed.split(" ")))))
                .check(codeOf(library));
    }

    @Test
    void valuesArePlainJava() {
        classes()
                .should()
                .onlyDependOnClassesThat(plainOr("org.iban4j..", "com.fasterxml.uuid..", "com.drew.."))
                .check(codeOf("values"));
    }

    @Test
    void contractsAddOnlyAnnotationsAndUni() {
        classes()
                .should()
                .onlyDependOnClassesThat(plainOr(
                                "com.fasterxml.jackson.annotation..",
                                "jakarta.validation..",
                                "jakarta.ws.rs",
                                "org.eclipse.microprofile.openapi.annotations..")
                        .or(DescribedPredicate.describe(
                                "are Uni", type -> type.getName().equals("io.smallrye.mutiny.Uni"))))
                .check(codeOf("contracts"));
    }

    private static DescribedPredicate<JavaClass> plainOr(String... packages) {
        return JavaClass.Predicates.resideInAnyPackage(
                Stream.concat(PLAIN_JAVA.stream(), Arrays.stream(packages)).toArray(String[]::new));
    }

    private static DescribedPredicate<JavaClass> partOf(JavaClasses code) {
        return DescribedPredicate.describe(
                "are part of it",
                type -> code.contain(type.getBaseComponentType().getName()));
    }

    private static JavaClasses codeOf(String... libraries) {
        return CompiledCode.of(
                Arrays.stream(libraries).map(library -> "libs/" + library).toArray(String[]::new));
    }
}
