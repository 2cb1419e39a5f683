package dev.abone.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sandbox's PostgreSQL and Kafka without any service, for the tests of one. */
public final class Servers implements AutoCloseable {
    private final Stack stack;
    private final Signer signer;

    private Servers(Stack stack, Signer signer) {
        this.stack = stack;
        this.signer = signer;
    }

    /** Deletes whatever an earlier run left in the folder. The servers end with this JVM at the latest. */
    public static Servers startEmpty(Path data, LocalDate today) throws IOException, InterruptedException {
        DataFolder folder = new DataFolder(data.toAbsolutePath());
        Supervisor.stopLeftovers(folder);
        delete(folder.root());
        folder.claim();
        Stack stack = new Stack(folder, new Ports(0).pick(), Optional.of(today));
        Runtime.getRuntime().addShutdownHook(new Thread(stack::stop));
        stack.start(List.of());
        return new Servers(stack, new SigningKey(folder).signer());
    }

    /** What the launcher would start that module with. Its database exists from now on. */
    public Map<String, String> variablesOf(String module) throws IOException {
        return stack.environmentOf(module);
    }

    /** As the gateway would sign it. */
    public String token(String subject, String role, @Nullable UUID customer) {
        return signer.token(subject, role, customer);
    }

    @Override
    public void close() {
        stack.stop();
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
