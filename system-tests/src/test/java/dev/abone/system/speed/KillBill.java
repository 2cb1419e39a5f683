package dev.abone.system.speed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Runs the script that measures Kill Bill on this machine. It is kept beside the project, and not in it. */
final class KillBill {
    private static final Path SCRIPT = Installation.HOME.resolveSibling("shared/tools/killbill-peer");
    private static final String SUBSCRIPTIONS = "1000";

    private KillBill() {}

    /** Against Kill Bill's best month, and its invoicing with payments switched off. */
    static void compareWith(LargeBusiness.Rates abone) throws IOException, InterruptedException {
        if (!Files.isExecutable(SCRIPT)) {
            System.out.println("Kill Bill is not measured, as ../shared/tools/killbill-peer is absent");
            return;
        }
        ProcessBuilder command = new ProcessBuilder(
                        SCRIPT.toString(),
                        Path.of(System.getProperty("java.io.tmpdir"), "killbill-peer")
                                .toString(),
                        SUBSCRIPTIONS)
                .redirectError(Installation.HOME
                        .resolve("system-tests/target/killbill-peer.log")
                        .toFile());
        command.environment().put("KB_GET_SECONDS", "0");
        Process peer = command.start();
        String output = new String(peer.getInputStream().readAllBytes(), UTF_8);
        assertThat(peer.waitFor()).as("see target/killbill-peer.log").isZero();
        JsonNode figures = Client.json(output.substring(output.indexOf('{')));
        double invoices = best(figures.at("/nopay/renewals"), "invoiced_per_s");
        double collects = best(figures.at("/autopay/renewals"), "drained_per_s");
        System.out.printf(
                Locale.ROOT,
                "Kill Bill %s invoices %.0f and collects %.0f a second. Abone is %.0f and %.0f times as fast%n",
                figures.path("killbill").asText(),
                invoices,
                collects,
                abone.invoiced() / invoices,
                abone.settled() / collects);
    }

    private static double best(JsonNode months, String rate) {
        return months.valueStream()
                .mapToDouble(month -> month.required(rate).asDouble())
                .max()
                .orElseThrow();
    }
}
