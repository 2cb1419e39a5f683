package dev.abone.gateway.system;

import static java.util.Comparator.comparing;

import dev.abone.runtime.paging.Page;
import dev.abone.values.entity.Identified;
import java.util.List;

/** Makes one list of the services' own. Ids are UUIDv7, so newest first is the same order everywhere. */
final class MergedPages {
    private MergedPages() {}

    static <T extends Identified> Page<T> merge(List<Page<T>> pages, int limit) {
        List<T> rows = pages.stream()
                .flatMap(page -> page.data().stream())
                .sorted(comparing((T row) -> row.id().toString()).reversed())
                .toList();
        boolean more = rows.size() > limit || pages.stream().anyMatch(page -> page.nextCursor() != null);
        List<T> shown = rows.subList(0, Math.min(limit, rows.size()));
        return new Page<>(shown, more ? shown.get(shown.size() - 1).id().toString() : null);
    }
}
