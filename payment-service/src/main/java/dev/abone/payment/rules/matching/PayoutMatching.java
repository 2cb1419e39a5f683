package dev.abone.payment.rules.matching;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.payout.Payout;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.text.TextFolding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Which bank line is a payout without doubt: one of its amount, near its day, that names its provider. */
public final class PayoutMatching {
    private PayoutMatching() {}

    /** By the lines' ids. Of like payouts, the earlier goes to the earlier line. */
    public static Map<UUID, Payout> certain(List<Payout> payouts, List<BankLine> lines) {
        Map<UUID, Payout> pairs = new LinkedHashMap<>();
        payouts.stream()
                .filter(payout -> payout.status() == Payout.Status.EXPECTED && !payout.undone())
                .sorted(comparing(Payout::date))
                .forEach(payout -> lines.stream()
                        .filter(line -> payout.fits(line.amount(), line.date())
                                && !pairs.containsKey(line.id())
                                && isFrom(payout.provider(), line))
                        .min(comparing(BankLine::date))
                        .ifPresent(line -> pairs.put(line.id(), payout)));
        return pairs;
    }

    /** iyzico's company is İyzi Ödeme. */
    private static boolean isFrom(ProviderName provider, BankLine line) {
        String name = provider == ProviderName.IYZICO ? "iyzi" : provider.code();
        return line.isOpen()
                && line.takenBackOn() == null
                && TextFolding.words(line.text() + " " + requireNonNullElse(line.payerName(), "")).stream()
                        .anyMatch(word -> word.startsWith(name));
    }
}
