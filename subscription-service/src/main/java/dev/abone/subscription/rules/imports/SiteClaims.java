package dev.abone.subscription.rules.imports;

import dev.abone.sheets.Misread;
import dev.abone.subscription.model.customer.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** A site belongs to the first row that means it. Two rows that differ in the file can find one site, by its number and by its name. */
public final class SiteClaims {
    /** @param made whether that row made the site */
    public record Claim(UUID siteId, int sheetRow, boolean made) {}

    private final Map<UUID, Claim> bySite = new HashMap<>();
    private final List<Claim> added = new ArrayList<>();

    /** @param earlier of the file's earlier batches */
    public SiteClaims(List<Claim> earlier) {
        earlier.forEach(claim -> bySite.put(claim.siteId(), claim));
    }

    /** Those of this batch. */
    public List<Claim> added() {
        return List.copyOf(added);
    }

    /** A site that an earlier row made is not found by its name, so it does not matter where a batch ends. */
    boolean mayBeMeant(Site site, SheetRow row) {
        Claim claim = bySite.get(site.id());
        return claim == null || !claim.made() || Objects.equals(site.accountNo(), row.accountNo());
    }

    void claim(Site site, SheetRow row, boolean made) {
        Claim claim = new Claim(site.id(), row.row(), made);
        Claim earlier = bySite.putIfAbsent(site.id(), claim);
        if (earlier != null) {
            throw new Misread("means the same site as row " + earlier.sheetRow()
                    + ": remove one of the two, or give each site its own name and account number");
        }
        added.add(claim);
    }
}
