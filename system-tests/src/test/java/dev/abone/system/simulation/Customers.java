package dev.abone.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How customers come, change and go. */
record Customers(World world) {
    private static final int MOST_SIGNED_UP = 40;
    private static final String SHEET_HEADER =
            "ABONE UNVANI;MERKEZ;BAGLANTI TARIHI;TL;TAKIP TIPI;OCAK;SUBAT;MART;NISAN;MAYIS;HAZIRAN;TEMMUZ;AGUSTOS;EYLUL;EKIM;KASIM;ARALIK\n";

    List<Deed> deeds() {
        return List.of(
                new Deed("sign up", 3, this::signUp),
                onParty("add a card", 3, this::addCard),
                onParty("enter a card", 1, this::enterCard),
                onParty("tidy their cards", 1, this::tidyCards),
                onParty("move", 1, party -> world.change(party.path(), "{city: '%s'}", world.unique())),
                onParty("sign in", 1, this::signIn),
                onParty("erase them", 1, this::erase),
                new Deed("be exempt from tax", 1, this::exempt),
                new Deed("be imported", 1, this::importOne),
                new Deed("be entered by mistake", 1, this::mistake));
    }

    /** One in six pays in euros, and one in five is sent mail. */
    Optional<?> signUp() {
        if (world.parties.stream().filter(party -> party.signsContracts).count() >= MOST_SIGNED_UP) {
            return Optional.empty();
        }
        World.Party party = world.admit(create(world.dice.nextInt(6) == 0 ? "EUR" : "TRY"), true);
        if (world.dice.nextInt(5) == 0) {
            world.change(party.path(), "{email: '%s@example.com'}", party.id);
        }
        return world.dice.nextInt(3) == 0 ? Optional.of(party) : addCard(party);
    }

    private Optional<?> addCard(World.Party party) {
        String kind = world.dice.nextInt(30) == 0
                ? "unclear"
                : world.oneOf("ok", "ok", "ok", "ok", "ok", "declined", "declined", "stolen", "timeout", "no_refund");
        return Optional.of(world.must(
                party.path() + "/payment-methods",
                "{type: 'card', provider: 'sandbox', is_default: true, token: 'tok_%s'}",
                kind));
    }

    private Optional<?> enterCard(World.Party party) {
        String id = world.must("/v1/card-setups", "{customer_id: '%s', provider: 'sandbox'}", party.id)
                .id();
        world.admin
                .sendText("POST", "/v1/sandbox/card-setups/" + id, "token=tok_ok")
                .expect(303);
        return Optional.of(world.admin.post("/v1/card-setups/" + id + "/return").expect(200));
    }

    private Optional<?> tidyCards(World.Party party) {
        return world.anyOf(world.admin.get(party.path() + "/payment-methods").rows())
                .map(card -> "/v1/payment-methods/" + card.id())
                .flatMap(path ->
                        world.dice.nextBoolean() ? world.change(path, "{is_default: true}") : world.remove(path));
    }

    private Optional<?> signIn(World.Party party) {
        assertThat(world.admin
                        .post("/v1/portal/link-requests", "{email: '%s@example.com'}", party.id)
                        .status())
                .as("its limit goes by the real clock")
                .isIn(202, 429);
        String url =
                world.admin.post(party.path() + "/portal-links").expect(201).text("url");
        return Optional.of(world.admin
                .post("/v1/portal/sessions", "{secret: '%s'}", url.replaceFirst(".*[#=/]", ""))
                .expect(200));
    }

    /** Most have something open and are refused. Then it is someone who bought once, paid, and wants to be forgotten. */
    private Optional<?> erase(World.Party party) {
        return forget(party).or(() -> {
            World.Party buyer = world.admit(create("TRY"), false);
            Answer draft = world.must(
                    "/v1/invoices",
                    "{customer_id: '%s', lines: [{description: 'Parça', unit_price: %s}]}",
                    buyer.id,
                    world.amount(900));
            world.must("/v1/invoices/" + draft.id() + "/issue", "{}");
            Answer paid = world.must("/v1/payments", "{invoice_id: '%s', method: 'cash'}", draft.id());
            world.received(paid, paid.text("amount"));
            world.settle();
            return forget(buyer);
        });
    }

    private Optional<Boolean> forget(World.Party party) {
        return world.attempt(party.path() + "/erase", "{}").map(erased -> world.parties.remove(party));
    }

    private Optional<?> exempt() {
        World.Party party = world.admit(create("TRY"), false);
        return world.attempt(
                party.path() + "/tax-exemption",
                "{type: 'export', verified: true, valid_until: '%s'}",
                world.today.plusDays(world.dice.nextInt(90)));
    }

    /** They owe last month. Either the next sheet has it ticked, or dunning is let loose on it. */
    private Optional<?> importOne() {
        LocalDate start = world.today.minusMonths(1).withDayOfMonth(1);
        String name = "Aktarılan " + world.unique();
        String row = SHEET_HEADER + name + ";Merkez;" + start + ";" + (100 + world.dice.nextInt(900)) + ";NAKIT"
                + ";".repeat(start.getMonthValue());
        String year = "?year=" + start.getYear();
        world.admin.sendText("POST", "/v1/imports" + year, row).has("{created: {subscriptions: 1}}");
        world.settle();
        Answer made = world.admin
                .get("/v1/subscriptions?limit=1")
                .has("{data: [{customer_name: '%s'}]}", name)
                .at("data.0");
        World.Party party = world.admit(made.text("customer_id"), false);
        world.otherSubscriptions.add(made.id());
        world.admin.sendText("POST", "/v1/dual-runs" + year, row).expect(201);
        if (world.dice.nextBoolean()) {
            return world.attempt("/v1/dunning-releases", "{customer_id: '%s'}", party.id);
        }
        Answer owed = world.admin.get("/v1/invoices?customer_id=" + party.id).rows().stream()
                .filter(invoice -> invoice.text("period.start").equals(start.toString()))
                .findFirst()
                .orElseThrow();
        world.admin.sendText("POST", "/v1/imports" + year, row + "X").has("{status: 'completed'}");
        world.settle();
        return Optional.of(world.received(owed, owed.text("total")));
    }

    private Optional<?> mistake() {
        String customer = create("TRY");
        String site = world.must("/v1/customers/" + customer + "/sites", "{name: 'Depo'}")
                .id();
        world.change("/v1/sites/" + site, "{name: 'Şube'}");
        Answer subscription = world.must(
                "/v1/subscriptions",
                "{customer_id: '%s', site_id: '%s', start_date: '%s', items: [{description: 'Alarm', unit_price: 1}]}",
                customer,
                site,
                world.today.plusDays(60));
        return world.remove("/v1/subscriptions/" + subscription.id())
                .flatMap(gone -> world.remove("/v1/sites/" + site))
                .flatMap(gone -> world.remove("/v1/customers/" + customer));
    }

    private String create(String currency) {
        return world.must("/v1/customers", "{name: 'Müşteri %s', currency: '%s'}", world.unique(), currency)
                .id();
    }

    private Deed onParty(String name, int weight, Function<World.Party, Optional<?>> action) {
        return new Deed(name, weight, () -> world.anyOf(world.parties).flatMap(action::apply));
    }
}
