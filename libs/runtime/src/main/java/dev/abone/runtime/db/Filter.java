package dev.abone.runtime.db;

import dev.abone.contracts.auth.Caller;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditions of a list. One whose value is absent is left out. */
public final class Filter {
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    /** Starts with the rows that the caller may reach. */
    public static Filter ownedBy(Caller caller) {
        return new Filter().equal("customer_id", caller.customerId());
    }

    public Filter equal(String column, @Nullable Object value) {
        return where(column + " = ?", value);
    }

    /** Both ends are included, and either may be open. */
    public Filter between(String column, @Nullable LocalDate from, @Nullable LocalDate to) {
        return where(column + " >= ?", from).where(column + " <= ?", to);
    }

    /** Each {@code ?} in the condition stands for the value. */
    public Filter where(String condition, @Nullable Object value) {
        if (value != null) {
            values.add(value);
            where(condition.replace("?", "$" + values.size()));
        }
        return this;
    }

    public Filter where(String condition) {
        conditions.add("(" + condition + ")");
        return this;
    }

    public String sql() {
        return conditions.isEmpty() ? "true" : String.join(" and ", conditions);
    }

    public Object[] values() {
        return values.toArray();
    }
}
