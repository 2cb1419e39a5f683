package dev.abone.subscription.rules.imports;

import static java.util.Objects.requireNonNull;

import dev.abone.sheets.AmountReader;
import dev.abone.sheets.Cell;
import dev.abone.sheets.Misread;
import dev.abone.values.code.Coded;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Month;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a month's cell says, where it says anything.
 *
 * @param amount what was paid, unless it is only ticked
 */
public record Mark(int month, Kind kind, @Nullable Money amount) {
    private static final Pattern TICK = Pattern.compile("[✓✔☑✅√×+]\\ufe0f?");
    private static final Pattern DASH = Pattern.compile("(?i)(TL|₺)? ?[-\\u2010-\\u2015−]+ ?(TL|₺)?");
    private static final Set<String> PAID_WORDS =
            Set.of("x", "ok", "odendi", "odenmis", "odedi", "paid", "evet", "yes", "true", "dogru");
    private static final Set<String> PENDING_WORDS =
            Set.of("odenmedi", "bekliyor", "pending", "unpaid", "hayir", "no", "false", "yanlis");

    @Schema(name = "SheetMark")
    public enum Kind implements Coded {
        PAID,
        PENDING,
        SKIPPED
    }

    /** {@code zero} is what an amount of 0 means, if that has been said. */
    static Mark of(Month month, Cell cell, AmountReader amounts, @Nullable Kind zero) {
        if (AmountReader.isAmount(cell)) {
            Money amount = new Money(
                    amounts.exact(cell, SheetRow.lira())
                            .setScale(2, RoundingMode.HALF_UP)
                            .min(BigDecimal.TEN.pow(14)),
                    SheetRow.lira());
            if (amount.signum() < 0 || (amount.isZero() && zero == null)) {
                throw new Misread(cell.quoted()
                        + (amount.isZero()
                                ? " could mean paid, pending or skipped: settle it with the parameter zero"
                                : " is less than nothing"));
            }
            return amount.isZero()
                    ? new Mark(month.getValue(), requireNonNull(zero), null)
                    : new Mark(month.getValue(), Kind.PAID, amount);
        }
        return new Mark(month.getValue(), kindOf(cell), null);
    }

    private static Kind kindOf(Cell cell) {
        if (cell.isEmpty()) {
            return Kind.PENDING;
        }
        String word = TextFolding.key(cell.text());
        if (PAID_WORDS.contains(word) || TICK.matcher(cell.text()).matches()) {
            return Kind.PAID;
        }
        if (PENDING_WORDS.contains(word)) {
            return Kind.PENDING;
        }
        if (DASH.matcher(cell.text()).matches()) {
            return Kind.SKIPPED;
        }
        throw new Misread(cell.quoted() + " is no amount, tick (X, ✓, OK, ÖDENDİ) or dash"
                + (cell.text().equals("?")
                        ? ". A tick turns into ? in a file that is not Unicode: save it as .xlsx or CSV UTF-8"
                        : ""));
    }
}
