package dev.abone.runtime.export;

import dev.abone.contracts.event.CustomerData;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Sql;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** A row of an export, with its customer's name. */
public record WithCustomer<T extends Identified>(T row, String customer) implements Identified {

    public static <T extends Identified> Uni<List<WithCustomer<T>>> of(
            Sql sql, List<T> rows, Function<T, UUID> customerId) {
        return sql.byIds(CustomerCopy.TABLE, rows.stream().map(customerId).toList())
                .map(customers -> rows.stream()
                        .map(row -> new WithCustomer<>(
                                row,
                                Optional.ofNullable(customers.get(customerId.apply(row)))
                                        .map(CustomerData::name)
                                        .orElse("")))
                        .toList());
    }

    @Override
    public UUID id() {
        return row.id();
    }
}
