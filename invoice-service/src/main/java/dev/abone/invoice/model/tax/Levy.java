package dev.abone.invoice.model.tax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One tax on a line. It has no name where it is a plain VAT rate that was given with the line. */
public record Levy(@Nullable String name, BigDecimal rate, boolean inclusive, boolean compound) {
    public Levy {
        rate = new BigDecimal(rate.stripTrailingZeros().toPlainString());
    }

    static Levy plain(BigDecimal rate) {
        return new Levy(null, rate, false, false);
    }

    /** Each levy's share of the net amount. */
    public static List<BigDecimal> shares(List<Levy> levies) {
        List<BigDecimal> shares = new ArrayList<>();
        for (Levy levy : levies) {
            BigDecimal base =
                    levy.compound() ? shares.stream().reduce(BigDecimal.ONE, BigDecimal::add) : BigDecimal.ONE;
            shares.add(base.multiply(levy.rate()).movePointLeft(2));
        }
        return shares;
    }

    /** What a net amount of 1 is priced at: 1, and the taxes that prices include. */
    public static BigDecimal priceOfOne(List<Levy> levies) {
        List<BigDecimal> shares = shares(levies);
        return IntStream.range(0, levies.size())
                .filter(i -> levies.get(i).inclusive())
                .mapToObj(shares::get)
                .reduce(BigDecimal.ONE, BigDecimal::add);
    }
}
