package dev.abone.system.speed;

import dev.abone.system.harness.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Resident memory, in which a page that processes share is divided among them. Linux only. */
final class Memory {

    private Memory() {}

    /** The launcher and all under it. */
    static long megabytesOfAll(Installation abone) {
        ProcessHandle launcher = abone.process("gateway").parent().orElseThrow();
        return Stream.concat(Stream.of(launcher), launcher.descendants())
                        .mapToLong(process -> kilobytes(process, "Pss:"))
                        .sum()
                / 1024;
    }

    static long megabytesOf(ProcessHandle process) {
        return kilobytes(process, "Pss:") / 1024;
    }

    /** Without the pages of its files, which the kernel can drop and read again. */
    static long ownMegabytesOf(ProcessHandle process) {
        return kilobytes(process, "Anonymous:") / 1024;
    }

    private static long kilobytes(ProcessHandle process, String kind) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
                    .filter(line -> line.startsWith(kind))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            if (process.isAlive()) {
                throw new UncheckedIOException(e);
            }
            return 0;
        }
    }
}
