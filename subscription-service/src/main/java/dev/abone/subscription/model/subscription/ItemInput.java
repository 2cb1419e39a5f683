package dev.abone.subscription.model.subscription;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ItemInput(
        @NotBlank @Size(max = Limits.LINE) String description,
        @NotNull @PositiveOrZero BigDecimal unitPrice,

        @Positive @DecimalMax("1000000000") @Digits(integer = 10, fraction = 6) @Nullable
        BigDecimal quantity) {

    public static List<Item> toItems(List<ItemInput> inputs, Currency currency) {
        List<Item> items = new ArrayList<>();
        for (ItemInput input : inputs) {
            Money price = Money.given("items[" + items.size() + "].unit_price", input.unitPrice(), currency);
            items.add(
                    new Item(input.description().strip(), price, requireNonNullElse(input.quantity(), BigDecimal.ONE)));
        }
        return List.copyOf(items);
    }
}
