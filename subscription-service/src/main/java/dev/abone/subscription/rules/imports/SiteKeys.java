package dev.abone.subscription.rules.imports;

import static java.util.Objects.requireNonNullElse;

import dev.abone.subscription.model.customer.Site;
import dev.abone.values.text.TextFolding;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What makes two of a customer's sites the same. */
public final class SiteKeys {
    private SiteKeys() {}

    /** The account number; and the name with that number less its leading zeros, as Excel drops those when it saves a CSV again. */
    public static Stream<String> of(@Nullable String accountNo, String name) {
        String number = String.join("-", TextFolding.words(requireNonNullElse(accountNo, "")));
        String loose = TextFolding.key(name) + "/" + number.replaceFirst("^0+(?=\\d+$)", "");
        return number.isEmpty() ? Stream.of(loose) : Stream.of(number, loose);
    }

    /** The customer's site that a row means: the same one, or else one of that name where either has no number. */
    static Optional<Site> among(List<Site> sites, SheetRow row) {
        return of(row.accountNo(), row.site())
                .flatMap(key -> sites.stream()
                        .filter(site -> of(site.accountNo(), site.name()).anyMatch(key::equals)))
                .findFirst()
                .or(() -> sites.stream()
                        .filter(site -> (site.accountNo() == null || row.accountNo() == null)
                                && TextFolding.key(site.name()).equals(TextFolding.key(row.site())))
                        .findFirst());
    }
}
