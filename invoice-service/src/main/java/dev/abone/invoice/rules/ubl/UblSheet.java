package dev.abone.invoice.rules.ubl;

import static java.util.Objects.requireNonNullElse;

import dev.abone.invoice.rules.fiscal.FiscalLine;
import dev.abone.invoice.rules.fiscal.FiscalParty;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;

/** The values of one UBL-TR document, as ubl/invoice.xml takes them. What is left out is empty. */
record UblSheet(
        String profile,
        String number,
        UUID uuid,
        LocalDate date,
        String type,
        List<String> notes,
        Currency currency,
        List<Original> returns,
        List<Side> parties,
        Side signer,
        String rate,
        Money gross,
        Money discount,
        boolean discounted,
        Money net,
        Money tax,
        Money total,
        List<Vat> taxes,
        List<Row> lines) {

    /** The invoice that a return refers to. */
    record Original(String number, LocalDate date) {}

    record Vat(BigDecimal rate, Money base, Money amount, String exemptionCode, String exemptionReason) {}

    record Row(int number, FiscalLine line, Money net) {}

    record Side(
            String element,
            String scheme,
            String taxNumber,
            String name,
            String firstName,
            String familyName,
            String address,
            String district,
            String city,
            String country,
            String taxOffice,
            String phone,
            String email) {
        static Side of(String element, String who, FiscalParty party) {
            String name = party.name().replaceAll("(?U)\\s+", " ");
            int split = party.isPerson() ? name.lastIndexOf(' ') : 0;
            if (split < 0) {
                throw Problem.invalid(who + ".name", "needs a first and a family name, as the tax number is a person's")
                        .coded("party_incomplete");
            }
            return new Side(
                    element,
                    party.isPerson() ? "TCKN" : "VKN",
                    party.taxNumber(),
                    name,
                    name.substring(0, split),
                    name.substring(split).strip(),
                    requireNonNullElse(party.address(), ""),
                    party.district(),
                    party.city(),
                    party.countryName(),
                    requireNonNullElse(party.taxOffice(), ""),
                    requireNonNullElse(party.phone(), ""),
                    requireNonNullElse(party.email(), ""));
        }
    }
}
