package dev.abone.runtime.paging;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

public record Page<T>(List<T> data, @Nullable String nextCursor) {
    public static <T> Page<T> whole(List<T> data) {
        return new Page<>(data, null);
    }

    /** Makes a page of rows that were fetched with one to spare: the spare shows that there is a next page. */
    public static <T> Page<T> cut(List<T> rows, int limit, Function<T, String> cursorOf) {
        return rows.size() <= limit
                ? whole(rows)
                : new Page<>(rows.subList(0, limit), cursorOf.apply(rows.get(limit - 1)));
    }

    public <V> Page<V> map(Function<T, V> view) {
        return with(data.stream().map(view).toList());
    }

    public <V> Page<V> with(List<V> views) {
        return new Page<>(views, nextCursor);
    }
}
