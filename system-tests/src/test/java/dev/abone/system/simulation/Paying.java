package dev.abone.system.simulation;

import dev.abone.system.harness.Answer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What is done to invoices and money. Each notes what staff said they received or gave back. */
record Paying(World world) {
    private static final String STATEMENT = "Tarih;Açıklama;Tutar\n";

    List<Deed> deeds() {
        return List.of(
                new Deed(
                        "pay",
                        8,
                        () -> open().flatMap(invoice -> world.attempt(
                                        "/v1/payments",
                                        "{invoice_id: '%s', method: '%s', amount: %s}",
                                        invoice.id(),
                                        world.oneOf("cash", "bank_transfer"),
                                        world.dice.nextInt(3) == 0 ? world.amount(3_000) : null))
                                .map(paid -> world.received(paid, paid.text("amount")))),
                new Deed(
                        "pay ahead",
                        1,
                        () -> world.anyOf(world.parties)
                                .flatMap(party -> world.attempt(
                                        "/v1/payments",
                                        "{customer_id: '%s', method: 'cash', amount: %s}",
                                        party.id,
                                        world.amount(500)))
                                .map(paid -> world.received(paid, paid.text("amount")))),
                new Deed("send a receipt", 1, () -> open().flatMap(this::receipt)),
                new Deed("bank statement", 2, () -> open().flatMap(this::transfer)),
                new Deed(
                        "charge",
                        2,
                        () -> open().flatMap(
                                        invoice -> world.attempt("/v1/charges", "{invoice_id: '%s'}", invoice.id()))),
                new Deed(
                        "hold",
                        1,
                        () -> open().flatMap(invoice -> world.attempt(
                                        "/v1/charges", "{invoice_id: '%s', capture: false}", invoice.id()))
                                .flatMap(hold -> world.attempt(
                                        "/v1/payments/" + hold.id() + world.oneOf("/capture", "/void"), "{}"))),
                new Deed(
                        "check out",
                        1,
                        () -> open().flatMap(invoice -> world.attempt(
                                        "/v1/checkouts", "{invoice_id: '%s', provider: 'sandbox'}", invoice.id()))
                                .map(checkout -> {
                                    world.admin
                                            .sendText("POST", "/v1/sandbox/checkouts/" + checkout.id(), "token=tok_ok")
                                            .expect(303);
                                    return world.admin
                                            .post("/v1/checkouts/" + checkout.id() + "/return")
                                            .expect(200);
                                })),
                new Deed(
                        "refund",
                        2,
                        () -> succeeded()
                                .flatMap(payment -> world.attempt(
                                        "/v1/payments/" + payment.id() + "/refunds",
                                        "{amount: %s}",
                                        world.dice.nextBoolean() ? world.amount(200) : null))),
                new Deed(
                        "reverse",
                        1,
                        () -> succeeded()
                                .flatMap(payment -> world.attempt(
                                        "/v1/payments/" + payment.id() + "/reverse", "{reason: 'Yanlış'}"))
                                .map(payment -> world.received(payment, "-" + payment.text("amount")))),
                new Deed(
                        "refund an unclear charge",
                        1,
                        () -> world.anyOf(world.parties)
                                .filter(party -> world.dice.nextInt(4) == 0)
                                .flatMap(this::refundUnclear)),
                new Deed("dispute", 2, () -> succeeded().flatMap(this::dispute)),
                new Deed("win a dispute late", 1, this::winLate),
                new Deed("receive a payout", 1, this::receivePayout),
                new Deed(
                        "credit",
                        2,
                        () -> world.recent("invoices", any -> true)
                                .flatMap(invoice -> world.attempt(
                                        "/v1/invoices/" + invoice.id() + "/credit-notes",
                                        "{amount: %s, refund: %s}",
                                        world.dice.nextBoolean() ? world.amount(100) : null,
                                        world.dice.nextBoolean()))),
                new Deed(
                        "match a transfer by hand",
                        1,
                        () -> world.anyOf(world.parties).flatMap(this::strayTransfer)),
                onOpen("invoices", "cancel", () -> "{}"),
                onOpen("invoices", "write-off", () -> "{}"),
                onOpen("invoices", "collections", () -> "{}"),
                onOpen("invoices", "apply-balance", () -> "{}"),
                onCase("retry", () -> "{}"),
                onCase("hold", () -> "{until: '" + world.today.plusDays(5) + "'}"),
                new Deed(
                        "waive a fee",
                        1,
                        () -> world.recent(
                                        "dunning-cases",
                                        found -> !found.rows("fees").isEmpty())
                                .flatMap(late -> world.attempt(
                                        "/v1/dunning-cases/" + late.id() + "/waive-fee",
                                        "{fee_invoice_id: '%s', reason: 'Af'}",
                                        late.text("fees.0.invoice_id")))),
                new Deed("run the day again", 1, () -> world.attempt("/v1/billing-runs", "{}")));
    }

    /** Staff look up in the provider's record what it left unclear. That card always takes the money, and gives it back. */
    boolean resolveWhatIsUnclear() {
        return Stream.of("payments", "refunds")
                        .flatMap(list -> world.admin.all("/v1/" + list + "?needs_review=true").stream()
                                .filter(unclear -> world.partyOf(unclear).isPresent())
                                .map(unclear -> world.must(
                                        "/v1/" + list + "/" + unclear.id() + "/resolve",
                                        list.equals("payments") ? "{money_taken: true}" : "{money_sent: true}")))
                        .toList()
                        .size()
                > 0;
    }

    private Optional<?> refundUnclear(World.Party party) {
        Answer card = world.must(
                party.path() + "/payment-methods", "{type: 'card', provider: 'sandbox', token: 'tok_unclear'}");
        Answer charge = world.must(
                "/v1/charges", "{customer_id: '%s', payment_method_id: '%s', amount: 25}", party.id, card.id());
        world.settle();
        resolveWhatIsUnclear();
        world.must("/v1/payment-methods/" + card.id() + "/unblock", "{}");
        world.remove("/v1/payment-methods/" + card.id());
        return world.attempt("/v1/payments/" + charge.id() + "/refunds", "{}");
    }

    private Optional<?> receipt(Answer invoice) {
        return world.attempt("/v1/invoices/" + invoice.id() + "/receipts", "{url: 'https://example.com/dekont.pdf'}")
                .map(receipt -> {
                    String path = "/v1/receipts/" + receipt.id();
                    BigDecimal amount = world.amount(2_000);
                    return world.dice.nextBoolean()
                            ? world.must(path + "/reject", "{reason: 'Okunmuyor'}")
                            : world.attempt(path + "/approve", "{amount: %s}", amount)
                                    .map(approved -> world.received(invoice, amount.toPlainString()))
                                    .orElseThrow();
                });
    }

    /** The file is sent twice, and its line counts only if it became a payment. */
    private Optional<?> transfer(Answer invoice) {
        String file = STATEMENT + world.today + ";" + world.unique() + " " + invoice.text("number") + ";"
                + invoice.text("balance");
        Answer line = world.admin
                .sendText("POST", "/v1/bank-statements", file)
                .expect(201)
                .at("lines.0");
        world.admin.sendText("POST", "/v1/bank-statements", file).has("{duplicate_count: 1}");
        return Optional.of(line)
                .filter(found -> found.text("status").equals("recorded"))
                .map(found -> world.received(invoice, invoice.text("balance")));
    }

    private Optional<?> dispute(Answer payment) {
        return world.attempt("/v1/disputes", "{payment_id: '%s', reason: 'fraudulent'}", payment.id())
                .flatMap(dispute -> world.change("/v1/disputes/" + dispute.id(), "{evidence: 'Sözleşme'}"))
                .flatMap(dispute -> world.attempt(
                        "/v1/disputes/" + dispute.id() + "/close", "{outcome: '%s'}", world.oneOf("won", "lost")))
                .map(closed -> closed.text("status").equals("lost")
                        ? world.received(closed, "-" + closed.text("amount"))
                        : closed);
    }

    private Optional<?> winLate() {
        return world.recent("disputes", dispute -> dispute.text("status").equals("lost"))
                .map(lost -> world.received(
                        world.must("/v1/disputes/" + lost.id() + "/overturn", "{}"), lost.text("amount")));
    }

    private Optional<?> receivePayout() {
        world.must("/v1/provider-readings", "{}");
        return world.anyOf(world.admin.get("/v1/payouts?status=expected").rows().stream()
                        .filter(payout -> payout.line("provider", "currency").equals("sandbox TRY"))
                        .toList())
                .map(payout -> world.admin
                        .sendText(
                                "POST",
                                "/v1/bank-statements",
                                STATEMENT + world.today + ";" + world.unique() + ";" + payout.text("amount"))
                        .expect(201))
                .map(statement -> world.must(
                        "/v1/payouts", "{provider: 'sandbox', bank_line_id: '%s'}", statement.text("lines.0.id")));
    }

    private Optional<?> strayTransfer(World.Party party) {
        String amount = world.amount(900).toPlainString();
        Answer line = world.admin
                .sendText("POST", "/v1/bank-statements", STATEMENT + world.today + ";" + world.unique() + ";" + amount)
                .expect(201)
                .at("lines.0");
        String path = "/v1/bank-lines/" + line.id();
        world.must(path + "/ignore", "{}");
        world.must(path + "/match", "{}");
        String toBalance = "{customer_id: '%s'}";
        if (world.dice.nextInt(3) == 0) {
            // The money may have been spent from the balance already, and then it stays.
            Optional<Answer> first = world.attempt(path + "/confirm", toBalance, party.id);
            if (first.isEmpty() || world.attempt(path + "/undo", "{}").isEmpty()) {
                return first.map(recorded -> world.received(recorded, amount));
            }
        }
        return world.attempt(path + "/confirm", toBalance, party.id).map(recorded -> world.received(recorded, amount));
    }

    private Deed onOpen(String list, String action, Supplier<String> body) {
        return new Deed(
                action,
                1,
                () -> open().flatMap(invoice ->
                        world.attempt("/v1/" + list + "/" + invoice.id() + "/" + action, body.get())));
    }

    private Deed onCase(String action, Supplier<String> body) {
        return new Deed(
                action + " a case",
                1,
                () -> world.recent(
                                "dunning-cases", found -> found.text("status").equals("open"))
                        .flatMap(found -> world.attempt("/v1/dunning-cases/" + found.id() + "/" + action, body.get())));
    }

    private Optional<Answer> open() {
        return world.recent(
                "invoices", invoice -> invoice.text("status").matches("pending|partially_paid|overdue|collections"));
    }

    private Optional<Answer> succeeded() {
        return world.recent("payments", payment -> payment.text("status").equals("succeeded"));
    }
}
