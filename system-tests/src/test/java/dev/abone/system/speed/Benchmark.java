package dev.abone.system.speed;

import dev.abone.system.harness.Installation;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Prints every figure of docs/performance.md, which has the command. It checks that the work was done, and never how fast. */
class Benchmark {
    @Test
    void atEachSize() throws Exception {
        LargeBusiness.Rates last = null;
        for (String size : System.getProperty("subscriptions", "10000,100000").split(",", -1)) {
            Path folder = Installation.newFolder("benchmark-" + size);
            try (Installation abone = Installation.start(
                    folder,
                    Map.of(),
                    "--sandbox",
                    "--date",
                    LargeBusiness.FIRST_DUE.minusDays(2).toString())) {
                LargeBusiness business = new LargeBusiness(abone, Integer.parseInt(size));
                business.moveIn();
                business.rest();
                last = business.billingDay(0, false);
                business.billingDay(1, true);
                business.rest();
                business.reads();
                business.paymentsShowing();
                business.reconciliation();
                business.report("all processes hold %,d MB", Memory.megabytesOfAll(abone));
            }
            long start = System.nanoTime();
            try (Installation again = Installation.start(folder, Map.of(), "--sandbox")) {
                System.out.printf(
                        Locale.ROOT,
                        "%s: ./abone up is ready in %.1f s, with %,d MB%n",
                        size,
                        (System.nanoTime() - start) / 1e9,
                        Memory.megabytesOfAll(again));
            }
        }
        KillBill.compareWith(last);
    }
}
