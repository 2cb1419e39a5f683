package dev.abone.payment.adapter.iyzico;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.payment.adapter.ProviderContract;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.standin.IyzicoStandIn;
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IyzicoTest extends ProviderContract<IyzicoStandIn> {
    IyzicoTest() {
        super(new IyzicoStandIn(), wire -> new Iyzico(wire, null), Map.of("TRY", "149.90 TRY", "USD", "149.90 USD"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"INIT_THREEDS", "CALLBACK_THREEDS", "INIT_BANK_TRANSFER", "PENDING_CREDIT"})
    void aFormsPaymentUnderWayIsPending(String status) {
        assertThat(paidOnTheForm(1, payment -> payment.put("paymentStatus", status)))
                .isEqualTo(new Outcome.Pending("1000"));
    }

    @Test
    void instalmentsSettleThePriceAndTheirSurchargeGoesTowardsTheFee() {
        Outcome.Taken paid = (Outcome.Taken) paidOnTheForm(
                7,
                payment -> payment.put("paidPrice", new BigDecimal("160.00"))
                        .put("iyziCommissionRateAmount", new BigDecimal("14.40")));

        assertThat(provider.lastOrder.path("enabledInstallments")).hasToString("[1,2,3,6]");
        assertThat(List.of(paid.amount(), paid.fee())).containsExactly(amount, Money.of("4.55", "TRY"));
    }

    @Test
    void aHoldIsOverAfter25Days() {
        ChargeCall hold = held(amount);
        assertThat(Stream.of(24, 26).map(days -> ask(() -> adapter.lookUp(hold.withAge(Duration.ofDays(days))))))
                .containsExactly(new Outcome.Held(hold.providerId()), new Outcome.Released());
    }

    @ParameterizedTest
    @CsvSource({
        "10217, , NEEDS_CUSTOMER",
        "5167, , NEEDS_CUSTOMER",
        "10043, RENAMED, HARD",
        "6001, , HARD",
        "10005, DO_NOT_HONOUR, SOFT",
        "2, , Unknown",
        "10241, , Unknown",
        "11, , NotDone",
        "5010, , NotDone",
        "1009, , NotDone",
        "10221, NOT_PERMITTED_TO_FOREIGN_CARD, NotDone"
    })
    void anErrorIsKnownByItsCodeOrItsGroup(String code, String group, String expected) {
        Outcome outcome = IyzicoErrors.of(
                Json.MAPPER.createObjectNode().put("errorCode", code).put("errorGroup", group));
        assertThat(
                        outcome instanceof Outcome.Declined declined
                                ? declined.kind().name()
                                : outcome.getClass().getSimpleName())
                .isEqualTo(expected);
    }

    private Outcome paidOnTheForm(int mostInstalments, Consumer<ObjectNode> edit) {
        CheckoutCall call = checkout(mostInstalments);
        String token = await(adapter.openCheckout(call)).providerCheckoutId();
        provider.pay(token, edit);
        return ask(() -> adapter.checkoutResult(call, token));
    }
}
