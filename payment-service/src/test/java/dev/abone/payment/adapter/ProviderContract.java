package dev.abone.payment.adapter;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abone.contracts.event.CustomerData;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.CardSetupCall;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.RefundCall;
import dev.abone.payment.model.report.ListedPayout;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.Listing;
import dev.abone.payment.standin.StandIn;
import dev.abone.payment.standin.StandIn.Card;
import dev.abone.payment.standin.StandIn.Fault;
import dev.abone.runtime.async.Unis;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.ext.web.client.WebClient;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What every adapter must do, as far as it says that it can. The tests' default locale is Turkish. */
public abstract class ProviderContract<S extends StandIn> {
    /** Older than any request runs. */
    private static final Duration AGE = Duration.ofMinutes(3);

    private static final ZoneId ZONE = ZoneId.of("Europe/Istanbul");
    private static final CustomerData BUYER = new CustomerData(
            Ids.next(),
            1,
            "Işık Güvenlik",
            null,
            null,
            "TR",
            null,
            Currency.getInstance("TRY"),
            "tr-TR",
            null,
            null,
            null,
            null,
            null,
            null,
            false,
            false);

    protected final S provider;
    protected final CardProvider adapter;

    private final Vertx vertx = Vertx.vertx();
    private final Function<ProviderHttp, CardProvider> connect;
    protected final Money amount;
    private final Map<String, String> onTheWire;

    /** {@code onTheWire} says how amounts must arrive. The first currency that the provider takes is used throughout. */
    public ProviderContract(S provider, Function<ProviderHttp, CardProvider> connect, Map<String, String> onTheWire) {
        this.provider = provider;
        this.connect = connect;
        this.onTheWire = onTheWire;
        this.adapter = connect(provider.credentials());
        this.amount = Money.of("149.90", onTheWire.containsKey("TRY") ? "TRY" : "USD");
    }

    @AfterEach
    void theProviderFoundNoFaultInAnyRequest() {
        provider.close();
        vertx.closeAndAwait();
        assertThat(provider.complaints).isEmpty();
    }

    @Test
    void chargesTheExactAmountOrRefusesTheCurrency() {
        assertThat(Locale.getDefault().getLanguage()).isEqualTo("tr");
        for (Money money : List.of(Money.of("149.90", "TRY"), Money.of("1500", "JPY"), Money.of("149.90", "USD"))) {
            String expected = onTheWire.get(money.currency().getCurrencyCode());
            assertThat(adapter.capabilities().takes(money.currency())).isEqualTo(expected != null);
            if (expected != null) {
                assertThat(charge(call(Card.GOOD, money, false)))
                        .isInstanceOfSatisfying(
                                Outcome.Taken.class,
                                taken -> assertThat(taken.amount()).isIn(null, money));
                assertThat(provider.taken).last().isEqualTo(expected);
            }
        }
    }

    @Test
    void tellsTheTwoDeclinesApart() {
        assertThat(Stream.of(Card.EMPTY, Card.STOLEN)
                        .map(card -> ((Outcome.Declined) charge(call(card, amount, false))).kind()))
                .containsExactly(Decline.SOFT, Decline.HARD);
        assertThat(provider.taken).isEmpty();
    }

    @Test
    void findsMoneyThatWasTakenWithoutAnAnswer() {
        ChargeCall call = call(Card.GOOD, amount, false);
        provider.suffer(Fault.SILENCE_AFTER_ACTING);

        assertThat(charge(call)).isInstanceOf(Outcome.Unknown.class);
        assertThat(ask(() -> adapter.lookUp(call)))
                .isInstanceOfSatisfying(
                        Outcome.Taken.class, taken -> assertThat(taken.amount()).isEqualTo(amount));
        assertThat(provider.taken).hasSize(1);
    }

    @Test
    void aServerErrorIsNoDeclineAndEndsInOneCharge() {
        ChargeCall call = call(Card.GOOD, amount, false);
        provider.suffer(Fault.SERVER_ERROR);

        assertThat(charge(call)).isInstanceOf(Outcome.Unknown.class);
        Outcome found = ask(() -> adapter.lookUp(call));
        assertThat(found instanceof Outcome.NotFound ? charge(call) : found).isInstanceOf(Outcome.Taken.class);
        assertThat(provider.taken).hasSize(1);
    }

    @Test
    void throttlingIsNoDecline() {
        ChargeCall call = call(Card.GOOD, amount, false);
        provider.suffer(Fault.THROTTLING);

        assertThat(charge(call)).isEqualTo(Outcome.THROTTLED);
        assertThat(charge(call)).isInstanceOf(Outcome.Taken.class);
        assertThat(provider.taken).hasSize(1);
    }

    @Test
    void wrongCredentialsAreNoDecline() {
        CardProvider stranger = stranger();

        assertThat(ask(() -> stranger.charge(call(Card.GOOD, amount, false)))).isInstanceOf(Outcome.NotDone.class);
        assertThat(await(stranger.tryKeys())).isInstanceOf(KeyTrial.Refused.class);
        assertThat(await(adapter.tryKeys()))
                .isInstanceOfSatisfying(
                        KeyTrial.Accepted.class,
                        keys -> assertThat(keys.account()).endsWith("(test)"));
    }

    @Test
    void aRestrictedAccountAndAnotherAccountsCardAreOurFault() {
        assumeTrue(tellsOfItsAccount(), "Its docs give no way to tell these from a decline");
        Outcome unknownCard = charge(call(Card.UNKNOWN, amount, false));
        provider.restricted = true;

        assertThat(List.of(unknownCard, charge(call(Card.GOOD, amount, false))))
                .allMatch(outcome -> outcome instanceof Outcome.NotDone why && why.isOurFault());
    }

    @Test
    void keepsTheProvidersOwnReasonAndItsRealFee() {
        assertThat(((Outcome.Declined) charge(call(Card.EMPTY, amount, false))).message())
                .isEqualTo("Insufficient funds");
        assertThat(((Outcome.Taken) charge(call(Card.GOOD, amount, false))).fee())
                .isEqualTo(new Money(new BigDecimal("4.73"), amount.currency()));
    }

    @Test
    void theOperatorsCheckPassesAndLeavesNoMoneyTaken() {
        assertThat(await(ProviderCheck.run(adapter, provider.token(Card.GOOD), BUYER, "203.0.113.5")))
                .hasSize(6)
                .allMatch(ProviderCheck.Step::passed);
        assertThat(provider.refunded).hasSize(1).isEqualTo(provider.taken);
        assertThat(await(ProviderCheck.run(adapter, provider.token(Card.EMPTY), BUYER, "203.0.113.5")))
                .hasSize(2)
                .last()
                .satisfies(
                        step -> assertThat(step.answer()).startsWith("declined").endsWith("Insufficient funds"));
    }

    @Test
    void deletesACardAlsoWhenAskedTwice() {
        assertThat(Stream.of(1, 2).map(time -> ask(() -> adapter.deleteCard(provider.token(Card.GOOD)))))
                .containsOnly(new Outcome.Released());
        assertThat(provider.deleted).containsExactly("GOOD");
    }

    @Test
    void aRefundIsLookedUpBeforeItIsRepeated() {
        RefundCall refund = refundOfAPayment();
        provider.suffer(Fault.NO_ANSWER_AFTER_ACTING);
        ask(() -> adapter.sendRefund(refund, false));

        assertThat(ask(() -> adapter.sendRefund(refund, true))).isInstanceOf(Outcome.Taken.class);
        assertThat(provider.refunded).hasSize(1);
    }

    @Test
    void refundsInPartsAndFindsOneWhoseAnswerWasLost() {
        ChargeCall call = call(Card.GOOD, amount, false);
        String paymentId = ((Outcome.Taken) charge(call)).providerId();
        Function<String, RefundCall> part = value -> new RefundCall(
                Ids.next(),
                call.reference(),
                paymentId,
                new Money(new BigDecimal(value), amount.currency()),
                null,
                AGE);
        RefundCall second = part.apply("100.00");

        assertThat(ask(() -> adapter.refund(part.apply("49.90")))).isInstanceOf(Outcome.Taken.class);
        provider.suffer(Fault.NO_ANSWER_AFTER_ACTING);
        assertThat(ask(() -> adapter.refund(second))).isInstanceOf(Outcome.Unknown.class);
        assertThat(ask(() -> adapter.lookUpRefund(second))).isInstanceOf(Outcome.Taken.class);
        assertThat(provider.refunded)
                .map(written -> written.replaceAll("\\D", ""))
                .containsExactly("4990", "10000");
    }

    @Test
    void capturesPartOfOneHoldAndReleasesAnother() {
        assumeTrue(can(Capabilities.Feature.HOLD), "It makes no holds");
        Money part = new Money(new BigDecimal("100.50"), amount.currency());
        ChargeCall toCapture = held(part);
        ChargeCall toRelease = held(amount);
        assertThat(provider.taken).isEmpty();

        assertThat(ask(() -> adapter.capture(toCapture)))
                .isInstanceOfSatisfying(
                        Outcome.Taken.class, taken -> assertThat(taken.amount()).isEqualTo(part));
        assertThat(List.of(ask(() -> adapter.release(toRelease)), ask(() -> adapter.release(toRelease))))
                .containsOnly(new Outcome.Released());
        assertThat(provider.taken).hasSize(1);
    }

    @Test
    void aCheckoutIsPaidOnceAndItsCardCanBeChargedAgain() {
        CheckoutCall call = checkout();
        String id = await(adapter.openCheckout(call)).providerCheckoutId();
        assertThat(ask(() -> adapter.checkoutResult(call, id))).isEqualTo(Outcome.NOT_FOUND);

        provider.pay(id);
        Outcome.Taken paid = (Outcome.Taken) ask(() -> adapter.checkoutResult(call, id));

        assertThat(paid.amount()).isEqualTo(amount);
        assertThat(ask(() -> adapter.checkoutResult(call, id))).isEqualTo(paid);
        assertThat(provider.taken)
                .containsExactly(onTheWire.get(amount.currency().getCurrencyCode()));
        assertThat(paid.card() == null ? null : paid.card().token())
                .isEqualTo(call.saveCard() ? provider.token(Card.GOOD) : null);
    }

    @Test
    void savesACardWithoutTakingMoney() {
        assumeTrue(can(Capabilities.Feature.CARD_SETUP), "It has no page for that");
        CardSetupCall call = new CardSetupCall(Ids.next(), BUYER, "https://billing.example.com/return");
        String id = await(adapter.openCardSetup(call)).providerCheckoutId();
        assertThat(await(adapter.cardSetupResult(id))).isEmpty();
        provider.enterCard(id);
        assertThat(await(adapter.cardSetupResult(id)))
                .map(Outcome.SavedCard::token)
                .contains(provider.token(Card.GOOD));
        assertThat(provider.taken).isEmpty();
    }

    @Test
    void believesOnlyTheProvidersOwnCallbacks() {
        CheckoutCall call = checkout();
        StandIn.Message real = provider.pay(await(adapter.openCheckout(call)).providerCheckoutId());
        String altered = real.body().replace(call.reference().toString().substring(0, 8), "00000000");

        assertThat(verify(real).reference()).isEqualTo(call.reference());
        for (StandIn.Message forged : List.of(
                new StandIn.Message(real.headers(), altered),
                new StandIn.Message(Map.of(), "{}"),
                new StandIn.Message(real.headers(), ""))) {
            assertThatThrownBy(() -> verify(forged)).hasMessageContaining("not signed");
        }
    }

    /** 149.90 bears a fee of 4.73. */
    @Test
    void listsADaysTransactionsOverSeveralPagesUnderIdsThatStay() {
        RefundCall ours = refundOfAPayment();
        ask(() -> adapter.refund(ours));
        provider.refundInPanel(ours.providerPaymentId(), "10.00");
        LocalDate day = provider.today;
        provider.today = day.plusDays(1);
        charge(call(Card.GOOD, amount, false));

        List<ListedTransaction> listed = transactionsOf(day);

        assertThat(listed)
                .map(row -> row.kind().code() + " " + row.amount().amount() + " "
                        + row.fee().amount())
                .containsExactly("payment 149.90 4.73", "refund -10.00 0.00", "refund -10.00 0.00");
        assertThat(listed).map(ListedTransaction::providerPaymentId).containsOnly(ours.providerPaymentId());
        assertThat(listed).map(ListedTransaction::id).doesNotHaveDuplicates();
        assertThat(transactionsOf(day)).isEqualTo(listed);
        assertThat(transactionsOf(day.minusDays(1))).isEmpty();
    }

    @Test
    void listsAPayoutOnceAndNotAsATransaction() {
        charge(call(Card.GOOD, amount, false));
        LocalDate day = provider.today.plusDays(2);
        provider.today = day;
        provider.payOut(amount.currency().getCurrencyCode());

        List<ListedPayout> payouts =
                new ArrayList<>(await(adapter.reports().payouts(new Period(day.minusDays(30), day), ZONE)));
        pagesOf(day).forEach(page -> payouts.addAll(page.payouts()));

        assertThat(payouts)
                .map(payout -> payout.date() + " " + payout.amount().amount() + " " + payout.failed())
                .containsExactly(day + " 145.17 false");
        assertThat(transactionsOf(day)).isEmpty();
    }

    @Test
    void listsAPaymentsRefundsAndTellsAbonesFromThePanels() {
        RefundCall ours = refundOfAPayment();
        ask(() -> adapter.refund(ours));
        provider.refundInPanel(ours.providerPaymentId(), "25.50");

        List<Callback.RefundNews> listed =
                await(adapter.reports().refundsOf(ours.chargeReference(), ours.providerPaymentId()));

        assertThat(listed)
                .map(refund -> refund.reference() + " " + refund.amount().amount())
                .containsExactly(ours.reference() + " 10.00", "null 25.50");
        assertThat(listed).map(Callback.RefundNews::providerRefundId).doesNotHaveDuplicates();
        assertThat(listed).allMatch(refund -> refund.outcome() instanceof Outcome.Taken);
    }

    @Test
    void aReportThatIsRefusedIsNotAnEmptyOne() {
        assertThatThrownBy(() -> await(stranger().reports().transactions(provider.today, ZONE, null)))
                .hasMessageContaining("cannot be read");
    }

    protected List<ListedTransaction> transactionsOf(LocalDate day) {
        return pagesOf(day).stream()
                .flatMap(page -> page.transactions().stream())
                .toList();
    }

    private List<Listing> pagesOf(LocalDate day) {
        List<Listing> pages = new ArrayList<>();
        String next = null;
        do {
            pages.add(await(adapter.reports().transactions(day, ZONE, next)));
            next = pages.get(pages.size() - 1).next();
        } while (next != null);
        return pages;
    }

    private CardProvider stranger() {
        return connect(provider.credentials().keySet().stream().collect(toMap(name -> name, name -> "wrong")));
    }

    protected boolean tellsOfItsAccount() {
        return true;
    }

    protected RefundCall refundOfAPayment() {
        ChargeCall call = call(Card.GOOD, amount, false);
        return new RefundCall(
                Ids.next(),
                call.reference(),
                ((Outcome.Taken) charge(call)).providerId(),
                new Money(BigDecimal.TEN, amount.currency()),
                null,
                AGE);
    }

    protected void aLapsedHoldIsReleased() {
        ChargeCall hold = held(amount);
        provider.lapse(hold.providerId());

        assertThat(List.of(ask(() -> adapter.lookUp(hold)), ask(() -> adapter.capture(hold))))
                .containsOnly(new Outcome.Released());
    }

    protected Callback.News verify(StandIn.Message message) {
        return await(adapter.verify(new Callback(message.headers(), message.body())));
    }

    private CardProvider connect(Map<String, String> credentials) {
        return connect.apply(new ProviderHttp(
                WebClient.create(vertx, new WebClientOptions().setIdleTimeout(3)),
                provider.url(),
                true,
                credentials,
                Unis::done));
    }

    private boolean can(Capabilities.Feature feature) {
        return adapter.capabilities().features().contains(feature);
    }

    private CheckoutCall checkout() {
        return checkout(1);
    }

    protected CheckoutCall checkout(int mostInstalments) {
        return new CheckoutCall(
                Ids.next(),
                Ids.next(),
                amount,
                "Fatura 1",
                BUYER,
                "203.0.113.5",
                can(Capabilities.Feature.SAVE_CARD),
                mostInstalments,
                "https://billing.example.com/return");
    }

    protected ChargeCall held(Money toTake) {
        ChargeCall hold = call(Card.GOOD, amount, true);
        return hold.withAmount(toTake).withProviderId(((Outcome.Held) charge(hold)).providerId());
    }

    protected ChargeCall call(Card card, Money money, boolean hold) {
        return new ChargeCall(Ids.next(), null, money, provider.token(card), hold, BUYER, "203.0.113.5", null, AGE);
    }

    protected Outcome charge(ChargeCall call) {
        return ask(() -> adapter.charge(call));
    }

    protected Outcome ask(Supplier<Uni<Outcome>> call) {
        return await(adapter.ask(call));
    }

    protected static <T> T await(Uni<T> answer) {
        return answer.await().atMost(Duration.ofMinutes(1));
    }
}
