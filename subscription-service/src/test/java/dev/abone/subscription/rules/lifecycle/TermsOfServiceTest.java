package dev.abone.subscription.rules.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.subscription.Rehearsal;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.model.subscription.Extension;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.billing.PricingRules;
import dev.abone.subscription.rules.forecast.Schedule;
import dev.abone.subscription.rules.terms.AddOnRules;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsOfServiceTest {
    private static final String PREPAID = "'dunning_policy': 'prepaid', 'cycle': '30_days'";
    private static final Note NOTE = new Note("test", "test");

    private static List<String> dates(Rehearsal shop, int count) {
        return Schedule.of(shop.timeline()).stream()
                .limit(count)
                .map(p -> p.start() + " " + p.end() + " " + p.status().code())
                .toList();
    }

    private static AddOn branch(String from) {
        return new AddOn(
                Ids.next(),
                "Şube",
                Money.of("100", "TRY"),
                BigDecimal.ONE,
                null,
                0,
                LocalDate.parse(from),
                null,
                AddOn.Status.SCHEDULED,
                false);
    }

    @Test
    void e5PayingEarlyLosesNoDayAndDaysWithoutAccessAreNotCharged() {
        Rehearsal early = Rehearsal.of("2027-01-01", PREPAID + ", 'trial_days': 15");
        assertThat(early.until("2027-01-12").bills()).isEmpty();
        assertThat(early.until("2027-01-14").payAll().status()).isEqualTo(SubscriptionStatus.TRIALING);
        assertThat(dates(early, 1)).containsExactly("2027-01-16 2027-02-14 paid");
        Rehearsal late = Rehearsal.of("2027-01-01", PREPAID + ", 'trial_days': 15")
                .until("2027-01-19")
                .suspend()
                .until("2027-01-25")
                .payAll();
        assertThat(dates(late, 2)).containsExactly("2027-01-25 2027-02-23 paid", "2027-02-24 2027-03-25 pending");
    }

    @Test
    void anIncompleteSubscriptionIsBilledOnceAndOwesNothingIfCancelled() {
        Rehearsal shop = Rehearsal.of("2027-01-01", PREPAID).until("2027-05-01");
        assertThat(shop.status()).isEqualTo(SubscriptionStatus.INCOMPLETE);
        assertThat(shop.bills()).hasSize(1);
        assertThat(shop.then(t -> CancellationRules.cancel(t, new Cancellation(null, true, false, false)))
                        .billed()
                        .isZero())
                .isTrue();
    }

    @Test
    void aStandardSuspensionSkipsTheMissedPeriodsAndMovesNone() {
        Rehearsal shop = Rehearsal.of("2027-01-01", "'dunning_policy': 'standard'")
                .until("2027-01-23")
                .suspend()
                .until("2027-04-16")
                .payAll();
        assertThat(shop.schedule(4))
                .containsExactly(
                        "2027-01-01 2027-01-01 paid 1000.00",
                        "2027-02-01 2027-02-01 skipped 1000.00",
                        "2027-03-01 2027-03-01 skipped 1000.00",
                        "2027-04-01 2027-04-16 pending 500.00");
    }

    @Test
    void aPrepaidPauseThatOutlastsThePaidTimeNeedsARenewal() {
        Rehearsal shop = Rehearsal.of("2027-01-01", PREPAID)
                .payAll()
                .until("2027-01-28")
                .then(t -> PauseRules.pause(t, "x", null))
                .until("2027-02-10");
        assertThat(shop.billed()).isEqualTo(Money.of("1000", "TRY"));
        assertThatThrownBy(() -> PauseRules.resume(shop.timeline(), true))
                .hasFieldOrPropertyWithValue("code", "renewal_required");
        shop.then(t -> assertThat(RenewalRules.renew(t, NOTE)).isEqualTo(RenewalRules.renew(t, NOTE)))
                .until("2027-02-12")
                .payAll();
        assertThat(shop.status()).isEqualTo(SubscriptionStatus.ACTIVE);
        assertThat(dates(shop, 3))
                .containsExactly(
                        "2027-01-01 2027-01-30 paid", "2027-01-31 2027-02-11 skipped", "2027-02-12 2027-03-13 paid");
    }

    @Test
    void withoutAutoRenewItExpiresUnlessRenewed() {
        assertThat(Rehearsal.of("2027-01-01", "'auto_renew': false")
                        .until("2027-02-01")
                        .status())
                .isEqualTo(SubscriptionStatus.EXPIRED);
        Rehearsal renewed =
                Rehearsal.of("2027-01-01", "'auto_renew': false").payAll().then(t -> RenewalRules.renew(t, NOTE));
        assertThat(renewed.until("2027-02-28").status()).isEqualTo(SubscriptionStatus.ACTIVE);
        assertThat(renewed.until("2027-03-01").status()).isEqualTo(SubscriptionStatus.EXPIRED);
    }

    @Test
    void anExtensionMovesTheAnchorOrCreditsACalendarMonth() {
        Extension tenDays = new Extension(10, "Kesinti");
        assertThat(dates(
                        Rehearsal.of("2027-04-01", "'cycle': 'monthly'").then(t -> ExtensionRules.extend(t, tenDays)),
                        2))
                .containsExactly("2027-04-01 2027-05-10 pending", "2027-05-11 2027-06-10 pending");
        assertThat(dates(Rehearsal.of("2027-04-01", "'trial_days': 5").then(t -> ExtensionRules.extend(t, tenDays)), 1))
                .containsExactly("2027-04-16 2027-05-15 pending");
        assertThat(Rehearsal.of("2027-04-01", "'billing_day': 1")
                        .then(t -> ExtensionRules.extend(t, tenDays))
                        .until("2027-05-01")
                        .schedule(2))
                .endsWith("2027-05-01 2027-05-01 pending 666.67");
    }

    @ParameterizedTest
    @CsvSource({"2027-03-17, 48.39", "2027-03-01, 100.00", "2027-01-20, 100.00", "2027-04-01, 0.00"})
    void e6AnAddOnIsChargedFromItsFirstDay(String from, String charge) {
        Rehearsal shop = Rehearsal.of("2027-02-01", "'cycle': 'monthly'").until("2027-03-17");
        shop.then(timeline -> AddOnRules.add(timeline, branch(from), false));
        Subscription after = shop.timeline().subscription();
        assertThat(PricingRules.sum(after.currency(), after.pendingLines())).isEqualTo(Money.of(charge, "TRY"));
    }

    @Test
    void e7AnAddOnThatEndsIsCreditedAndCancellingSettlesAllThatWaits() {
        AddOn branch = branch("2027-04-01");
        Rehearsal shop = Rehearsal.of("2027-03-01", "'cycle': 'monthly'")
                .then(t -> AddOnRules.add(t, branch, false))
                .until("2027-04-20")
                .then(t -> AddOnRules.end(t, branch.id(), t.today()));
        assertThat(shop.timeline().subscription().pendingLines())
                .extracting(pending -> pending.line().amount().toString())
                .containsExactly("-33.33 TRY");
        shop.then(t -> CancellationRules.cancel(t, new Cancellation(null, false, false, true)));
        assertThat(shop.billed()).isEqualTo(Money.of("1733.34", "TRY"));
    }
}
