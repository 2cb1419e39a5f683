package dev.abone.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
    private static final Program SLEEPER = new Program(Kafka.NAME, List.of("sleep", "60"), Map.of(), "TERM");

    private DataFolder folder;
    private Supervisor supervisor;

    @BeforeEach
    void newFolder(@TempDir Path data) throws IOException {
        folder = new DataFolder(data);
        folder.claim();
        supervisor = new Supervisor(folder);
    }

    @AfterEach
    void stop() {
        supervisor.stop(List.of(SLEEPER.name()));
    }

    @Test
    void aDeathWhileStartingIsReportedWithItsLog() throws IOException {
        supervisor.start(new Program("broken", List.of("sh", "-c", "echo no; exit 3"), Map.of(), "TERM"));

        assertThatThrownBy(() -> supervisor.await("broken", () -> false))
                .hasMessage("broken failed to start. See " + folder.log("broken"));
        assertThat(folder.log("broken")).hasContent("no");
    }

    @Test
    @Timeout(30)
    void aLaterDeathIsMendedUntilAllIsStopped() throws IOException, InterruptedException {
        supervisor.start(SLEEPER);
        supervisor.keepAlive();
        ProcessHandle first = sleeper();

        first.destroyForcibly();
        while (Files.readString(pidFile()).isBlank() || pid() == first.pid()) {
            Thread.sleep(50);
        }
        ProcessHandle second = sleeper();
        supervisor.stop(List.of(SLEEPER.name()));

        assertThat(second.isAlive()).isFalse();
        assertThat(pidFile()).doesNotExist();
    }

    @Test
    void aLeftoverIsEndedOnlyIfItIsTheProcessThatWasStarted() throws IOException {
        supervisor.start(SLEEPER);
        ProcessHandle process = sleeper();
        Path started = folder.run(SLEEPER.name() + ".started");
        String startedAt = Files.readString(started);

        Files.writeString(started, "2001-01-01T00:00:00Z");
        Supervisor.stopLeftovers(folder);
        assertThat(process.isAlive()).isTrue();

        Files.writeString(started, startedAt);
        Supervisor.stopLeftovers(folder);
        assertThat(process.isAlive()).isFalse();
    }

    private ProcessHandle sleeper() throws IOException {
        return ProcessHandle.of(pid()).orElseThrow();
    }

    private long pid() throws IOException {
        return Long.parseLong(Files.readString(pidFile()).strip());
    }

    private Path pidFile() {
        return folder.run(SLEEPER.name() + ".pid");
    }
}
