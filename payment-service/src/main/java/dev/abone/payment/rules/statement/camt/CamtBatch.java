package dev.abone.payment.rules.statement.camt;

import dev.abone.values.money.Money;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes an entry that stands for several transfers apart, where their amounts add up to it. */
final class CamtBatch {
    private CamtBatch() {}

    /** The amount of each. A transfer may go against its batch, but some banks mark them as their other side sees them. */
    static Optional<List<Money>> parts(Money whole, boolean credit, List<CamtElement> details) {
        Stream<Predicate<CamtElement>> directions =
                Stream.of(detail -> CamtElement.ifReadable(detail::isCredit).orElse(credit), detail -> credit);
        return directions
                .map(isCredit -> details.stream()
                        .flatMap(detail -> amount(detail, whole).stream()
                                .map(amount -> isCredit.test(detail) ? amount : amount.negate()))
                        .toList())
                .filter(parts -> parts.size() == details.size()
                        && Money.sum(whole.currency(), parts, part -> part).equals(whole))
                .findFirst();
    }

    /** The first in the entry's currency. */
    private static Optional<Money> amount(CamtElement detail, Money whole) {
        return detail.all("Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/CntrValAmt/Amt", "AmtDtls/InstdAmt/Amt").stream()
                .flatMap(amount -> CamtElement.ifReadable(amount::asMoney).stream())
                .filter(amount -> amount.currency().equals(whole.currency()))
                .findFirst();
    }
}
