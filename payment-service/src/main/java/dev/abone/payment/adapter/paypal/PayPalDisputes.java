package dev.abone.payment.adapter.paypal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Reads what a case at PayPal has come to, and what of it the seller paid. */
final class PayPalDisputes {
    private PayPalDisputes() {}

    /** Such refunds are announced, and booked, by themselves. */
    static List<String> refundsNamedBy(JsonNode dispute) {
        return dispute.at("/refund_details/transactions")
                .valueStream()
                .map(refund -> refund.path("id").asText())
                .toList();
    }

    /** The outcome says who was right, and the movements say who paid. PayPal may repay a buyer out of its own pocket. */
    static Callback.DisputeNews news(JsonNode dispute, List<Money> namedRefunds) {
        JsonNode outcome = dispute.path("dispute_outcome");
        Money amount = PayPalAnswers.money(dispute.path("dispute_amount"));
        Money buyerGot = outcome.has("amount_refunded") ? PayPalAnswers.money(outcome.path("amount_refunded")) : amount;
        Money notRefunded = buyerGot.minus(Money.sum(amount.currency(), namedRefunds, refund -> refund));
        Optional<Money> sellerPaid = paidBySeller(dispute, amount);
        Dispute.Status status = switch (outcome.path("outcome_code").asText()) {
            case "RESOLVED_SELLER_FAVOUR", "DENIED" -> Dispute.Status.WON;
            case "RESOLVED_WITH_PAYOUT" ->
                sellerPaid.filter(Money::isPositive).isPresent() ? Dispute.Status.LOST : Dispute.Status.WON;
            case "RESOLVED_BUYER_FAVOUR", "ACCEPTED" -> {
                if (outcome.path("outcome_reason").asText().equals("SELLER_ISSUED_REFUND")
                        || !notRefunded.isPositive()) {
                    yield Dispute.Status.REFUNDED;
                }
                yield sellerPaid.orElse(amount).isPositive() ? Dispute.Status.LOST : Dispute.Status.WON;
            }
            case "CANCELED_BY_BUYER", "NONE" -> Dispute.Status.WITHDRAWN;
            default -> Dispute.Status.OPEN;
        };
        String due = dispute.path("seller_response_due_date").asText();
        return new Callback.DisputeNews(
                dispute.path("dispute_id").asText(),
                dispute.at("/disputed_transactions/0/seller_transaction_id").asText(),
                amount,
                dispute.path("reason").asText(),
                due.length() < 10 ? null : LocalDate.parse(due.substring(0, 10)),
                status,
                sellerPaid.map(notRefunded::min).orElse(notRefunded));
    }

    /** Empty where PayPal lists no settlement, or one in another currency. */
    private static Optional<Money> paidBySeller(JsonNode dispute, Money amount) {
        List<JsonNode> settlements = dispute.path("fund_movements")
                .valueStream()
                .filter(movement -> movement.path("reason").asText().equals("DISPUTE_SETTLEMENT"))
                .toList();
        List<Money> sellers = settlements.stream()
                .filter(movement -> movement.path("party").asText().equals("SELLER"))
                .map(movement -> movement.path("type").asText().equals("DEBIT")
                        ? PayPalAnswers.unsigned(movement.path("amount"))
                        : PayPalAnswers.unsigned(movement.path("amount")).negate())
                .toList();
        return (settlements.isEmpty()
                        || sellers.stream().anyMatch(part -> !part.currency().equals(amount.currency())))
                ? Optional.empty()
                : Optional.of(Money.sum(amount.currency(), sellers, part -> part));
    }
}
