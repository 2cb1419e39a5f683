package dev.abone.invoice.features.payment;

import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.contracts.peer.Lookalikes;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Finds the invoices that the lines of a bank statement may be for. */
@Internal
@PermitAll
@Path("/internal/invoice-clues")
public class InternalClueResource {
    private static final String KEYED = """
            with keyed as not materialized (
                select *, lower(regexp_replace(translate(site ->> 'account_no', 'ÇĞİÖŞÜçğıöşü', 'CGIOSUcgiosu'), '[^A-Za-z0-9]', '', 'g')) as account_key from invoice),
            owed as materialized (
                select id, number, customer_id, balance, account_key from keyed where status in ('pending', 'partially_paid', 'overdue', 'collections'))
            """;

    /** A customer who is named by one of their account numbers is found with all their open invoices. */
    private static final String FOUND = KEYED + """
            , sole as (select (array_agg(id))[1] as id from owed where balance = any($4::text[]::numeric[]) group by balance having count(*) = 1),
            wanted as (
                select id from owed where customer_id = any($3) or customer_id in (select customer_id from owed where account_key = any($2::text[]))
                union select id from sole union select unnest($5::uuid[]) union select id from invoice where number = any($1::text[]))
            select id, number, customer_id, buyer ->> 'name' as customer_name, account_key, least(issue_date, due_date) as expected_from,
                period ->> 'start' as period_start, id in (select id from sole) as sole_amount
            from wanted join keyed using (id) order by due_date, number""";

    private static final String LOOKALIKES = KEYED + """
            select key, o.customer_id, i.buyer ->> 'name' as customer_name, o.balance
            from owed o cross join lateral (values (o.number), (o.account_key)) k (key) join unnest($1::text[]) wanted (key) using (key)
                join invoice i on i.id = o.id""";

    private final Database database;

    InternalClueResource(Database database) {
        this.database = database;
    }

    @POST
    public Uni<List<InvoiceClues.Found>> find(InvoiceClues clues) {
        return database.query(
                InvoiceClues.Found.class,
                FOUND,
                clues.numbers().toArray(String[]::new),
                clues.accountKeys().toArray(String[]::new),
                clues.customerIds(),
                clues.amounts().toArray(String[]::new),
                clues.paidIds());
    }

    @POST
    @Path("/lookalikes")
    public Uni<List<Lookalikes.Found>> lookalikes(Lookalikes wanted) {
        return database.query(
                Lookalikes.Found.class, LOOKALIKES, (Object) wanted.keys().toArray(String[]::new));
    }
}
