package dev.abone.system.speed;

import static org.awaitility.Awaitility.await;

import dev.abone.system.harness.Installation;
import java.time.Duration;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the figures of docs/native.md, which has the command: the jars and then the executables, at 10,000 subscriptions. */
class NativeBenchmark {
    private static final int SUBSCRIPTIONS = 10_000;
    private static final Pattern STARTED = Pattern.compile("(?<=started in )[\\d.]+s");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void measure(boolean asNative) throws Exception {
        System.out.println(asNative ? "Native executables" : "The JVM");
        try (Installation abone = Installation.start(
                Installation.newFolder("benchmark-native-" + asNative),
                Map.of("ABONE_NATIVE", String.valueOf(asNative)),
                "--sandbox",
                "--date",
                LargeBusiness.FIRST_DUE.minusDays(2).toString())) {
            LargeBusiness business = new LargeBusiness(abone, SUBSCRIPTIONS);
            for (String module : Installation.MODULES) {
                business.report("%s starts in %s", module, restartAlone(abone, module));
            }
            business.rest();
            reportMemory(abone, business, "idle");
            business.moveIn();
            business.rest();
            business.billingDay(0, false);
            business.billingDay(1, false);
            reportMemory(abone, business, "after the billing days");
            business.rest();
            business.reads();
            reportMemory(abone, business, "after the reads");
        }
    }

    /** Has the launcher start it again, and gives the time that it then logs. By then it has checked its migrations, and listens. */
    private static String restartAlone(Installation abone, String module) {
        abone.process(module).destroy();
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> STARTED.matcher(abone.log(module))
                                .results()
                                .map(MatchResult::group)
                                .toList(),
                        starts -> starts.size() == 2)
                .get(1);
    }

    private static void reportMemory(Installation abone, LargeBusiness business, String when) {
        for (String module : Installation.MODULES) {
            ProcessHandle process = abone.process(module);
            business.report(
                    "%s holds %d MB %s, of which %d are not its files",
                    module, Memory.megabytesOf(process), when, Memory.ownMegabytesOf(process));
        }
    }
}
