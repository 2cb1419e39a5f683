package dev.abone.payment.features.statement;

import static java.util.stream.Collectors.toSet;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.rules.matching.Clues;
import dev.abone.payment.rules.matching.Payers;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import java.util.Set;
import java.util.UUID;
import java.util.stream.StreamSupport;

/** The IBANs that customers pay from: those that staff entered, and those learned from lines that staff confirmed. */
final class PayerIbans {
    private static final String OWN =
            "select iban from bank_account where iban is not null union select iban from statement_account";

    /** A line whose payments have all been reversed has taught nothing. */
    private static final String KNOWN = """
            select * from (
                select i.customer_id, i.iban, concat(l.payer_name, ' ', l.text) from payer_iban i join bank_line l on l.id = i.line_id
                where exists (select from bank_link k join payment p using (id) where k.line_id = l.id and p.status <> 'reversed')
                union select customer_id, iban, null from payment_method where iban is not null and deleted_at is null
            ) known where iban not in (""" + OWN + ")";

    private PayerIbans() {}

    static Uni<Void> addTo(Payers payers, Sql sql) {
        return sql.rows(KNOWN)
                .invoke(rows -> rows.forEach(row -> payers.addIban(row.getUUID(0), row.getString(1), row.getString(2))))
                .replaceWithVoid();
    }

    static Uni<Void> noteOwn(Sql sql, Set<String> ibans) {
        return sql.execute("insert into statement_account select unnest($1::text[]) on conflict do nothing", (Object)
                ibans.toArray(String[]::new));
    }

    /** A transfer for several customers teaches nothing. */
    static Uni<Void> learn(Tx tx, BankLine line, Set<UUID> customerIds) {
        return customerIds.size() > 1
                ? Unis.done()
                : tx.rows(OWN)
                        .map(rows -> StreamSupport.stream(rows.spliterator(), false)
                                .map(row -> row.getString(0))
                                .collect(toSet()))
                        .chain(own -> Unis.inTurn(
                                Clues.of(line).payersIban(line, own).stream().toList(),
                                iban -> tx.execute(
                                        "insert into payer_iban values (gen_random_uuid(), $1, $2, $3) on conflict (customer_id, iban) do nothing",
                                        line.customerId(),
                                        iban,
                                        line.id())));
    }

    static Uni<Void> unlearn(Tx tx, BankLine line) {
        return tx.execute("delete from payer_iban where line_id = $1", line.id());
    }
}
