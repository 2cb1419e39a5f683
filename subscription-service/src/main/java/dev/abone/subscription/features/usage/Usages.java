package dev.abone.subscription.features.usage;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.usagecredit.CreditMovement;
import dev.abone.subscription.rules.usage.Allowance;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.Timelines;
import dev.abone.subscription.storage.UsageCreditLedger;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Draws on quota and credits under the customer's row lock, so that racing requests cannot overdraw them. */
final class Usages {
    static final Table<Usage> TABLE = Table.of("usage", Usage.class);

    /** One round trip: the product asks on every one of its own requests. */
    private static final String ALLOWANCE =
            Timelines.SUBSCRIPTIONS.selectAnd("""
            , %s, q.period_number, q.used,
                coalesce((select balance_after from credit_movement where customer_id = c.id order by seq desc limit 1), 0) as credits
            from customer c
                left join subscription t on t.customer_id = c.id and %s
                left join lateral (select * from quota_use where subscription_id = t.id order by period_number desc limit 1) q on true
            where c.id = $1 order by t.id""".formatted(BusinessClock.SANDBOX_DATE, Timelines.LIVE));

    private static final String USE_QUOTA = """
            insert into quota_use as q values ($1, $2, $3)
            on conflict (subscription_id, period_number) do update set used = q.used + $3""";

    public record UsageInput(
            @NotNull @Min(1) @Max(Limits.UNITS) Long quantity,

            @Schema(description = "Your own id for this use. Sending it again draws nothing more.")
            @Size(min = 1, max = Limits.NAME)
            @Nullable
            String reference,

            @Size(max = Limits.LINE) @Nullable String description)
            implements Input {}

    private Usages() {}

    static Uni<Allowance> allowance(Sql sql, Caller caller, UUID customerId, Function<Row, LocalDate> today) {
        return sql.rows(ALLOWANCE, customerId).map(rows -> {
            if (rows.size() == 0 || !caller.mayReach(customerId)) {
                throw Problem.notFound("customer", customerId);
            }
            List<Subscription> subscriptions = new ArrayList<>();
            List<Allowance.QuotaUse> uses = new ArrayList<>();
            for (Row row : rows) {
                if (row.getUUID(0) != null) {
                    subscriptions.add(Timelines.SUBSCRIPTIONS.read(row));
                }
                if (row.getLong("used") != null) {
                    uses.add(new Allowance.QuotaUse(
                            row.getUUID(0), row.getInteger("period_number"), row.getLong("used")));
                }
            }
            Row any = rows.iterator().next();
            return new Allowance(subscriptions, uses, any.getLong("credits"), today.apply(any));
        });
    }

    static Uni<UsageView> record(Tx tx, UUID customerId, UsageInput input) {
        return tx.lock(Customers.TABLE, customerId)
                .chain(() -> tx.first(TABLE, "customer_id = $1 and reference = $2", customerId, input.reference()))
                .chain(earlier ->
                        earlier.isPresent() ? Unis.of(sameAs(earlier.get(), input)) : draw(tx, customerId, input))
                .chain(usage -> shown(tx, usage));
    }

    /** Quota goes back to the period that it was drawn from. Returning twice gives nothing more. */
    static Uni<UsageView> giveBack(Tx tx, UUID customerId, UUID id) {
        return tx.lock(Customers.TABLE, customerId)
                .chain(() -> tx.first(TABLE, "id = $1 and customer_id = $2", id, customerId))
                .map(found -> found.orElseThrow(() -> Problem.notFound("usage", id)))
                .chain(usage -> usage.returnedAt() != null
                        ? Unis.of(usage)
                        : move(tx, tx.change(TABLE, usage, usage.withReturnedAt(tx.now()), "usage.returned"), -1))
                .chain(usage -> shown(tx, usage));
    }

    private static Uni<Usage> draw(Tx tx, UUID customerId, UsageInput input) {
        return allowance(tx, tx.caller(), customerId, row -> tx.today()).chain(allowance -> {
            List<Allowance.QuotaUse> parts = allowance.draw(input.quantity());
            long fromCredits = input.quantity()
                    - parts.stream().mapToLong(Allowance.QuotaUse::used).sum();
            Usage usage = new Usage(
                    Ids.next(),
                    1,
                    customerId,
                    tx.today(),
                    input.quantity(),
                    parts,
                    fromCredits,
                    input.reference(),
                    input.description(),
                    null,
                    tx.now());
            return move(tx, tx.create(TABLE, usage, "usage.recorded"), 1);
        });
    }

    private static Uni<Usage> move(Tx tx, Usage usage, int sign) {
        CreditMovement.Reason reason = sign > 0 ? CreditMovement.Reason.USAGE : CreditMovement.Reason.USAGE_RETURNED;
        return Unis.inTurn(
                        usage.quotaParts(),
                        part -> tx.execute(USE_QUOTA, part.subscriptionId(), part.periodNumber(), sign * part.used()))
                .chain(() -> UsageCreditLedger.move(
                        tx, usage.customerId(), -sign * usage.fromCredits(), reason, usage.id(), usage.description()))
                .replaceWith(usage);
    }

    private static Usage sameAs(Usage earlier, UsageInput input) {
        if (earlier.quantity() != input.quantity()) {
            throw Problem.invalid("reference", "was already used for a quantity of " + earlier.quantity())
                    .coded("reference_reused");
        }
        return earlier;
    }

    private static Uni<UsageView> shown(Tx tx, Usage usage) {
        return allowance(tx, tx.caller(), usage.customerId(), row -> tx.today())
                .map(left -> UsageView.of(usage, Optional.of(left)));
    }
}
