package dev.abone.system.simulation;

import dev.abone.system.harness.Answer;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;

/** What an admin changes while billing goes on. None of it may change what a contract is invoiced. */
record Administering(World world, Subscribing catalogue) {
    private static final String PASSWORD = "a long test password";

    List<Deed> deeds() {
        return List.of(
                new Deed("change the catalogue", 1, this::changeCatalogue),
                new Deed("change the settings", 1, this::changeSettings),
                new Deed("change who has access", 1, this::changeAccess),
                new Deed("try a webhook", 1, this::tryWebhook));
    }

    private Optional<?> changeCatalogue() {
        BigDecimal price = world.amount(900);
        String plan = world.anyOf(world.plans).orElseThrow();
        world.change(
                "/v1/plans/" + plan,
                "{prices: {monthly: %s, quarterly: %s}}",
                price,
                price.multiply(BigDecimal.valueOf(3)));
        world.must(
                "/v1/plans/"
                        + world.must("/v1/plans", "{code: '%s', name: 'Eski', prices: {monthly: 1}}", world.unique())
                                .id()
                        + "/archive",
                "{}");
        world.change("/v1/credit-packs/" + catalogue.pack(), "{price: %s}", world.amount(200));
        world.change("/v1/coupons/" + catalogue.coupon().id(), "{name: '%s'}", world.unique());
        world.anyOf(world.parties)
                .ifPresent(party -> world.attempt(
                        "/v1/coupons/validate",
                        "{code: '%s', customer_id: '%s', amount: 100}",
                        catalogue.coupon().text("code"),
                        party.id));
        return world.change(
                "/v1/dunning-policies/" + catalogue.lenientPolicy().id(),
                "{card_attempts: [0, %d]}",
                1 + world.dice.nextInt(5));
    }

    private Optional<?> changeSettings() {
        world.change("/v1/settings/company", "{payment_terms_days: %d}", 5 + world.dice.nextInt(30));
        world.change("/v1/settings/fiscal", "{warning_days: %d}", 1 + world.dice.nextInt(3));
        world.change("/v1/settings/self-service", "{extension: 'request'}");
        world.change("/v1/settings/pdf", "{template: null}");
        world.change("/v1/currencies/EUR", "{active: true}");
        world.change(
                "/v1/providers/sandbox",
                "{is_default: true, fee_percent: %s, reconcile_from: '%s'}",
                world.amount(3),
                world.today.minusDays(10));
        world.must("/v1/providers/reseal", "{}");
        world.must("/v1/providers/sandbox/resume", "{}");
        world.must("/v1/blocked-cards/unblock", "{blocked_reason: 'stolen_card'}");
        world.admin
                .sendText(
                        "POST",
                        "/v1/exchange-rates/import",
                        "<Tarih_Date Tarih='"
                                + DateTimeFormatter.ofPattern("dd.MM.uuuu").format(world.today)
                                + "'><Currency CurrencyCode='DKK'><Unit>1</Unit><ForexBuying>7.25</ForexBuying></Currency></Tarih_Date>")
                .expect(200);
        world.change(
                "/v1/tax-rules/"
                        + world.must(
                                        "/v1/tax-rules",
                                        "{name: 'KDV', country: 'TR', rate: 18, valid_from: '2190-01-01'}")
                                .id(),
                "{active: false}");
        world.change(
                "/v1/bank-accounts/"
                        + world.must(
                                        "/v1/bank-accounts",
                                        "{country: 'TR', bank_name: 'Banka', account_holder: 'Şirket', account_number: '1'}")
                                .id(),
                "{archived: true}");
        world.remove("/v1/bank-mappings/"
                + world.must(
                                "/v1/bank-mappings",
                                "{name: '%s', columns: {date: 'Ne zaman', text: 'Niye', amount: 'Kaç'}}",
                                world.unique())
                        .id());
        for (String files : List.of("bank-statements", "imports")) {
            world.admin
                    .sendText("POST", "/v1/" + files + "/preview", "Ne zaman;Niye;Kaç")
                    .expect(200);
        }
        String template = "/v1/mail-templates/paused/en";
        world.must(template + "/preview", "{subject: 'Paused', text: 'Paused.'}");
        world.change(template, "{subject: 'Paused'}");
        return world.remove(template);
    }

    private Optional<?> changeAccess() {
        String email = world.unique() + "@example.com";
        String user = "/v1/users/"
                + world.must("/v1/users", "{email: '%s', role: 'field_worker', password: '%s'}", email, PASSWORD)
                        .id();
        String token = world.admin
                .post("/v1/auth/login", "{email: '%s', password: '%s'}", email, PASSWORD)
                .text("access_token");
        world.admin
                .withToken(token)
                .post("/v1/auth/password", "{current_password: '%s', new_password: '%1$s too'}", PASSWORD)
                .expect(200);
        world.change(user, "{active: false}");
        world.remove(user);
        return world.remove("/v1/api-keys/"
                + world.admin.post("/v1/api-keys", "{name: 'Ürün'}").expect(201).id());
    }

    /** Its address is the gateway's own health check, which takes no POST. So the delivery fails. */
    private Optional<?> tryWebhook() {
        Answer made = world.admin.post(
                "/v1/webhook-endpoints", "{url: '%s/health', events: ['customer.updated']}", world.admin.base());
        if (made.status() == 422) {
            return Optional.empty();
        }
        String endpoint = "/v1/webhook-endpoints/" + made.expect(201).id();
        world.anyOf(world.parties).ifPresent(party -> world.change(party.path(), "{district: '%s'}", world.unique()));
        world.settle();
        world.admin
                .get("/v1/webhook-deliveries?limit=1&endpoint_id=" + made.id())
                .rows()
                .forEach(delivery -> world.attempt("/v1/webhook-deliveries/" + delivery.id() + "/redeliver", "{}"));
        world.admin.post(endpoint + "/rotate-secret").expect(201);
        world.change(endpoint, "{active: false}");
        return world.remove(endpoint);
    }
}
