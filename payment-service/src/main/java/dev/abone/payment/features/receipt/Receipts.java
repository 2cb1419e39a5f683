package dev.abone.payment.features.receipt;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.ReceiptData;
import dev.abone.contracts.input.Input;
import dev.abone.payment.features.debt.ChargeBlockers;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.features.payment.NewPayment;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.model.debt.Payable;
import dev.abone.payment.rules.receipt.ReceiptFiles;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Upload;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.Limits;
import dev.abone.values.input.WebLinks;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Singleton
class Receipts {
    static final Table<Receipt> TABLE = Table.of("receipt", Receipt.class);
    private static final int MOST_PER_INVOICE = 20;

    public record ReceiptLink(
            @NotNull @Size(max = Limits.URL) String url,
            @Size(max = Limits.LINE) @Nullable String note) implements Input {}

    /** What staff see on the bank statement. */
    public record ReceiptApproval(
            @Schema(description = "What the invoice still owes, by default.") @Positive @Nullable
            BigDecimal amount,

            @Schema(description = "The day that the receipt was sent, by default.") @Nullable
            LocalDate date,

            @Size(max = Limits.NAME) @Nullable String reference)
            implements Input {}

    private final Debts debts;

    Receipts(Debts debts) {
        this.debts = debts;
    }

    Uni<Receipt> submit(Tx tx, Payable payable, Upload body) {
        UUID invoiceId = payable.invoice().orElseThrow().id();
        Optional<ReceiptLink> link = body.asJson(ReceiptLink.class);
        Receipt receipt = new Receipt(
                Ids.next(),
                1,
                payable.customerId(),
                invoiceId,
                Receipt.Status.SUBMITTED,
                link.map(given -> WebLinks.given("url", given.url()).toASCIIString())
                        .orElse(null),
                link.isPresent() ? null : ReceiptFiles.typeOf(body.bytes()),
                link.map(ReceiptLink::note).orElse(null),
                null,
                null,
                tx.today(),
                null,
                tx.now());
        return debts.lock(tx, payable)
                .map(debt -> payable.amount(null, debt.owed()))
                .chain(() -> tx.list(TABLE, "invoice_id = $1", invoiceId))
                .invoke(Receipts::requireRoom)
                .invoke(() -> tx.publish(
                        ReceiptData.of(receipt.status().code()),
                        tx.create(TABLE, receipt, "receipt.submitted").asEvent()))
                .chain(() -> link.isPresent()
                        ? Unis.done()
                        : tx.execute("insert into receipt_file values ($1, $2)", receipt.id(), body.bytes()))
                .replaceWith(receipt);
    }

    /** Under the customer's lock, so the payment is recorded once however many approve. */
    Uni<Receipt> approve(Tx tx, UUID id, Payable payable, ReceiptApproval input) {
        return debts.lock(tx, payable)
                .chain(debt -> decide(tx, id, receipt -> {
                    Receipt approved = receipt.decided(Receipt.Status.APPROVED, tx.now());
                    NewPayment transfer = new NewPayment(
                            receipt.invoiceId(),
                            null,
                            CollectionMethod.BANK_TRANSFER,
                            input.amount(),
                            null,
                            requireNonNullElse(input.date(), receipt.date()),
                            input.reference(),
                            null,
                            null);
                    return approved.withPaymentId(
                            Payments.create(tx, transfer.toPayment(payable, debt.owed(), tx.today(), tx.now()))
                                    .id());
                }));
    }

    Uni<Receipt> reject(Tx tx, UUID id, String reason) {
        return decide(
                tx,
                id,
                receipt -> receipt.decided(Receipt.Status.REJECTED, tx.now()).withRejectionReason(reason));
    }

    private static Uni<Receipt> decide(Tx tx, UUID id, UnaryOperator<Receipt> decision) {
        tx.wake(ProviderWork.class);
        return tx.edit(TABLE, id, decision)
                .invoke(decided -> tx.publish(ReceiptData.of(decided.status().code()), decided.asEvent()));
    }

    private static void requireRoom(List<Receipt> earlier) {
        if (earlier.stream().anyMatch(receipt -> receipt.status() == Receipt.Status.SUBMITTED)) {
            throw Problem.conflict(ChargeBlockers.RECEIPT, "A receipt for this invoice is waiting for review.");
        }
        if (earlier.size() >= MOST_PER_INVOICE) {
            throw Problem.conflict("too_many_receipts", "An invoice can have " + MOST_PER_INVOICE + " receipts.");
        }
    }
}
