package dev.abone.payment.rules.statement.sheet;

import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row's figures.
 *
 * @param sideKnown whether anything shows if its money came in or went out
 * @param takenBack whether it stands with a minus in its side's column
 */
@RecordBuilder
record Movement(
        BankRow row,
        @Nullable LocalDate date,
        Money amount,
        @Nullable Money balance,
        boolean sideKnown,
        boolean takenBack)
        implements MovementBuilder.With {

    Movement as(Money signed) {
        return with().amount(signed).sideKnown(true).build();
    }

    boolean onlyStatesBalance() {
        return amount.isZero() || amount.equals(balance) || amount.negate().equals(balance);
    }

    Money size() {
        return amount.signum() < 0 ? amount.negate() : amount;
    }
}
