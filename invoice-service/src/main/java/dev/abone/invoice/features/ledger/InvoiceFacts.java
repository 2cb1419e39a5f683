package dev.abone.invoice.features.ledger;

import static java.util.stream.Collectors.joining;

import dev.abone.invoice.model.ledger.Account;
import dev.abone.runtime.reconcile.Facts;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Map;

@Singleton
class InvoiceFacts implements Facts {
    private static final String ACCOUNTS =
            Arrays.stream(Account.values()).map(Account::code).collect(joining("', '", "('", "')"));
    private static final String TAKEN_BACK = "reason in ('dispute', 'reversal')";
    private static final String NUMBERS = """
            select md5(prefix)::uuid as id, format('%s has %s numbers, from %s to %s', prefix, count(*), min(n), max(n)) as fact
            from (select number from invoice union all select number from credit_note) issued,
                lateral (select split_part(number, '-', 1) || '-' || split_part(number, '-', 2) as prefix, split_part(number, '-', 3)::bigint as n) parts
            where number is not null group by prefix""";

    @Override
    public Map<String, String> queries() {
        return Map.ofEntries(
                Map.entry("bills", """
                        select id, case when status in ('cancelled', 'refunded') then 'cancelled'
                            else concat_ws(' ', case when status in ('paid', 'written_off') then status else 'open' end, total, currency) end as fact
                        from invoice where subscription_id is not null"""),
                Map.entry(
                        "periods",
                        "select period_id as id, id::text as fact from invoice where period_id is not null and status not in ('cancelled', 'refunded')"),
                Map.entry(
                        "payments",
                        "select id, concat_ws(' ', to_invoice + to_balance, currency) as fact from allocation"),
                Map.entry(
                        "payment_entries",
                        "select cause_id as id, concat_ws(' ', sum(amount), min(currency)) as fact from ledger_entry where reason = 'payment' group by cause_id"),
                Map.entry("refunds", """
                        select id, concat_ws(' ', case status when 'reserved' then 'pending' when 'paid' then 'succeeded' else status end, amount, currency) as fact
                        from refund_reservation r where not exists (select from ledger_entry where cause_id = r.id and %s)""".formatted(TAKEN_BACK)),
                Map.entry(
                        "take_backs", standing(TAKEN_BACK, "credit in ('receivables', 'customer_credit', 'bad_debt')")),
                Map.entry("payouts", standing("reason = 'payout'", "credit = 'bank'")),
                Map.entry(
                        "cases",
                        "select id, concat_ws(' ', 'open for', balance, currency) as fact from invoice where status in ('pending', 'partially_paid', 'overdue')"),
                Map.entry(
                        "series",
                        "select md5(prefix)::uuid as id, format('%s has %s numbers, from 1 to %2$s', prefix, last) as fact from number_series where prefix !~ '^QUO'"),
                Map.entry("numbers", NUMBERS),
                Map.entry(
                        "owed",
                        perCustomer(
                                "select id as invoice_id, balance as amount from invoice where customer_id = c.id and status <> 'draft'")),
                Map.entry("receivables", perCustomer("""
                        select invoice_id, sum(case when debit = 'receivables' then amount else -amount end) as amount
                        from ledger_entry where customer_id = c.id and 'receivables' in (debit, credit) group by invoice_id""")),
                Map.entry("debits", side("debit")),
                Map.entry("credits", side("credit")));
    }

    /** What stands for each dispute, reversal or payout, with all its revisions. */
    private static String standing(String which, String undoing) {
        return """
        select id, concat_ws(' ', sum(amount), min(currency)) as fact
        from (select coalesce(r.subject_id, cause_id) as id, currency, case when %s then -amount else amount end as amount
            from ledger_entry e left join ledger_revision r on r.id = e.cause_id where %s) entries
        group by id having sum(amount) <> 0""".formatted(undoing, which);
    }

    private static String perCustomer(String amounts) {
        return """
                select id, coalesce((select string_agg(concat_ws(' on ', amount, invoice_id), ', ' order by invoice_id) from (%s) owed where amount <> 0), 'nothing owed') as fact
                from customer c""".formatted(amounts);
    }

    /** What a customer's entries bring to one side of the trial balance. */
    private static String side(String column) {
        return "select customer_id as id, coalesce(sum(amount) filter (where %s in %s), 0)::text as fact from ledger_entry group by customer_id"
                .formatted(column, ACCOUNTS);
    }
}
