package dev.abone.local;

import java.util.Optional;
import java.util.List;
import java.nio.file.Files;
import java.io.IOException;

import java.nio.file.Path;
import java.nio.file.DirectoryStream;

/**
 * Most of a JVM's start goes into loading classes. It can write them to a file as it stops, from which the next start maps them. The JVM
 * ignores a file that does not fit its classes, so one is kept for each build.
 */
record ClassData(Path folder) {
    static final String SETTING = "ABONE_CLASS_DATA";

    static Optional<ClassData> ifAskedFor() {
        return Optional.ofNullable(System.getenv(SETTING)).filter(folder -> !folder.isEmpty()).map(folder -> new ClassData(Path.of(folder).toAbsolutePath()));
    }

    /** The options with which a program uses its file, or writes one in place of those of earlier builds. */
    List<String> optionsFor(String program, Path jar) throws IOException {
        String build = jar.toAbsolutePath() + " " + Files.getLastModifiedTime(jar) + " " + Runtime.version();
        Path file = folder.resolve(program + "-" + Integer.toHexString(build.hashCode()) + ".jsa");
        if (Files.exists(file)) {
            return List.of("-Xlog:cds*=off", "-XX:SharedArchiveFile=" + file);
        }
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(Files.createDirectories(folder), program + "-*.jsa")) {
            for (Path old : earlier) { Files.deleteIfExists(old); }
        }
        return List.of("-Xlog:cds*=off", "-XX:ArchiveClassesAtExit=" + file);
    }
}
