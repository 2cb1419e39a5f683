package dev.abone.local;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What to run, and the signal that asks it to stop. */
record Program(String name, List<String> command, Map<String, String> environment, String stopSignal) {

    /** A JVM of the launcher's own kind, sized so that all of them fit a small machine. */
    static Program java(String name, List<String> arguments, Map<String, String> environment) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-Xmx256m",
                // Room for a batch to die young, and no full collections while the heap and the metaspace grow.
                "-Xms192m",
                "-Xmn96m",
                "-XX:MetaspaceSize=128m",
                "-Xss512k",
                "-XX:+UseSerialGC",
                // On two cores the full compiler nearly doubles the start, and a first billing day gains nothing.
                "-XX:TieredStopAtLevel=1",
                // Most of what runs a few hundred times during the start never runs again, and compiling it does not
                // pay.
                "-XX:CompileThresholdScaling=4",
                "-XX:C1MaxInlineSize=70",
                "-XX:C1InlineStackLimit=20",
                // That compiler alone would get 48 MB, which a service comes close to filling.
                "-XX:ReservedCodeCacheSize=96m",
                "-XX:-UsePerfData",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dfile.encoding=UTF-8"));
        if (System.getProperty("os.name").equals("Linux")) {
            command.add("-XX:+UseTransparentHugePages");
        }
        Pattern.compile("\\s+")
                .splitAsStream(System.getenv().getOrDefault("ABONE_JAVA_OPTIONS", ""))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(arguments);
        return new Program(name, command, environment, "TERM");
    }

    ProcessBuilder builder(DataFolder folder) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.log(name).toFile()));
        // glibc would keep up to eight heaps for each core in every process.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        builder.environment().putAll(environment);
        return builder;
    }
}
