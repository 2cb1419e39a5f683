package dev.abone.system.compatibility;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Launcher;
import dev.abone.system.harness.OwnStack;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Restores the backup that a release made of its own data, and goes on with this version. The tests share that one stack, and run in
 * their order: the date is 2027-04-20 until the months pass.
 */
@OwnStack
@ParameterizedClass(name = "{0}")
@MethodSource("dev.abone.system.compatibility.Release#all")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT extends Business {
    private static final int UNTOUCHED = 10;
    private static final int SAME_DAY = 20;
    private static final int MONTHS_PASS = 30;
    private static final int AFTERWARDS = 40;
    private static final int LAST = 50;
    private static final LocalDate END = LocalDate.of(2027, 7, 1);

    /** As "sample kind amount". April costs 300.00, and the credits are for 20 of its 30 days. */
    private static final List<String> BOOKED_WRONGLY = List.of(
            // 400.00 is credited of 300.00, where 200.00 is right.
            "REFUNDED_AFTER_CREDIT line_overcredited 100.00",
            "REFUNDED_AFTER_CREDIT second_credit_note 100.00",
            "WRITTEN_OFF_AFTER_CREDIT unfunded_balance 200.00",
            // 20% of 200.00.
            "CREDITED_AT_NEW_TAX line_overcredited 40.00",
            "CREDITED_TWICE line_overcredited 200.00",
            "UPGRADE_CANCELLED lost_credit 200.00",
            // 5% of 600.00, and of 300.00.
            "FEE_ON_OFFER fee_without_debt 30.00",
            "FEE_ON_CANCELLED_INVOICE fee_without_debt 15.00",
            "COUPON_ON_CANCELLED_INVOICE coupon_without_invoice null",
            "LEAKED_COUPON_USE coupon_without_invoice null");

    private static Installation upgraded;
    private static Readings released;

    private final Release release;

    UpgradeIT(Release release) {
        super(upgraded);
        this.release = release;
    }

    @BeforeParameterizedClassInvocation
    static void restoreAndStart(Release release, @TempDir Path scratch) throws IOException {
        Path backup = scratch.resolve(Release.BACKUP);
        try (InputStream kept = release.unpacked(Release.BACKUP)) {
            Files.copy(kept, backup);
        }
        Path data = Installation.newFolder("upgrade-" + release);
        Installation.Exit restore = Installation.run(data, "restore", backup.toString());
        assertThat(restore.code()).as(restore.output()).isZero();
        released = Readings.of(release);
        upgraded = Installation.start(Launcher.YIELDING, data, ReleaseRecording.AGELESS, "--sandbox");
        upgraded.as("admin")
                .post("/v1/sandbox/clock", "{date: '%s'}", SampleHistories.LAST_DAY)
                .expect(200);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        if (upgraded != null) {
            upgraded.close();
        }
    }

    @Test
    @Order(UNTOUCHED)
    void everyRecordReadsTheSame() {
        assertThat(released.list("invoices")).hasSizeGreaterThan(500);
        Readings now = released.again(admin);
        // Format 1 kept only a coupon's code on a subscription. Learning its terms is one change, which is audited like
        // any other.
        List<String> toldOfCoupons = new ArrayList<>();
        for (JsonNode subscription : released.list("subscriptions")) {
            if (subscription.hasNonNull("coupon_code")) {
                String id = subscription.path("id").asText();
                int version = subscription.path("version").asInt();
                String audit = "/v1/audit?record_id=" + id + "&limit=200";
                JsonNode rows = released.answers().path(audit);
                assertThat(now.answers().path(audit)).containsAll(rows);
                toldOfCoupons.add(
                        "/v1/subscriptions?limit=200 " + id + " version was " + version + ", and is " + (version + 1));
                toldOfCoupons.add(audit + " had " + rows.size() + " rows, and has " + (rows.size() + 1));
            }
        }
        assertThat(released.differencesFrom(now)).containsExactlyInAnyOrderElementsOf(toldOfCoupons);
    }

    @Test
    @Order(UNTOUCHED)
    void theEventsInFlightAreHandledOnce() {
        for (Sample leaver : List.of(Sample.CREDIT_ON_KAFKA, Sample.CREDIT_IN_OUTBOX)) {
            String customer = leaver.customerIn(admin);
            // 300.00 for 30 days, of which 10 are unused.
            assertThat(admin.get("/v1/credit-notes?customer_id=" + customer).column("total"))
                    .containsExactly("100.00");
            assertThat(balanceOf(customer)).isEqualTo("100.00");
        }
        for (Sample billed : List.of(Sample.BILL_ON_KAFKA, Sample.BILL_IN_OUTBOX)) {
            // May's 300.00, less 20 of April's 30 days of an add-on at 150.00.
            assertThat(billed.invoicesIn(admin))
                    .extracting(invoice -> invoice.line("due_date", "subtotal", "tax", "total"))
                    .containsExactly("2027-04-01 450.00 90.00 540.00", "2027-05-01 200.00 40.00 240.00");
        }
        Sample.PAYMENT_IN_OUTBOX.invoicesIn(admin).get(0).has("{status: 'paid', amount_paid: '300.00'}");
        admin.get("/v1/system/backlog").has("{parked: 1}");
    }

    @Test
    @Order(UNTOUCHED)
    void theReconciliationListsWhatWasBookedWronglyAndNothingElse() {
        Map<String, Sample> samples =
                Stream.of(Sample.values()).collect(toMap(who -> who.customerIn(admin), who -> who));
        assertThat(discrepancies())
                .extracting(
                        found -> samples.get(found.json().path("customer_id").asText()) + " " + found.text("kind") + " "
                                + found.json().path("amount").asText())
                .containsExactlyInAnyOrderElementsOf(BOOKED_WRONGLY);
    }

    @Test
    @Order(UNTOUCHED)
    void mrrIsNetOfLastingCouponsAndLeavesOutWhatHasNotStarted() {
        // Half of 300.00 for ever, a fifth of it for three months, and 300.00 from May 15. None has tax.
        BigDecimal less = new BigDecimal("510.00");
        JsonNode before = released.answers().path("/v1/stats/subscriptions");
        Answer after = admin.get("/v1/stats/subscriptions").expect(200);
        for (String figure : List.of("mrr", "mrr_gross")) {
            assertThat(new BigDecimal(after.json().findValue("TRY").path(figure).asText()))
                    .as(figure)
                    .isEqualTo(
                            new BigDecimal(before.findValue("TRY").path(figure).asText()).subtract(less));
        }
        assertThat(admin.get("/v1/stats/mrr-movement?currency=TRY").column("end_mrr"))
                .last()
                .isEqualTo(after.json().findValue("TRY").path("mrr").asText());
    }

    @Test
    @Order(SAME_DAY)
    void aWaitingCreditFirstComesOffItsUnpaidInvoice() {
        Sample who = Sample.UNPAID_WITH_CREDIT_WAITING;
        who.subscriberIn(admin).act("periods/2027-05-01/bill", "{}").expect(200);
        settle();
        // 20 of 30 days of an add-on at 150.00, with 20% of tax.
        assertThat(who.invoicesIn(admin))
                .extracting(invoice -> invoice.line("total", "amount_credited", "balance"))
                .containsExactly("540.00 120.00 420.00", "360.00 0.00 360.00");
        assertThat(balanceOf(who.customerIn(admin))).isEqualTo("0.00");
    }

    @Test
    @Order(SAME_DAY)
    void theOpenCheckoutIsPaid() {
        String checkout = admin.get("/v1/checkouts?customer_id=" + Sample.OPEN_CHECKOUT.customerIn(admin))
                .has("{data: [{status: 'open'}]}")
                .text("data.0.url");
        payOnThePage(checkout, Sample.OPEN_CHECKOUT);
    }

    @Test
    @Order(SAME_DAY)
    void theMailedPayLinkPays() {
        String link = mailed("/v1/pay/[\\w-]+/\\w+");
        assertThat(abone.anonymous().get(link).expect(200).body())
                .contains(Sample.MAILED_LINKS.invoicesIn(admin).get(0).text("number"));
        payOnThePage(abone.anonymous().post(link).expect(303).header("Location"), Sample.MAILED_LINKS);
    }

    @Test
    @Order(SAME_DAY)
    void theMailedPortalLinkThePasswordAndTheApiKeyLetIn() throws IOException {
        Client anybody = abone.anonymous();
        Answer session = anybody.post("/v1/portal/sessions", "{secret: '%s'}", mailed("(?<=/portal/enter#)[\\w-]+"))
                .expect(200);
        String customer = "/v1/customers/" + Sample.MAILED_LINKS.customerIn(admin);
        anybody.withToken(session.text("access_token")).get(customer).expect(200);
        anybody.withToken(release.text(Release.API_KEY).strip())
                .get(customer + "/entitlements")
                .expect(200);
        anybody.post("/v1/auth/login", "{email: 'accountant@example.com', password: 'abone-demo'}")
                .expect(200);
    }

    @Test
    @Order(SAME_DAY)
    void theParkedEventCanBeDealtWith() {
        String parked = "/v1/system/parked-events/"
                + admin.get("/v1/system/parked-events")
                        .has("{data: [{payload: '%s'}]}", SampleHistories.NO_EVENT)
                        .text("data.0.id");
        admin.post(parked + "/replay").refused(409, "replay_failed");
        admin.post(parked + "/discard").expect(200).has("{status: 'discarded'}");
    }

    @Test
    @Order(MONTHS_PASS)
    void theDemoIsBilledByTheRulesForTwoMoreMonths() {
        List<DemoContract> demo = DemoContract.in(released);
        List<DemoContract> goingOn = demo.stream().filter(DemoContract::goesOn).toList();
        // Cash and transfers come in before dunning would pause anybody.
        for (LocalDate day = today(); day.isBefore(END); day = day.plusDays(24)) {
            collectFrom(goingOn);
            advanceTo(day.plusDays(24));
        }
        assertThat(today()).isEqualTo(END);

        Map<String, List<Answer>> billed = oldestFirst(admin.all("/v1/invoices?limit=200&from=2027-04-21")).stream()
                .collect(groupingBy(invoice -> invoice.text("subscription_id")));
        assertThat(goingOn).hasSizeGreaterThan(150).allSatisfy(contract -> {
            List<Answer> invoices = billed.getOrDefault(contract.id(), List.of());
            assertThat(invoices)
                    .extracting(
                            invoice -> invoice.line("issue_date", "due_date", "period.start", "period.end", "total"))
                    .isEqualTo(contract.invoices(SampleHistories.LAST_DAY, END));
            invoices.stream()
                    .filter(invoice -> contract.paysByCard()
                            && !LocalDate.parse(invoice.text("due_date")).isAfter(END))
                    .forEach(invoice -> assertThat(taken(invoice.id())).containsExactly(invoice.text("total")));
        });
        assertThat(demo.stream().filter(DemoContract::hasStopped).map(DemoContract::id))
                .isNotEmpty()
                .noneMatch(billed::containsKey);
    }

    @ParameterizedTest(name = "{0}")
    @Order(AFTERWARDS)
    @CsvSource(delimiter = '|', textBlock = """
            # Half off; 20% off April to June; 10% off once.
            FOREVER_COUPON           | 05-01 150.00, 06-01 150.00, 07-01 150.00
            THREE_MONTH_COUPON       | 05-01 240.00, 06-01 240.00, 07-01 300.00
            UNUSED_ONCE_COUPON       | 05-01 270.00, 06-01 300.00, 07-01 300.00
            # (300.00 - 150.00 x 20 / 30) and 20% of tax.
            PAID_WITH_CREDIT_WAITING | 05-01 240.00, 06-01 360.00, 07-01 360.00
            BILL_ON_KAFKA            | 05-01 240.00, 06-01 360.00, 07-01 360.00
            BILL_IN_OUTBOX           | 05-01 240.00, 06-01 360.00, 07-01 360.00
            # 300.00 x 5 / 30 comes off; ten days later; the larger plan.
            CALENDAR_EXTENDED        | 05-01 250.00, 06-01 300.00, 07-01 300.00
            ANNIVERSARY_EXTENDED     | 05-11 300.00, 06-11 300.00
            UPGRADED                 | 05-01 600.00, 06-01 600.00, 07-01 600.00
            STARTS_LATER             | 05-15 300.00, 06-15 300.00
            """)
    void aSampleWasBilledAndChargedByTheRules(Sample who, String expected) {
        List<Answer> later = who.invoicesIn(admin).stream()
                .filter(invoice -> LocalDate.parse(invoice.text("due_date")).isAfter(SampleHistories.LAST_DAY))
                .toList();
        assertThat(later.stream()
                        .map(invoice -> invoice.line("due_date", "total").replace("2027-", ""))
                        .collect(joining(", ")))
                .isEqualTo(expected);
        assertThat(later).allSatisfy(invoice -> {
            invoice.has("{status: 'paid'}");
            assertThat(taken(invoice.id())).containsExactly(invoice.text("total"));
        });
    }

    @Test
    @Order(AFTERWARDS)
    void theMonthsHaveAddedNoDiscrepancy() {
        admin.get("/v1/system/backlog").has("{parked: 0}");
        theReconciliationListsWhatWasBookedWronglyAndNothingElse();
    }

    @Test
    @Order(LAST)
    void staffSettleEveryFindingAndTheCouponsWorkAgain() {
        for (Answer found : discrepancies()) {
            admin.post(
                            "/v1/system/settled-findings",
                            "{kind: '%s', record_id: '%s', customer_id: '%s', note: 'Görüldü'}",
                            found.text("kind"),
                            found.text("record_id"),
                            found.text("customer_id"))
                    .expect(201);
        }
        assertThat(discrepancies()).isEmpty();
        for (String code : List.of("TEKLIK", "KAYIP")) {
            issued(
                            customer("Yeni"),
                            "lines: [{description: 'Montaj', unit_price: 300, tax_rate: 0}], coupon_code: '" + code
                                    + "'")
                    .has("{total: '270.00'}");
        }
    }

    private List<Answer> discrepancies() {
        return admin.get("/v1/system/reconciliation")
                .expect(200)
                .has("{settled: true}")
                .rows("discrepancies");
    }

    private void collectFrom(List<DemoContract> contracts) {
        Set<String> payers = contracts.stream()
                .filter(contract -> !contract.paysByCard())
                .map(DemoContract::id)
                .collect(toSet());
        Stream.of("pending", "overdue")
                .flatMap(status -> admin.all("/v1/invoices?limit=200&status=" + status).stream())
                .filter(invoice -> payers.contains(invoice.text("subscription_id")))
                .forEach(invoice -> pay(invoice.id(), invoice.text("collection")));
        settle();
    }

    /** The release's gateway had another port, so only a link's path is followed. */
    private void payOnThePage(String url, Sample who) {
        Client browser = abone.anonymous().with("Content-Type", "application/x-www-form-urlencoded");
        String back = browser.sendText("POST", URI.create(url).getPath(), "token=tok_ok")
                .expect(303)
                .header("Location");
        browser.get(URI.create(back).getPath()).expect(200);
        settle();
        who.invoicesIn(admin).get(0).has("{status: 'paid', amount_paid: '300.00'}");
    }

    /** From the mail as the release wrote it. */
    private static String mailed(String pattern) {
        return released.list("sandbox/mail").stream()
                .filter(mail -> mail.path("to").asText().equals(Sample.MAILED_LINKS.email()))
                .flatMap(mail -> Pattern.compile(pattern)
                        .matcher(mail.path("text").asText())
                        .results())
                .findFirst()
                .orElseThrow()
                .group();
    }
}
