package dev.abone.gateway.system;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.abone.runtime.json.Json;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.peer.Peers;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;

/** Makes one list of the services' own. Ids are UUIDv7, so newest first is the same order everywhere. */
@Singleton
class MergedPages {
    private final Peers peers;

    MergedPages(Peers peers) {
        this.peers = peers;
    }

    /** Asks each service for the same page, with the request's own filters. */
    <T> Uni<List<Page<T>>> fromServices(String path, UriInfo request, Class<T> type) {
        String query = requireNonNullElse(request.getRequestUri().getRawQuery(), "");
        return peers.fromAll(service -> peers.get(service, path + "?" + query, Json.typeOf(Page.class, type)));
    }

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
