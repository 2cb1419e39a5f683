package dev.abone.subscription.model.subscription;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** A change of the items' prices by a percentage, for the periods that are due from a day on. */
public record PriceRise(LocalDate from, BigDecimal percent, Note note) {
    public List<Item> applyTo(List<Item> items) {
        BigDecimal factor = percent.add(BigDecimal.valueOf(100));
        return items.stream()
                .map(item -> new Item(item.description(), item.unitPrice().percent(factor), item.quantity()))
                .toList();
    }
}
