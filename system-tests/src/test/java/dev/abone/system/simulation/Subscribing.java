package dev.abone.system.simulation;

import dev.abone.system.harness.Answer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What is done to subscriptions. A {@link Contract} follows the simple ones; the others take all that there is. */
record Subscribing(World world, Answer lenientPolicy, Answer coupon, String pack) {

    static Subscribing setUp(World world) {
        Answer lenient = world.must(
                "/v1/dunning-policies",
                "{code: '%s', card_attempts: [0, 2], last_step: 'nothing', last_step_after_days: 30, late_fees: [{code: 'gec', description: 'Gecikme', after_days: 10, percent: 3}]}",
                world.tag);
        for (String policy : List.of("contract", "prepaid", "standard", "prepaid")) {
            BigDecimal price = world.amount(900);
            world.plans.add(world.must(
                            "/v1/plans",
                            "{code: '%s', name: 'Plan', prices: {monthly: %s, quarterly: %s}, dunning_policy: '%s', trial_days: %s, quota: 20}",
                            world.unique(),
                            price,
                            price.multiply(new BigDecimal("3")),
                            policy,
                            world.oneOf("0", "7"))
                    .id());
        }
        return new Subscribing(
                world,
                lenient,
                world.must("/v1/coupons", "{code: '%s', percent_off: 15}", world.unique()),
                world.must("/v1/credit-packs", "{name: 'Paket', credits: 50, price: 99.9}")
                        .id());
    }

    List<Deed> deeds() {
        return List.of(
                new Deed(
                        "sign a contract",
                        3,
                        () -> world.anyOf(world.parties.stream()
                                        .filter(party -> party.signsContracts)
                                        .toList())
                                .map(this::signContract)),
                onContract(
                        "change its price",
                        contract -> contract.isRunning(world.today) && !contract.isBetweenStartAndDue(world.today),
                        this::reprice),
                onContract(
                        "pause it",
                        contract -> contract.isRunning(world.today),
                        (path, contract) ->
                                act(path + "/pause", "{reason: 'Tatil'}", () -> contract.pause(world.today))),
                onContract(
                        "resume it",
                        Contract::isPaused,
                        (path, contract) -> act(path + "/resume", "{}", () -> contract.resume(world.today))),
                onContract(
                        "cancel it",
                        contract -> contract.isRunning(world.today) || contract.isPaused(),
                        (path, contract) -> act(path + "/cancel", "{}", () -> contract.cancel(world.today))),
                new Deed(
                        "take a plan",
                        3,
                        () -> world.anyOf(world.parties)
                                .flatMap(party -> world.attempt(
                                        "/v1/subscriptions",
                                        "{customer_id: '%s', plan_id: '%s', auto_renew: %s, vat_rate: 20}",
                                        party.id,
                                        plan(),
                                        world.dice.nextInt(8) > 0))
                                .map(made -> world.otherSubscriptions.add(made.id()))),
                onPlan(
                        "plan-changes",
                        3,
                        () -> "{plan_id: '" + plan() + "', cycle: '" + world.oneOf("monthly", "monthly", "quarterly")
                                + "', mode: '" + world.oneOf("prorate", "none", "period_end", "restart") + "'}"),
                new Deed(
                        "ask for prices",
                        1,
                        () -> world.anyOf(world.parties)
                                .flatMap(party -> world.attempt(
                                                "/v1/subscriptions/preview",
                                                "{customer_id: '%s', plan_id: '%s'}",
                                                party.id,
                                                plan())
                                        .flatMap(priced -> world.attempt(
                                                party.path() + "/credit-purchases/preview",
                                                "{credit_pack_id: '%s'}",
                                                pack)))),
                onPlan("plan-changes/preview", 1, () -> "{plan_id: '" + plan() + "'}"),
                onPlan("add-ons/preview", 1, () -> "{description: 'Kamera', unit_price: 1}"),
                new Deed(
                        "add and take back",
                        1,
                        () -> other().flatMap(path -> world.attempt(
                                        path + "/add-ons",
                                        "{description: 'Siren', unit_price: 9, effective_from: '%s'}",
                                        world.today.plusDays(120))
                                .flatMap(addOn -> world.remove(path + "/add-ons/" + addOn.id())))),
                new Deed(
                        "grant credits",
                        1,
                        () -> world.anyOf(world.parties)
                                .flatMap(party ->
                                        world.attempt(party.path() + "/credits", "{quantity: 5, reason: 'Hediye'}"))),
                onPlan("plan-changes/withdraw", 1, () -> "{}"),
                onPlan("add-ons", 2, () -> "{description: 'Kamera', unit_price: " + world.amount(90) + "}"),
                onPlan(
                        "pause",
                        1,
                        () -> "{reason: 'Ara', resume_date: '" + world.today.plusDays(1 + world.dice.nextInt(50))
                                + "'}"),
                onPlan("resume", 2, () -> "{}"),
                onPlan("renew", 2, () -> "{}"),
                onPlan("extend", 1, () -> "{days: " + (1 + world.dice.nextInt(20)) + ", reason: 'Arıza'}"),
                onPlan("coupon", 1, () -> "{coupon_code: '" + coupon.text("code") + "'}"),
                onPlan(
                        "cancel",
                        2,
                        () -> world.oneOf(
                                "{}",
                                "{at_period_end: true}",
                                "{at_period_end: true}",
                                "{credit_unused: true}",
                                "{write_off_unpaid: true}")),
                onPlan("uncancel", 2, () -> "{}"),
                new Deed(
                        "end an add-on",
                        1,
                        () -> other().flatMap(path -> world.anyOf(
                                        world.admin.get(path + "/add-ons").rows())
                                .flatMap(addOn -> world.attempt(
                                        path + "/add-ons/" + addOn.id() + "/end",
                                        "{effective_to: '%s'}",
                                        world.today)))),
                new Deed(
                        "bill early",
                        1,
                        () -> other().flatMap(path -> world.admin.get(path + "/periods").rows().stream()
                                .filter(period ->
                                        period.line("status", "invoice_id").equals("pending null"))
                                .findFirst()
                                .flatMap(period ->
                                        world.attempt(path + "/periods/" + period.text("start") + "/bill", "{}")))),
                new Deed(
                        "ask for a change",
                        1,
                        () -> world.anyOf(world.otherSubscriptions)
                                .flatMap(id -> world.attempt(
                                        "/v1/change-requests",
                                        "{subscription_id: '%s', action: 'extension', days: 3, reason: 'Rica'}",
                                        id))
                                .flatMap(asked -> {
                                    String answer = world.oneOf("/approve", "/approve", "/reject", "/withdraw");
                                    return world.attempt(
                                            "/v1/change-requests/" + asked.id() + answer,
                                            answer.equals("/withdraw") ? "{}" : "{reason: 'Karar'}");
                                })),
                new Deed(
                        "raise prices",
                        1,
                        () -> world.anyOf(world.plans)
                                .flatMap(plan -> world.attempt(
                                        world.oneOf("/v1/price-changes", "/v1/price-changes/preview"),
                                        "{percent: 2, reason: 'Zam', filter: {plan_id: '%s'}}",
                                        plan))),
                new Deed(
                        "buy credits",
                        1,
                        () -> world.anyOf(world.parties)
                                .flatMap(party -> world.attempt(
                                        party.path() + "/credit-purchases", "{credit_pack_id: '%s'}", pack))),
                new Deed(
                        "use quota",
                        2,
                        () -> world.anyOf(world.parties)
                                .flatMap(party -> world.attempt(
                                                party.path() + "/usage", "{quantity: %d}", 1 + world.dice.nextInt(15))
                                        .map(use -> world.dice.nextBoolean()
                                                ? use
                                                : world.must(party.path() + "/usage/" + use.id() + "/return", "{}")))));
    }

    Answer signContract(World.Party party) {
        LocalDate start = world.today.plusDays(world.dice.nextInt(8));
        Integer billingDay = world.dice.nextBoolean() ? null : 1 + world.dice.nextInt(28);
        boolean quarterly = world.dice.nextInt(5) == 0;
        BigDecimal price = world.amount(4_000);
        int vat = Integer.parseInt(world.oneOf("0", "10", "20"));
        Answer made = world.must(
                "/v1/subscriptions",
                "{customer_id: '%s', start_date: '%s', billing_day: %s, cycle: '%s', vat_rate: %d, collection: '%s', dunning_policy: '%s', items: [{description: 'Alarm', unit_price: %s}]}",
                party.id,
                start,
                billingDay,
                quarterly ? "quarterly" : "monthly",
                vat,
                world.oneOf("card", "card", "cash"),
                lenientPolicy.text("code"),
                price);
        Contract contract = new Contract(start, quarterly ? 3 : 1, billingDay, price, vat);
        contract.liveUntil(world.today);
        world.contracts.put(made.id(), contract);
        return made;
    }

    private void reprice(String path, Contract contract) {
        BigDecimal price = world.amount(4_000);
        world.admin
                .patch(path, "{items: [{description: 'Alarm', unit_price: %s}]}", price)
                .expect(200);
        contract.reprice(price);
    }

    private void act(String path, String body, Runnable inTheModel) {
        world.must(path, body);
        inTheModel.run();
    }

    private Deed onContract(String name, Predicate<Contract> fits, BiConsumer<String, Contract> action) {
        return new Deed(
                name,
                2,
                () -> world.anyOf(world.contracts.entrySet().stream()
                                .filter(entry -> fits.test(entry.getValue()))
                                .toList())
                        .map(entry -> {
                            action.accept("/v1/subscriptions/" + entry.getKey(), entry.getValue());
                            return entry;
                        }));
    }

    private Deed onPlan(String action, int weight, Supplier<String> body) {
        return new Deed(action, weight, () -> other().flatMap(path -> world.attempt(path + "/" + action, body.get())));
    }

    /** One of the latest, which are the likeliest to be live. */
    private Optional<String> other() {
        List<String> all = world.otherSubscriptions;
        return world.anyOf(all.subList(Math.max(0, all.size() - 15), all.size()))
                .map(id -> "/v1/subscriptions/" + id);
    }

    private String plan() {
        return world.anyOf(world.plans).orElseThrow();
    }
}
