package dev.abone.system.compatibility;

import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Launcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files of one version of the project: this one, or a release. */
record Checkout(Path home) {
    static final Checkout CURRENT = new Checkout(Installation.HOME);

    Launcher launcher() {
        return new Launcher(List.of(home.resolve("abone").toString()), home);
    }

    String asyncApi() {
        return read(home.resolve("dunning-service/src/main/resources/asyncapi.json"));
    }

    /** Under {@code libs}, or the one module that the first release had in their place. */
    Stream<Path> libraries() {
        Path libs = home.resolve("libs");
        return Files.isDirectory(libs) ? children(libs).stream() : Stream.of(home.resolve("common"));
    }

    /** The files with that ending, under that path in any module. */
    List<Path> files(String path, String ending) {
        try {
            List<Path> found = new ArrayList<>();
            for (Path folder : Stream.concat(children(home).stream(), libraries())
                    .distinct()
                    .map(module -> module.resolve(path))
                    .filter(Files::isDirectory)
                    .sorted()
                    .toList()) {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.filter(file -> file.toString().endsWith(ending))
                            .sorted()
                            .forEach(found::add);
                }
            }
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
