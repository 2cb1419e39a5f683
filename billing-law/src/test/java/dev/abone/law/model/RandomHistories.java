package dev.abone.law.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;

/** Seeded histories that mix all that staff and customers can do. A deed picks its invoice or payment when its day comes. */
public final class RandomHistories {
    private static final List<String> MODES =
            Arrays.asList("prorate", "prorate", "prorate", "none", "period_end", "restart", null, null);
    private static final List<Integer> TAX_RATES = List.of(0, 1, 10, 18, 20);

    private final Random dice;

    private RandomHistories(long seed) {
        dice = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static History of(long seed, int days, int deeds) {
        return new RandomHistories(seed).history("Seed " + seed, days, deeds);
    }

    private History history(String name, int days, int deeds) {
        boolean calendar = dice.nextInt(3) == 0;
        Terms terms = new Terms(
                plan(calendar ? any(List.of("monthly", "monthly", "quarterly")) : cycle()),
                any(List.of(Policy.values())),
                calendar ? any(List.of(1, 1, 15, 28)) : 0,
                dice.nextBoolean(),
                calendar || dice.nextInt(4) > 0 ? 0 : 1 + dice.nextInt(15),
                dice.nextInt(6) == 0 ? 1 + dice.nextInt(12) : 0,
                dice.nextInt(10) > 0,
                any(List.of("cash", "bank_transfer", "tok_ok", "tok_ok", "tok_declined")),
                any(List.of(Terms.Tax.OWN_RATE, Terms.Tax.OWN_RATE, Terms.Tax.RULE, Terms.Tax.INCLUSIVE_RULE)),
                any(TAX_RATES),
                dice.nextInt(3) == 0 ? coupon(false) : null);
        List<History.Step> steps = new ArrayList<>();
        int day = 0;
        for (int i = 0; i < deeds; i++) {
            day += dice.nextInt(3) == 0 ? 0 : dice.nextInt(3) == 0 ? dice.nextInt(7 * days / deeds) : dice.nextInt(4);
            steps.add(new History.Step(Math.min(day, days), deed(terms, i > deeds * 2 / 3)));
        }
        return new History(name, terms, steps);
    }

    private Consumer<Life> deed(Terms terms, boolean late) {
        int pick = dice.nextInt(1_000);
        int days = 1 + dice.nextInt(dice.nextBoolean() ? 10 : 45);
        boolean heads = dice.nextBoolean();
        boolean rare = dice.nextInt(4) == 0;
        double share = (1 + dice.nextInt(99)) / 100.0;
        double price = price(1);
        double planDice = dice.nextDouble();
        String cycle = cycle();
        String mode = any(MODES);
        Coupon coupon = coupon(true);
        int rate = any(TAX_RATES);
        Function<Life, Optional<Seen.Document>> open = life -> nth(
                life.seen().invoices().stream().filter(Seen.Document::isOpen).toList(), pick);
        Function<Life, Optional<Seen.Document>> invoice =
                life -> nth(life.seen().invoices(), pick);
        Function<Life, Optional<Seen.Payment>> payment = life -> nth(
                life.shop.payments().stream()
                        .filter(paid -> paid.left() > 0.005)
                        .toList(),
                pick);
        return switch (dice.nextInt(late ? 46 : 42)) {
            case 0, 1, 2, 3, 4, 5, 6 -> Life::payAll;
            case 7, 8 ->
                life -> open.apply(life).ifPresent(one -> life.pay(one, part(one.owed(), rare ? 1 + share : share)));
            case 9 -> life -> life.pay(heads ? null : invoice.apply(life).orElse(null), price);
            case 10, 11, 12, 13, 14, 15, 16 ->
                life -> {
                    String wanted = planDice < 0.7 ? life.seen().cycle() : cycle;
                    boolean dated = rare && mode != null && !mode.equals("period_end");
                    life.changePlan(Plan.of(price * Plan.monthsOf(wanted), wanted), mode, dated ? days : 0);
                };
            case 17 -> heads ? Life::withdrawChange : Life::uncancel;
            case 18, 19, 20 -> life -> life.addOn(price, rare ? days % 20 : 0, heads);
            case 21, 22 ->
                life -> nth(life.addOns(), pick).ifPresent(name -> life.endAddOn(name, heads ? 0 : days % 15 - 4));
            case 23 -> life -> nth(life.addOns(), pick).ifPresent(life::removeAddOn);
            case 24, 25 -> life -> life.extend(days);
            case 26 -> life -> life.pause(heads ? 0 : days);
            case 27 -> Life::resume;
            case 28 -> Life::renew;
            case 29 -> life -> life.billEarly(rare ? 1 : 0);
            case 30 -> life -> life.setTaxRate(rate);
            case 31 -> life -> life.applyCoupon(coupon);
            case 32 ->
                heads
                        ? life -> life.setPrice(price)
                        : life -> life.addCard(terms.byCard() && rare ? "tok_declined" : "tok_ok");
            case 33, 34 ->
                life -> payment.apply(life).ifPresent(one -> life.refund(one, part(one.left(), rare ? 1 : share)));
            case 35 ->
                life -> payment.apply(life)
                        .ifPresent(
                                heads
                                        ? life::reverse
                                        : one -> life.loseDispute(one, part(one.left(), rare ? share : 1)));
            case 36 ->
                life -> invoice.apply(life)
                        .ifPresent(one -> life.credit(one, rare ? 0 : part(one.total(), share), heads));
            case 37 -> life -> open.apply(life).ifPresent(heads ? life::writeOff : life::applyBalance);
            case 38, 39 -> life -> open.apply(life).ifPresent(life::cancelInvoice);
            case 40, 41 ->
                life -> {
                    if (life.hasWonADispute() && !rare) {
                        life.overturnDispute();
                    } else {
                        life.readSchedule();
                    }
                };
            case 42 -> Life::cancelAtPeriodEnd;
            default -> life -> life.cancel(!rare, heads);
        };
    }

    private Plan plan(String cycle) {
        return Plan.of(price(Plan.monthsOf(cycle)), cycle);
    }

    private String cycle() {
        return any(List.of("monthly", "monthly", "30_days", "quarterly", "annual"));
    }

    private double price(int months) {
        return (dice.nextBoolean() ? 100 * (1 + dice.nextInt(9)) : (1_000 + dice.nextInt(90_000)) / 100.0) * months;
    }

    /** A coupon for add-ons alone is refused until there is one. */
    private Coupon coupon(boolean forAddOnsToo) {
        boolean percent = dice.nextInt(3) > 0;
        String duration = any(List.of("once", "months", "forever"));
        return new Coupon(
                percent ? any(List.of(10, 33, 50, 100)) : 0,
                percent ? 0 : any(List.of(25, 150, 1_000)),
                duration,
                duration.equals("months") ? 1 + dice.nextInt(3) : 0,
                any(Arrays.asList(null, null, "subscription", forAddOnsToo ? "add_on" : null)));
    }

    private <T> T any(List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }

    /** Counted from the newest. */
    private static <T> Optional<T> nth(List<T> things, int pick) {
        return things.isEmpty()
                ? Optional.empty()
                : Optional.of(things.get(things.size() - 1 - (pick < 500 ? 0 : pick % things.size())));
    }

    private static double part(double amount, double share) {
        return Math.max(1, Math.round(amount * share * 100)) / 100.0;
    }
}
