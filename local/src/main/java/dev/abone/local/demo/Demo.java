package dev.abone.local.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.local.Api;
import dev.abone.local.demo.DemoCustomer.Entered;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A made-up alarm company with three months behind it, entered through the API as its staff would. */
public final class Demo {
    private static final int ROUNDS = 7;
    private static final int DAYS_A_ROUND = 13;
    private static final int FIRST_CONTRACTS = 114;
    private static final int CONTRACTS_A_ROUND = 8;
    private static final int PLANS_A_ROUND = 4;
    private static final int LONGEST_LEAD_DAYS = 7;
    private static final int DOCUMENTS_FORGOTTEN = 3;
    private static final String PASSWORD = "abone-demo";
    private static final List<String> STAFF = List.of("admin", "accountant", "field_worker");

    private final Office office;
    private final List<Entered> contracts = new ArrayList<>();
    private final List<Entered> onPlans = new ArrayList<>();
    private final AtomicInteger documents = new AtomicInteger();

    public Demo(Api api) {
        this.office = new Office(api);
    }

    public static LocalDate firstDay(LocalDate today) {
        return today.minusDays((long) ROUNDS * DAYS_A_ROUND);
    }

    /** Says nothing in a sandbox that was not made as a demo. */
    public void explainSignIn() {
        List<String> users =
                office.all("users?").stream().map(user -> text(user, "email")).toList();
        if (users.contains(emailOf("field_worker"))) {
            System.out.println("Sign in at the address below, with the password " + PASSWORD + ", as:");
            STAFF.forEach(role -> System.out.println("  " + emailOf(role)));
            System.out.println("  " + emailOf("customer") + " (the customer portal)");
        }
    }

    public void fill(LocalDate today) {
        Company company = Company.setUp(office);
        signUp(company, FIRST_CONTRACTS, today);
        Optional<DaysGivenBack> givenBack = Optional.empty();
        for (int round = 1; round <= ROUNDS; round++) {
            LocalDate day = firstDay(today).plusDays((long) round * DAYS_A_ROUND);
            moveTo(day);
            if (round == ROUNDS / 2) {
                changeMinds();
            }
            givenBack.ifPresent(customers -> customers.changeMinds(day));
            collect(day.minusDays(round == ROUNDS ? 6 : 2));
            recordDocuments(day, round == ROUNDS);
            signUp(company, CONTRACTS_A_ROUND, today);
            if (round == ROUNDS - 1) {
                givenBack = Optional.of(new DaysGivenBack(office, company, day));
            }
        }
        Entered showcase = onPlans.get(1);
        new LooseEnds(office, today).leave(company, contracts, showcase);
        CardPayouts.receive(office, firstDay(today), today);
        addUsers(showcase.customer());
        moveTo(today);
    }

    private void signUp(Company company, int newContracts, LocalDate today) {
        contracts.addAll(office.share(next(newContracts, today), who -> who.signContract(office)));
        onPlans.addAll(office.share(next(PLANS_A_ROUND, today), who -> who.subscribe(office, company.plans())));
    }

    private List<DemoCustomer> next(int count, LocalDate today) {
        int known = contracts.size() + onPlans.size();
        return IntStream.range(known, known + count)
                .mapToObj(n -> new DemoCustomer(n, today.getYear()))
                .toList();
    }

    private void changeMinds() {
        office.post(contracts.get(5).at("pause"), "{reason: 'Tadilat nedeniyle kapalı'}");
        office.post(contracts.get(16).at("pause"), "{reason: 'Sezon dışı'}");
        office.post(contracts.get(11).at("cancel"), "{reason: 'İş yeri devredildi'}");
        office.post(contracts.get(7).at("cancel"), "{reason: 'Müşteriye ulaşılamıyor', write_off_unpaid: true}");
        office.post(contracts.get(0).at("add-ons"), "{description: 'Yangın algılama', unit_price: 250}");
        office.patch("subscriptions/" + contracts.get(0).subscription(), "{items: ?}", DemoCustomer.fees(3300, 1));
        office.post("price-changes", "{percent: 10, reason: 'Yıllık artış', filter: {type: 'manual_bank'}}");
    }

    /** The office's round of cash and transfers. Each was paid on its due date. */
    private void collect(LocalDate issuedBy) {
        Set<String> slow = contracts.stream()
                .filter(entered -> entered.who().paysLate())
                .map(Entered::customer)
                .collect(Collectors.toSet());
        List<JsonNode> paid = office.all("invoices?status=overdue&to=" + issuedBy).stream()
                .filter(invoice -> !text(invoice, "collection").equals("card"))
                .filter(invoice -> !slow.contains(text(invoice, "customer_id")))
                .toList();
        office.share(
                paid,
                invoice -> office.post(
                        "payments",
                        "{invoice_id: ?, method: ?, date: ?}",
                        text(invoice, "id"),
                        text(invoice, "collection"),
                        text(invoice, "due_date")));
    }

    /** For what was paid since the last round. In the end a few are forgotten, and the newest have to wait. */
    private void recordDocuments(LocalDate today, boolean lastRound) {
        LocalDate since = today.minusDays(DAYS_A_ROUND + LONGEST_LEAD_DAYS);
        List<JsonNode> lacking = office.all("invoices?status=paid&from=" + since).stream()
                .filter(invoice -> !text(invoice, "tax").equals("0.00") && !invoice.hasNonNull("fiscal_document"))
                .filter(invoice ->
                        !lastRound || LocalDate.parse(text(invoice, "paid_on")).isBefore(today.minusDays(6)))
                .skip(lastRound ? DOCUMENTS_FORGOTTEN : 0)
                .toList();
        office.share(
                lacking,
                invoice -> office.post(
                        "invoices/" + text(invoice, "id") + "/fiscal-document",
                        "{type: 'e_arsiv', number: ?, date: ?}",
                        String.format(Locale.ROOT, "ORN%d%09d", today.getYear(), documents.incrementAndGet()),
                        text(invoice, "paid_on")));
    }

    private void addUsers(String customer) {
        String user = "{email: ?, role: ?, password: ?}";
        office.share(STAFF, role -> office.post("users", user, emailOf(role), role, PASSWORD));
        office.post(
                "users",
                "{email: ?, role: 'customer', password: ?, customer_id: ?}",
                emailOf("customer"),
                PASSWORD,
                customer);
    }

    private static String emailOf(String role) {
        return role.replace('_', '.') + "@example.com";
    }

    static String text(JsonNode record, String field) {
        return record.path(field).asText();
    }

    private void moveTo(LocalDate date) {
        office.post("sandbox/clock", "{date: ?}", date.toString());
    }
}
