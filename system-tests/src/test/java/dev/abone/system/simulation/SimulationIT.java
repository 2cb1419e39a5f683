package dev.abone.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Business;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Random business on the real stack. docs/proving.md has the command for two years of it. */
@Order(Integer.MAX_VALUE - 2)
class SimulationIT extends Business {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int DAYS = Integer.getInteger("days", 36);
    private static final int DEEDS_A_DAY = 14;
    private static final int AUDIT_EVERY_DAYS = 120;
    /** Paraşüt, a real provider, a central bank, or a fault that parks an event or fails a mail. Other tests stand in for those. */
    private static final String NEEDS_AN_OUTSIDER =
            "\\w+ /v1/(settings/parasut|fiscal-requests|callbacks|provider-transactions/|exchange-rates/fetch|system/parked-events|mail/.*/(resend|give-up)).*";

    /** The patches that undo what {@link Administering} changes for everyone, by their paths. */
    private final Map<String, String> settingsBefore = Map.of(
            "/v1/settings/company", settingAt("/v1/settings/company", "payment_terms_days"),
            "/v1/settings/fiscal", settingAt("/v1/settings/fiscal", "warning_days"),
            "/v1/settings/self-service", settingAt("/v1/settings/self-service", "extension"),
            "/v1/providers/sandbox", "{fee_percent: 0, reconcile_from: null}");

    private String settingAt(String path, String field) {
        return "{" + field + ": " + admin.get(path).expect(200).json().required(field) + "}";
    }

    @AfterEach
    void restoreTheSettings() {
        settingsBefore.forEach((path, patch) -> admin.patch(path, patch).expect(200));
    }

    @Test
    void randomBusinessLosesNothing() {
        World world = new World(SEED, admin, today());
        Map<String, Integer> done = new TreeMap<>();
        try {
            live(world, done);
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError(
                    "With -Dseed=" + SEED + " -Ddays=" + DAYS + ", on " + world.today + ": " + failure.getMessage(),
                    failure);
        }
        System.out.println("Seed " + SEED + ", " + DAYS + " days, "
                + done.values().stream().mapToInt(count -> count).sum() + " deeds: " + done);
        assertThat(done.entrySet().stream().filter(deed -> deed.getValue() == 0))
                .as("deeds that were never carried out")
                .hasSizeLessThanOrEqualTo(DAYS < 365 ? done.size() / 3 : 0);
        if (DAYS >= 365) {
            assertThat(operationsNeverCarriedOut()).allMatch(name -> name.matches(NEEDS_AN_OUTSIDER));
        }
    }

    /** By the gateway's own count of its answers. */
    private List<String> operationsNeverCarriedOut() {
        List<String> succeeded = abone.metrics()
                .text()
                .lines()
                .filter(line -> line.matches("abone_http_requests_seconds_count.*status=\"[23].*"))
                .toList();
        return abone.anonymous()
                .get("/openapi")
                .json()
                .path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT))
                        .filter(method -> !method.equals("GET"))
                        .filter(method -> succeeded.stream()
                                .noneMatch(line ->
                                        line.contains('"' + method + '"') && line.contains('"' + path.getKey() + '"')))
                        .map(method -> method + " " + path.getKey()))
                .toList();
    }

    private void live(World world, Map<String, Integer> done) {
        Subscribing subscribing = Subscribing.setUp(world);
        Customers customers = new Customers(world);
        Paying paying = new Paying(world);
        List<Deed> deeds = Stream.of(
                        customers.deeds(),
                        subscribing.deeds(),
                        new Drafting(world).deeds(),
                        paying.deeds(),
                        new Administering(world, subscribing).deeds())
                .flatMap(List::stream)
                .flatMap(deed -> Collections.nCopies(deed.weight(), deed).stream())
                .toList();
        deeds.forEach(deed -> done.put(deed.name(), 0));
        IntStream.range(0, 6).forEach(n -> customers.signUp());
        world.parties.forEach(subscribing::signContract);
        for (int day = 1; day <= DAYS; day++) {
            for (int n = 0; n < DEEDS_A_DAY; n++) {
                Deed deed = world.anyOf(deeds).orElseThrow();
                deed.action().get().ifPresent(carriedOut -> done.merge(deed.name(), 1, Integer::sum));
            }
            world.today = world.today.plusDays(1);
            advanceTo(world.today);
            world.contracts.values().forEach(contract -> contract.liveUntil(world.today));
            while (paying.resolveWhatIsUnclear()) {
                settle();
            }
            if (day % AUDIT_EVERY_DAYS == 0 || day == DAYS) {
                new Audit(world).all();
                System.out.println("Day " + day + ": all is accounted for");
            }
        }
    }
}
