package dev.abone.subscription.rules.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.sheets.Misread;
import dev.abone.subscription.model.billing.Policies;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.rules.agenda.SubscriptionAgenda;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.rules.timeline.TimelineContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The records that a batch of rows may be about. What the batch makes is added, so that later rows find it. */
public final class KnownRecords {
    private final Map<String, String> keys;
    private final Map<String, List<Customer>> customers;
    private final Map<UUID, List<Site>> sites;
    private final Map<UUID, List<PaymentMethodData>> cards;
    private final Map<UUID, Timeline> timelines = new HashMap<>();
    private final Policies policies;
    private final SiteClaims claims;

    /** A name in the sheet, its key by the database's rules, and one customer who has that key. */
    public record Named(String name, String key, @Nullable Customer customer) {}

    /** Of a site's subscriptions, the last one given counts. */
    public KnownRecords(
            List<Named> named,
            List<Site> sites,
            List<PaymentMethodData> cards,
            List<Timeline> timelines,
            Policies policies,
            SiteClaims claims) {
        this.keys = named.stream().collect(toMap(Named::name, Named::key, (first, same) -> first));
        this.customers = new HashMap<>();
        named.stream()
                .filter(found -> found.customer() != null)
                .forEach(found -> add(found.name(), requireNonNull(found.customer())));
        this.sites = sites.stream().collect(groupingBy(Site::customerId));
        this.cards = cards.stream().collect(groupingBy(PaymentMethodData::customerId));
        timelines.forEach(timeline ->
                this.timelines.put(requireNonNull(timeline.subscription().siteId()), timeline));
        this.policies = policies;
        this.claims = claims;
    }

    public SiteClaims claims() {
        return claims;
    }

    /** Of several with the row's name, the one who has its site. */
    Optional<Customer> customer(SheetRow row) {
        List<Customer> named = customers.getOrDefault(keys.get(row.customer()), List.of()).stream()
                .distinct()
                .toList();
        List<Customer> meant = named.size() < 2
                ? named
                : named.stream()
                        .filter(customer -> site(customer, row).isPresent())
                        .toList();
        if (named.size() > 1 && meant.size() != 1) {
            throw new Misread("could be any of " + named.size()
                    + " customers of that name: give one of them its site, or tell them apart by name");
        }
        return meant.stream().findFirst();
    }

    Optional<Site> site(Customer customer, SheetRow row) {
        return SiteKeys.among(
                sites.getOrDefault(customer.id(), List.of()).stream()
                        .filter(site -> claims.mayBeMeant(site, row))
                        .toList(),
                row);
    }

    Optional<Timeline> timeline(Site site) {
        return Optional.ofNullable(timelines.get(site.id()));
    }

    List<PaymentMethodData> cards(Customer customer) {
        return cards.computeIfAbsent(customer.id(), none -> new ArrayList<>());
    }

    TimelineContext context(Site site) {
        return new TimelineContext(SubscriptionAgenda.ALL_STEPS, policies, site.snapshot());
    }

    void add(String name, Customer customer) {
        customers
                .computeIfAbsent(requireNonNull(keys.get(name)), none -> new ArrayList<>())
                .add(customer);
    }
}
