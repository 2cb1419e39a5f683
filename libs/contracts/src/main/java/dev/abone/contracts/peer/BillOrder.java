package dev.abone.contracts.peer;

import dev.abone.contracts.event.BillData;
import dev.abone.values.code.Coded;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a subscription asks of the invoice service on a day, as its events do. Carrying one out twice changes nothing.
 *
 * @param reason why it is withdrawn
 */
public record BillOrder(
        Kind kind, BillData bill, LocalDate on, @Nullable String reason) {
    @Schema(name = "BillOrderKind")
    public enum Kind implements Coded {
        INVOICE,
        CREDIT,
        WITHDRAW
    }
}
