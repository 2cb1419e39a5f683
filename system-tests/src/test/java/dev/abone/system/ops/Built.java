package dev.abone.system.ops;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.abone.system.harness.Commands;
import dev.abone.system.harness.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A service as the build left it. */
public record Built(String module) {
    static Stream<Built> all() {
        return Installation.MODULES.stream().map(Built::new);
    }

    public String runJar() {
        return application().resolve("quarkus-run.jar").toString();
    }

    /** What starts it, with the launcher's heap: the native executable under {@code ABONE_NATIVE=true}, and else the jar. */
    public List<String> command() {
        if (!Installation.NATIVE) {
            return List.of(
                    Commands.JAVA,
                    "-Xmx256m",
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-Dfile.encoding=UTF-8",
                    "-jar",
                    runJar());
        }
        Path executable = filesUnder(Installation.HOME.resolve(module).resolve("target")).stream()
                .filter(file -> file.toString().endsWith("-runner"))
                .findFirst()
                .orElseThrow(() -> new AssertionError(module + " has no native executable"));
        return List.of(executable.toString(), "-Xmx256m");
    }

    List<Path> jars() {
        return Stream.of("app", "lib")
                .flatMap(folder -> filesUnder(application().resolve(folder)).stream())
                .toList();
    }

    /** Its own and that of the libraries that it carries. */
    JavaClasses code() {
        return new ClassFileImporter().importPaths(folders("target/classes"));
    }

    /** The service's own comes first. */
    List<Path> folders(String path) {
        return Stream.concat(Stream.of(module), libraries().stream().map(library -> "libs/" + library))
                .map(name -> Installation.HOME.resolve(name).resolve(path))
                .filter(Files::isDirectory)
                .toList();
    }

    /** Which of the modules under {@code libs} it carries. */
    List<String> libraries() {
        return filesUnder(application().resolve("lib")).stream()
                .map(jar -> jar.getFileName().toString())
                .filter(jar -> jar.startsWith("dev.abone."))
                .map(jar -> jar.substring("dev.abone.".length(), jar.indexOf('-')))
                .toList();
    }

    static List<Path> filesUnder(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path application() {
        return Installation.HOME.resolve(module).resolve("target/quarkus-app");
    }
}
