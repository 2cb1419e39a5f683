package dev.abone.local;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one folder that holds a stack's data, secrets, logs and process ids. */
final class DataFolder {
    private static final int SECRET_BYTES = 32;

    private final Path root;
    private @Nullable FileLock lock;

    DataFolder(Path root) {
        this.root = root;
    }

    Path root() {
        return root;
    }

    Path log(String name) {
        return root.resolve("logs").resolve(name + ".log");
    }

    Path run(String name) {
        return root.resolve("run").resolve(name);
    }

    Path secret(String name) {
        return root.resolve("secrets").resolve(name);
    }

    /** Makes the folder if it is new, and holds it until this process ends. */
    void claim() throws IOException {
        Files.createDirectories(root.resolve("logs"));
        Files.createDirectories(root.resolve("run"));
        createPrivate(root.resolve("secrets"));
        lock = FileChannel.open(run("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .tryLock();
        if (lock == null) {
            throw new LaunchFailure("another Abone is running on " + root + ". Stop it, or use --data DIR.");
        }
    }

    static void createPrivate(Path directory) throws IOException {
        Files.createDirectories(
                directory, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** The secret of that name, made at random on first use. */
    String randomSecret(String name, Function<byte[], String> encoding) throws IOException {
        if (!Files.exists(secret(name))) {
            byte[] bytes = new byte[SECRET_BYTES];
            new SecureRandom().nextBytes(bytes);
            writeSecret(name, encoding.apply(bytes));
        }
        return Files.readString(secret(name)).strip();
    }

    String randomSecret(String name) throws IOException {
        return randomSecret(name, Base64.getUrlEncoder().withoutPadding()::encodeToString);
    }

    /** Whole or not at all, and on disk before anything is encrypted with it. */
    void writeSecret(String name, String content) throws IOException {
        Path partial = Files.createTempFile(root.resolve("secrets"), name, ".partial");
        Files.writeString(partial, content + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(partial, secret(name), StandardCopyOption.ATOMIC_MOVE);
    }
}
