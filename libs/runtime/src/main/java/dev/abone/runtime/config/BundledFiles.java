package dev.abone.runtime.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Files that ship inside a service. A native image holds them all; see {@code ImageContents}. */
public final class BundledFiles {
    private BundledFiles() {}

    public static byte[] bytes(String path) {
        try (InputStream in =
                requireNonNull(Thread.currentThread().getContextClassLoader().getResourceAsStream(path), path)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String path) {
        return new String(bytes(path), UTF_8);
    }
}
