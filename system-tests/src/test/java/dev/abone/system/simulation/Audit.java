package dev.abone.system.simulation;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Holds what Abone shows against what the simulation knows, and against the provider's own record. */
record Audit(World world) {
    private static final Set<String> FUNDS =
            Set.of("cash", "bank", "provider_clearing", "other_funds", "provider_fees");

    void all() {
        world.admin.get("/v1/system/backlog").has("{pending: 0, parked: 0}");
        world.admin.get("/v1/system/reconciliation").has("{discrepancies: []}");
        world.contracts.forEach(this::wasInvoicedByTheRules);
        world.otherSubscriptions.forEach(this::isBilledForNoDayTwice);
        List<Answer> taken = world.admin.all("/v1/sandbox/charges?limit=200");
        List<Answer> givenBack = world.admin.all("/v1/sandbox/charges?refunds=true&limit=200");
        for (String currency : List.of("TRY", "EUR")) {
            world.everyone.forEach(party -> everyKurusIsAccountedFor(party, currency, taken, givenBack));
        }
    }

    /** A period that has started and is not due yet may or may not have its invoice. */
    private void wasInvoicedByTheRules(String id, Contract contract) {
        List<Contract.Expected> expected = contract.invoices().stream()
                .filter(invoice -> !invoice.due().isAfter(world.today))
                .toList();
        Set<String> open = contract.invoices().stream()
                .filter(invoice -> invoice.due().isAfter(world.today))
                .map(invoice -> invoice.start().toString())
                .collect(toSet());
        assertThat(world.admin.all("/v1/invoices?limit=200&subscription_id=" + id).stream()
                        .filter(invoice ->
                                !LocalDate.parse(invoice.text("due_date")).isAfter(world.today)
                                        && !open.contains(invoice.text("period.start")))
                        .map(invoice -> invoice.line("period.start", "total")))
                .as("the invoices of subscription %s", id)
                .containsExactlyInAnyOrderElementsOf(expected.stream()
                        .map(invoice -> invoice.start() + " " + invoice.total())
                        .toList());
    }

    private void isBilledForNoDayTwice(String id) {
        List<Answer> billed = world.admin.all("/v1/subscriptions/" + id + "/periods").stream()
                .filter(period -> !period.text("invoice_id").equals("null")
                        && !period.text("status").equals("skipped"))
                .toList();
        for (int i = 1; i < billed.size(); i++) {
            assertThat(billed.get(i).text("start"))
                    .as("the periods of subscription %s", id)
                    .isGreaterThan(billed.get(i - 1).text("end"));
        }
    }

    private void everyKurusIsAccountedFor(
            World.Party party, String currency, List<Answer> taken, List<Answer> givenBack) {
        Function<String, List<Answer>> their =
                list -> world.admin.all("/v1/" + list + "?limit=200&customer_id=" + party.id).stream()
                        .filter(row -> row.text("currency").equals(currency))
                        .toList();
        List<Answer> payments = their.apply("payments");
        List<Answer> refunds = their.apply("refunds");
        List<Answer> entries = their.apply("ledger/entries");
        List<Answer> invoices = their.apply("invoices").stream()
                .filter(invoice -> !invoice.text("status").equals("draft"))
                .toList();
        BigDecimal byCard = atTheProvider(taken, payments, "succeeded|refunded");
        BigDecimal refunded = atTheProvider(givenBack, refunds, "succeeded")
                .add(sum(
                        refunds,
                        "amount",
                        refund -> refund.line("provider", "status").equals("null succeeded")));
        BigDecimal kept = party.receivedByCurrency
                .getOrDefault(currency, BigDecimal.ZERO)
                .add(byCard)
                .subtract(refunded);
        assertThat(sum(entries, "amount", entry -> FUNDS.contains(entry.text("debit")))
                        .subtract(sum(entries, "amount", entry -> FUNDS.contains(entry.text("credit")))))
                .as("the money of customer %s in the ledger", party.id)
                .isEqualByComparingTo(kept);

        BigDecimal billed = sum(
                        invoices,
                        "total",
                        invoice -> invoice.text("cancelled_on").equals("null"))
                .subtract(sum(their.apply("credit-notes"), "total", any -> true));
        BigDecimal givenUp = givenUp(invoices, entries);
        BigDecimal credit = new BigDecimal(world.admin
                .get(party.path() + "/balance")
                .expect(200)
                .json()
                .at("/currencies/" + currency)
                .asText("0"));
        assertThat(credit).as("the balance of customer %s", party.id).isNotNegative();
        assertThat(sum(invoices, "balance", any -> true).subtract(credit))
                .as("what customer %s owes", party.id)
                .isEqualByComparingTo(billed.subtract(givenUp).subtract(kept));
    }

    /** A late win undoes a dispute's bad debt and a write-off in one entry, so after one only the ledger tells what is left of them. */
    private static BigDecimal givenUp(List<Answer> invoices, List<Answer> entries) {
        if (entries.stream().anyMatch(entry -> entry.line("reason", "credit").equals("dispute bad_debt"))) {
            return sum(entries, "amount", entry -> entry.text("debit").equals("bad_debt"))
                    .subtract(
                            sum(entries, "amount", entry -> entry.text("credit").equals("bad_debt")));
        }
        return sum(invoices, "amount_written_off", any -> true)
                .add(sum(
                        entries,
                        "amount",
                        entry -> entry.line("reason", "debit").equals("dispute bad_debt")));
    }

    /** What the provider moved for these records. It moved each that succeeded once, and no other. */
    private static BigDecimal atTheProvider(List<Answer> moved, List<Answer> records, String succeeded) {
        Set<String> ids = records.stream().map(Answer::id).collect(toSet());
        List<Answer> theirs = moved.stream()
                .filter(movement -> ids.contains(movement.text("payment_id")))
                .toList();
        assertThat(theirs)
                .map(movement -> movement.line("payment_id", "amount"))
                .containsExactlyInAnyOrderElementsOf(records.stream()
                        .filter(record -> record.text("provider").equals("sandbox")
                                && record.text("status").matches(succeeded))
                        .map(record -> record.line("id", "amount"))
                        .toList());
        return sum(theirs, "amount", any -> true);
    }

    private static BigDecimal sum(List<Answer> rows, String field, Predicate<Answer> which) {
        return rows.stream()
                .filter(which)
                .map(row -> new BigDecimal(row.text(field)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
