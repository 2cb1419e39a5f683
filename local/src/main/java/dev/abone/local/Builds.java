package dev.abone.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a built service: in the archive, in the checkout, or with {@code ABONE_NATIVE=true} as a native executable. */
final class Builds {
    private Builds() {}

    static Program of(String module, Map<String, String> environment) throws IOException {
        Path target = Abone.home().resolve(module).resolve("target");
        if (Boolean.parseBoolean(System.getenv("ABONE_NATIVE"))) {
            Path executable = executableIn(target)
                    .orElseThrow(() -> new LaunchFailure(
                            target + " has no native executable. Build them with ./mvnw package -Dnative."));
            return new Program(module, List.of(executable.toString(), "-Xmx256m"), environment, "TERM");
        }
        Path packed = Abone.home().resolve("services").resolve(module);
        Path application = Files.isDirectory(packed) ? packed : target.resolve("quarkus-app");
        return Program.java(
                module, List.of("-jar", application.resolve("quarkus-run.jar").toString()), environment);
    }

    private static Optional<Path> executableIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith("-runner")).findFirst();
        }
    }
}
