package dev.abone.subscription.features.customer;

import dev.abone.contracts.peer.AccountClues;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Finds the customers whose account numbers a bank statement names, and their periods that were paid before Abone. */
@Internal
@PermitAll
@Path("/internal/account-clues")
public class InternalAccountClueResource {
    private static final String HOLDERS = """
            select name_key(s.account_no) as account_key, s.customer_id, c.name as customer_name
            from site s join customer c on c.id = s.customer_id
            where name_key(s.account_no) = any($1::text[]) and s.deleted_at is null and c.deleted_at is null and c.erased_at is null""";

    private static final String TICKS = """
            select s.customer_id, name_key(site.account_no) as account_key, p.start, p."end", p.currency,
                (p.paid_before ->> 'subtotal')::numeric + (p.paid_before ->> 'tax')::numeric as total,
                coalesce((select max(date) from import where purpose = 'run'), p."end") as ticked_by
            from subscription s join period p on p.subscription_id = s.id left join site on site.id = s.site_id
            where s.customer_id = any($1) and p.paid_before is not null and p.state = 'billed' and p."end" >= $2 and p.start <= $3
            order by p.start""";

    private final Database database;

    InternalAccountClueResource(Database database) {
        this.database = database;
    }

    @POST
    public Uni<AccountClues.Found> find(AccountClues clues) {
        return database.query(AccountClues.Holder.class, HOLDERS, (Object)
                        clues.accountKeys().toArray(String[]::new))
                .chain(holders -> ticks(clues, holders).map(ticks -> new AccountClues.Found(holders, ticks)));
    }

    private Uni<List<AccountClues.Tick>> ticks(AccountClues clues, List<AccountClues.Holder> holders) {
        Set<UUID> customerIds = new HashSet<>(clues.customerIds());
        holders.forEach(holder -> customerIds.add(holder.customerId()));
        return database.query(
                AccountClues.Tick.class,
                TICKS,
                customerIds,
                clues.days().start(),
                clues.days().end());
    }
}
