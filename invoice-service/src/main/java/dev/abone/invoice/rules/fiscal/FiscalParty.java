package dev.abone.invoice.rules.fiscal;

import dev.abone.contracts.event.CustomerData;
import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.model.invoice.Party;
import dev.abone.values.input.TaxNumbers;
import dev.abone.values.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A party with all that a fiscal document must say of it. */
public record FiscalParty(
        String name,
        String taxNumber,
        @Nullable String taxOffice,
        @Nullable String address,
        String district,
        String city,
        String country,
        @Nullable String email,
        @Nullable String phone) {

    /** As on the invoice, with what that lacks taken from the party as it is now. All that is still missing is named. */
    public static List<FiscalParty> sellerAndBuyer(
            Party seller, Company company, Party buyer, CustomerData customer, FiscalSettings settings) {
        List<Problem.FieldError> missing = new ArrayList<>();
        List<FiscalParty> parties = List.of(
                of("company", seller, company.asParty(), null, missing), buyer(buyer, customer, settings, missing));
        requireNone(missing);
        return parties;
    }

    public static FiscalParty buyer(Party buyer, CustomerData customer, FiscalSettings settings) {
        List<Problem.FieldError> missing = new ArrayList<>();
        FiscalParty party = buyer(buyer, customer, settings, missing);
        requireNone(missing);
        return party;
    }

    public boolean isPerson() {
        return TaxNumbers.isPersonal(taxNumber);
    }

    public boolean isAbroad() {
        return !country.equals("TR");
    }

    public String countryName() {
        return isAbroad() ? new Locale("", country).getDisplayCountry(Locale.ENGLISH) : "Türkiye";
    }

    private static FiscalParty buyer(
            Party issued, CustomerData customer, FiscalSettings settings, List<Problem.FieldError> missing) {
        return of(
                "customer",
                issued,
                Party.of(customer),
                settings.unknownBuyerIsConsumer() ? TaxNumbers.CONSUMER : null,
                missing);
    }

    private static FiscalParty of(
            String who, Party issued, Party now, @Nullable String unknownNumber, List<Problem.FieldError> missing) {
        Function<Function<Party, @Nullable String>, Optional<String>> known = field -> Stream.of(issued, now)
                .flatMap(party -> Stream.ofNullable(field.apply(party)))
                .filter(text -> !text.isBlank())
                .map(String::strip)
                .findFirst();
        BiFunction<String, Optional<String>, String> required = (field, value) -> value.orElseGet(() -> {
            missing.add(new Problem.FieldError(who + "." + field, "is required for a fiscal document"));
            return "";
        });
        String number = issued.country().equals("TR")
                ? required.apply(
                        "tax_number", known.apply(Party::taxNumber).or(() -> Optional.ofNullable(unknownNumber)))
                : TaxNumbers.FOREIGNER;
        Optional<String> office = known.apply(Party::taxOffice);
        if (!TaxNumbers.isPersonal(number) && !TaxNumbers.isPlaceholder(number)) {
            office = Optional.of(required.apply("tax_office", office));
        }
        return new FiscalParty(
                required.apply("name", known.apply(Party::name)),
                number,
                office.orElse(null),
                known.apply(Party::address).orElse(null),
                required.apply("district", known.apply(Party::district).or(() -> known.apply(Party::state))),
                required.apply("city", known.apply(Party::city)),
                issued.country(),
                known.apply(Party::email).orElse(null),
                known.apply(Party::phone).orElse(null));
    }

    private static void requireNone(List<Problem.FieldError> missing) {
        if (!missing.isEmpty()) {
            throw Problem.invalid(missing).coded("party_incomplete");
        }
    }
}
