package dev.abone.system;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.abone.system.harness.Installation;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The classes of the libraries and the services, imported once for all the tests that hold them to rules. */
public final class CompiledCode {
    public static final JavaClasses ALL = new ClassFileImporter()
            .importPaths(Stream.concat(
                            Stream.of("libs/values", "libs/contracts", "libs/runtime", "libs/entities", "libs/sheets"),
                            Installation.MODULES.stream())
                    .map(CompiledCode::classesOf)
                    .toList());

    private CompiledCode() {}

    /** The modules are named by their folders, such as {@code libs/values}. */
    static JavaClasses of(String... modules) {
        List<Path> folders = Stream.of(modules).map(CompiledCode::classesOf).toList();
        return ALL.that(DescribedPredicate.describe(
                "are in " + String.join(" or ", modules),
                type -> folders.stream()
                        .anyMatch(Path.of(type.getSource().orElseThrow().getUri())::startsWith)));
    }

    private static Path classesOf(String module) {
        return Installation.HOME.resolve(module).resolve("target/classes");
    }
}
