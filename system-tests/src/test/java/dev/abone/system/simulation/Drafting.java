package dev.abone.system.simulation;

import dev.abone.system.harness.Answer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What is invoiced by hand, quoted, and sent. */
record Drafting(World world) {
    private static final Pattern PAY_LINK = Pattern.compile("/v1/pay/[\\w-]+/\\w+");

    List<Deed> deeds() {
        return List.of(
                new Deed("invoice by hand", 2, () -> draft().flatMap(this::issue)),
                new Deed("rework a draft", 1, () -> draft().flatMap(this::rework)),
                new Deed("quote", 2, () -> world.anyOf(world.parties).map(this::quote)),
                new Deed(
                        "fiscalise",
                        2,
                        () -> anInvoice()
                                .flatMap(path -> fiscalise(path + "/fiscal-document"))
                                .flatMap(made -> fiscalise("/v1/invoices/" + made.id() + "/fiscal-document/correct"))),
                new Deed("send an invoice", 1, () -> anInvoice().flatMap(path -> world.attempt(path + "/send", "{}"))),
                new Deed("follow a mail's link", 1, this::followLink),
                new Deed("enter a missing rate", 1, this::enterRate));
    }

    private Optional<Answer> draft() {
        return world.anyOf(world.parties)
                .flatMap(party -> world.attempt("/v1/invoices", "{customer_id: '%s', lines: %s}", party.id, lines()));
    }

    private Optional<Answer> issue(Answer draft) {
        return world.attempt("/v1/invoices/" + draft.id() + "/issue", "{}");
    }

    private Optional<?> rework(Answer draft) {
        String path = "/v1/invoices/" + draft.id();
        world.change(path, "{due_date: '%s'}", world.today.plusDays(world.dice.nextInt(20)));
        world.must(path + "/lines", "{description: 'Yol', unit_price: %s, discount_percent: 7}", world.amount(300));
        world.must(path + "/lines/1/remove", "{}");
        Answer copy = world.must(path + "/duplicate", "{}");
        return world.remove(path).flatMap(gone -> issue(copy));
    }

    private Answer quote(World.Party party) {
        String quote = "/v1/quotes/"
                + world.must("/v1/quotes", "{customer_id: '%s', subject: 'Teklif', lines: %s}", party.id, lines())
                        .id();
        if (world.dice.nextBoolean()) {
            world.must(quote + "/send", "{}");
            world.must(quote + "/decline", "{}");
            quote = "/v1/quotes/" + world.must(quote + "/duplicate", "{}").id();
            world.change(quote, "{lines: %s}", lines());
        }
        world.must(quote + "/send", "{}");
        world.must(quote + "/accept", "{signature: 'Müşteri'}");
        return world.must(quote + "/convert", "{issue: true}");
    }

    private Optional<Answer> fiscalise(String path) {
        return world.attempt(path, "{type: 'e_arsiv', number: '%s'}", world.unique());
    }

    /** The checkout that it opens is given up, or left open. */
    private Optional<?> followLink() {
        return world.anyOf(world.admin.get("/v1/sandbox/mail?limit=10").rows().stream()
                        .filter(mail ->
                                world.parties.stream().anyMatch(party -> party.id.equals(mail.text("customer_id"))))
                        .toList())
                .flatMap(mail -> PAY_LINK.matcher(mail.text("text")).results().findFirst())
                .map(link -> world.admin.post(link.group()))
                .filter(answer -> answer.status() != 409)
                .map(answer -> answer.expect(303).header("Location").replaceFirst(".*/", ""))
                .flatMap(checkout -> world.attempt("/v1/checkouts/" + checkout + "/cancel", "{}"));
    }

    private Optional<?> enterRate() {
        return world.recent(
                        "invoices",
                        invoice -> invoice.line("currency", "exchange_rate").equals("EUR null")
                                && !invoice.text("status").equals("draft"))
                .flatMap(invoice -> {
                    world.must(
                            "/v1/exchange-rates",
                            "{currency: 'EUR', rate: %s, date: '%s'}",
                            world.amount(9).add(BigDecimal.valueOf(50)),
                            invoice.text("issue_date"));
                    return world.attempt("/v1/invoices/" + invoice.id() + "/exchange-rate", "{}");
                });
    }

    private Optional<String> anInvoice() {
        return world.recent("invoices", any -> true).map(invoice -> "/v1/invoices/" + invoice.id());
    }

    private String lines() {
        return "[{description: 'Parça', unit_price: " + world.amount(700)
                + ", quantity: 3, tax_rate: 20}, {description: 'İşçilik', unit_price: " + world.amount(50)
                + ", tax_rate: 10}]";
    }
}
