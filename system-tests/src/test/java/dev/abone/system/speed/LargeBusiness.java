package dev.abone.system.speed;

import static java.util.stream.Collectors.joining;
import static org.awaitility.Awaitility.await;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Subscriber;
import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Customers with one card subscription of three items each, all due on the first of the month, and a paid year behind them. */
final class LargeBusiness extends Business {
    static final LocalDate FIRST_DUE = LocalDate.of(2028, 1, 1);

    private static final String HEADER =
            "ABONE UNVANI;MERKEZ;HESAP NO;BAGLANTI TARIHI;TL;SMS;HAT;TAKIP TIPI;KART SON 4;OCAK;SUBAT;MART;NISAN;MAYIS;HAZIRAN;TEMMUZ;AGUSTOS;EYLUL;EKIM;KASIM;ARALIK\n";
    private static final List<String> NAMES =
            List.of("Işık", "Çağrı", "İnci", "Güneş", "Defne", "Poyraz", "Umut", "Lale", "Zeytin", "Bereket", "Yıldız");
    private static final List<String> TRADES =
            List.of("Gıda", "Eczanesi", "Kuyumculuk", "Mobilya", "Optik", "Market", "Tekstil");

    private static final int CONNECTIONS = 32;

    private final int size;
    private final Load load;
    private final List<String> subscriptions = new ArrayList<>();
    private final List<String> customers = new ArrayList<>();

    /** Subscriptions a second. */
    record Rates(double invoiced, double settled) {}

    LargeBusiness(Installation abone, int size) {
        super(abone);
        this.size = size;
        this.load = new Load(admin.base(), admin.headers().get("Authorization"));
    }

    void moveIn() throws SQLException, GeneralSecurityException {
        long start = System.nanoTime();
        String file = IntStream.range(0, size)
                .mapToObj(n -> String.format(
                        Locale.ROOT,
                        "%s %s %d;Merkez;M-%06d;01.01.2027;3300;50;100;KART;0042%s\n",
                        NAMES.get(n % NAMES.size()),
                        TRADES.get(n % TRADES.size()),
                        n,
                        n,
                        ";X".repeat(12)))
                .collect(joining("", HEADER, ""));
        String id = admin.sendText("POST", "/v1/imports?year=2027", file).id();
        settle();
        admin.get("/v1/imports/" + id).has("{status: 'completed', created: {subscriptions: %d}}", size);
        admin.get("/v1/exports/subscriptions?format=csv")
                .expect(200)
                .body()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> {
                    subscriptions.add(cells[cells.length - 2]);
                    customers.add(cells[cells.length - 1]);
                });
        ImportedCards.makeChargeable(abone);
        report("set up in %.0f s", secondsSince(start));
    }

    /** Until PostgreSQL has cleared up after the last step, so that the next is not charged for it. It looks for work every 15 seconds. */
    void rest() throws SQLException {
        try (Connection database = abone.database("invoice");
                PreparedStatement busy = database.prepareStatement(
                        "select from pg_stat_progress_vacuum union all select from pg_stat_progress_analyze")) {
            await().pollInterval(Duration.ofMillis(250))
                    .during(Duration.ofSeconds(16))
                    .atMost(Duration.ofMinutes(10))
                    .until(() -> !busy.executeQuery().next());
        }
    }

    private void quietDay() {
        LocalDate day = today().plusDays(1);
        long start = System.nanoTime();
        advanceTo(day);
        report("a billing day with nothing due takes %.2f s", secondsSince(start));
    }

    /** {@code watched} has staff list, search and look at the figures meanwhile, four times a second. */
    Rates billingDay(int month, boolean watched) {
        LocalDate day = FIRST_DUE.plusMonths(month);
        advanceTo(day.minusDays(2));
        quietDay();
        long start = System.nanoTime();
        CompletableFuture<Double> settled = CompletableFuture.supplyAsync(
                () -> {
                    advanceTo(day);
                    return secondsSince(start);
                },
                task -> new Thread(task).start());
        CompletableFuture<Load.Result> staff = watched
                ? CompletableFuture.supplyAsync(
                        () -> load.run(1, Duration.ofMillis(250), () -> !settled.isDone(), this::lookingAround),
                        task -> new Thread(task).start())
                : null;
        String last = String.format(Locale.ROOT, "INV-%tY%<tm-%06d", day, size);
        await().pollInterval(Duration.ofMillis(250))
                .atMost(Duration.ofMinutes(30))
                .until(() -> !admin.get("/v1/invoices?number=" + last).rows().isEmpty());
        await().pollInterval(Duration.ofMillis(100))
                .atMost(Duration.ofMinutes(30))
                .until(() -> haveLeftTheOutbox());
        double issued = secondsSince(start);
        report("%s: every invoice is issued and on Kafka in %.1f s, %,.0f a second", day, issued, size / issued);
        report(
                "%s: every card is charged and all has settled in %.1f s, %,.0f a second",
                day, settled.join(), size / settled.join());
        if (watched) {
            report("%s: list, search and stats meanwhile: %s", day, staff.join());
        }
        admin.get("/v1/billing-runs/" + day)
                .has("{status: 'completed', invoiced: %d, charged: %d, failed: 0}", size, size);
        return new Rates(size / issued, size / settled.join());
    }

    /** A row leaves the outbox only once Kafka has confirmed it. */
    private boolean haveLeftTheOutbox() throws SQLException {
        try (Connection database = abone.database("invoice");
                ResultSet waiting = database.createStatement()
                        .executeQuery("select from outbox where type = 'invoice.issued' limit 1")) {
            return !waiting.next();
        }
    }

    void reads() {
        Map<String, IntFunction<String>> paths = new LinkedHashMap<>();
        paths.put("reading a subscription", n -> "/v1/subscriptions/" + subscriptions.get(spread(n)));
        paths.put("reading entitlements", n -> "/v1/customers/" + customers.get(spread(n)) + "/entitlements");
        paths.forEach((what, path) -> {
            load.run(CONNECTIONS, Duration.ZERO, Load.lasting(15), path);
            report(
                    "%s, %d connections: %s",
                    what, CONNECTIONS, load.run(CONNECTIONS, Duration.ZERO, Load.lasting(10), path));
        });
        report(
                "list, search and stats, one at a time: %s",
                load.run(1, Duration.ZERO, Load.lasting(10), this::lookingAround));
    }

    void paymentsShowing() {
        List<Subscriber> shops = IntStream.range(0, 100)
                .mapToObj(n -> cashSubscriber("Peşin " + n))
                .toList();
        settle();
        List<Long> nanos = new ArrayList<>();
        for (Subscriber shop : shops) {
            String invoice = shop.invoice(0);
            long start = System.nanoTime();
            pay(invoice, "cash");
            await().pollInSameThread()
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> shop.periods().text("data.0.status").equals("paid"));
            nanos.add(System.nanoTime() - start);
        }
        report("from recording a payment to its period showing paid: p99 %.0f ms", Load.p99Millis(nanos));
    }

    void reconciliation() {
        settle();
        long start = System.nanoTime();
        admin.get("/v1/system/reconciliation").has("{discrepancies: []}");
        report("the reconciliation finds nothing, in %.1f s", secondsSince(start));
    }

    void report(String format, Object... values) {
        System.out.println(size + ": " + String.format(Locale.ROOT, format, values));
    }

    private String lookingAround(int n) {
        return switch (n % 6) {
            case 0 -> "/v1/subscriptions";
            case 1 -> "/v1/subscriptions?status=" + (n % 12 == 1 ? "active" : "paused");
            case 2 -> String.format(Locale.ROOT, "/v1/subscriptions?search=M-%06d", spread(n));
            case 3 -> "/v1/subscriptions?search=kuyumculuk";
            case 4 -> "/v1/subscriptions?search=gunes+" + spread(n);
            default -> "/v1/stats/subscriptions";
        };
    }

    private int spread(int n) {
        return (int) (n * 7919L % size);
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
