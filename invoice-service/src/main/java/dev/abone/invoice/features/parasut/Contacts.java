package dev.abone.invoice.features.parasut;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.invoice.rules.fiscal.FiscalParty;
import dev.abone.invoice.rules.parasut.ParasutPayloads;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.job.Blocking;
import dev.abone.values.input.TaxNumbers;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives each customer their contact at Paraşüt, where nothing makes a name unique and no field is meant for our id. */
@Singleton
class Contacts {
    private static final String REMEMBER = """
            insert into parasut_contact values ($1, $2, $3)
            on conflict (id) do update set company_id = excluded.company_id, contact_id = excluded.contact_id""";

    public record Stored(String contactId) {}

    private final Database database;
    private final ParasutApi api;

    Contacts(Database database, ParasutApi api) {
        this.database = database;
        this.api = api;
    }

    String idFor(ParasutAccount account, UUID customerId, FiscalParty buyer) {
        // Many buyers share a placeholder, and some a name too, so theirs carries our id as its short name.
        String mark = TaxNumbers.isPlaceholder(buyer.taxNumber()) ? customerId.toString() : null;
        Optional<JsonNode> known = remembered(account, customerId)
                .flatMap(id -> api.read(account, "/contacts/" + id))
                .filter(contact -> has(contact.path("attributes"), "tax_number", buyer.taxNumber()));
        if (known.isPresent()) {
            String id = known.get().path("id").asText();
            if (mark != null && !has(known.get().path("attributes"), "name", buyer.name())) {
                api.update(account, "/contacts/" + id, ParasutPayloads.changedContact(id, buyer, mark));
            }
            return id;
        }
        String id = search(account, buyer, mark)
                .orElseGet(() -> api.create(account, "/contacts", ParasutPayloads.contact(buyer, mark), () -> {}));
        Blocking.await(database.execute(REMEMBER, customerId, account.companyId(), id));
        return id;
    }

    private Optional<String> remembered(ParasutAccount account, UUID customerId) {
        return Blocking.await(database.query(
                        Stored.class,
                        "select contact_id from parasut_contact where id = $1 and company_id = $2",
                        customerId,
                        account.companyId()))
                .stream()
                .findFirst()
                .map(Stored::contactId);
    }

    /** A list leaves archived contacts out unless it is asked for them. */
    private Optional<String> search(ParasutAccount account, FiscalParty buyer, @Nullable String mark) {
        Map<String, String> current = mark == null
                ? Map.of("tax_number", buyer.taxNumber())
                : Map.of("tax_number", buyer.taxNumber(), "name", buyer.name());
        Map<String, String> archived = new HashMap<>(current);
        archived.put("archived", "true");
        Predicate<JsonNode> isTheirs = found ->
                has(found, "tax_number", buyer.taxNumber()) && (mark == null || has(found, "short_name", mark));
        return api.findId(account, "/contacts", current, isTheirs)
                .or(() -> api.findId(account, "/contacts", archived, isTheirs));
    }

    private static boolean has(JsonNode attributes, String name, String value) {
        return attributes.path(name).asText("").equals(value);
    }
}
