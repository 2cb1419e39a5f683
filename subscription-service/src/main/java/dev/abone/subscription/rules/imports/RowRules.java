package dev.abone.subscription.rules.imports;

import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.sheets.Misread;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.customer.CustomerInput;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.model.customer.SiteInput;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.TextFolding;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Decides which customer, site, card and subscription a row means, and makes those that are missing. */
public record RowRules(KnownRecords records, ImportOptions options, Remarks remarks, LocalDate today, Instant now) {

    /** A row that is refused has no outcome, and an error among the remarks. */
    public List<RowOutcome> decideAll(List<SheetRow> rows, Function<CollectionMethod, BigDecimal> vatRateOf) {
        List<RowOutcome> outcomes = new ArrayList<>();
        for (SheetRow row : rows) {
            try {
                decide(row, vatRateOf.apply(row.collection())).ifPresent(outcomes::add);
            } catch (Misread | Problem refusal) {
                remarks.error(row.remark(Objects.requireNonNull(refusal.getMessage())));
            }
        }
        return outcomes;
    }

    /** Empty for a row that is left out. A row that is refused throws, and adds no customer or card to the known records. */
    private Optional<RowOutcome> decide(SheetRow row, BigDecimal vatRate) {
        row.shortfalls(vatRate).forEach(remarks::warn);
        Optional<Customer> knownCustomer = records.customer(row);
        Customer customer = knownCustomer.orElseGet(
                () -> CustomerInput.named(row.customer()).toCustomer(Ids.next(), 1, now));
        Optional<Site> knownSite = records.site(customer, row);
        Site site = knownSite.map(known -> named(known, row)).orElseGet(() -> newSite(row, customer));
        Optional<Timeline> known = records.timeline(site);
        if (known.filter(found -> found.subscription().status().isFinal()).isPresent()) {
            remarks.warn(row.remark("is for a subscription that has ended in Abone, and is left out"));
            return Optional.empty();
        }

        records.claims().claim(site, row, knownSite.isEmpty());
        List<PaymentMethodData> cards = records.cards(customer);
        Optional<UUID> currentCardId = known.map(found -> found.subscription().paymentMethodId());
        Optional<PaymentMethodData> card = card(row, customer, cards, currentCardId);
        UUID cardId = card.map(PaymentMethodData::id).or(() -> currentCardId).orElse(null);

        known.ifPresent(found -> ImportRules.terms(found, row, cardId, vatRate, remarks));
        Timeline timeline = known.orElseGet(() -> Timeline.start(
                ImportRules.fresh(row, site, cardId, vatRate, options, today, now), records.context(site), today));
        ImportRules.months(timeline, row, options.year(), remarks);

        Optional<PaymentMethodData> newCard = card.filter(found -> !cards.contains(found));
        newCard.ifPresent(cards::add);
        if (knownCustomer.isEmpty()) {
            records.add(row.customer(), customer);
        }
        return Optional.of(
                new RowOutcome(row, vatRate, customer, knownCustomer.isEmpty(), knownSite, site, newCard, timeline));
    }

    private Site newSite(SheetRow row, Customer customer) {
        return new SiteInput(row.site(), row.accountNo(), null, null, null, null)
                .toSite(Ids.next(), 1, customer.id(), now);
    }

    /** A stored account number stays, with any zeros that the file has lost. So does the name, where the row has none of its own. */
    private static Site named(Site known, SheetRow row) {
        boolean renamed = !row.site().equals(row.accountNo())
                && !TextFolding.key(row.site()).equals(TextFolding.key(known.name()));
        return known.with()
                .name(renamed ? row.site() : known.name())
                .accountNo(known.accountNo() == null ? row.accountNo() : known.accountNo())
                .build();
    }

    /** A card that can be charged is never replaced by one for display. */
    private static Optional<PaymentMethodData> card(
            SheetRow row, Customer customer, List<PaymentMethodData> cards, Optional<UUID> current) {
        if (row.cardLast4() == null || row.collection() != CollectionMethod.CARD) {
            return Optional.empty();
        }
        return cards.stream()
                .filter(card -> current.equals(Optional.of(card.id()))
                        && (card.chargeable() || Objects.equals(row.cardLast4(), card.cardLast4())))
                .findFirst()
                .or(() -> cards.stream()
                        .filter(card -> Objects.equals(row.cardLast4(), card.cardLast4()))
                        .findFirst())
                .or(() -> Optional.of(new PaymentMethodData(
                        Ids.next(), customer.id(), 0, CollectionMethod.CARD, false, false, null, row.cardLast4())));
    }
}
