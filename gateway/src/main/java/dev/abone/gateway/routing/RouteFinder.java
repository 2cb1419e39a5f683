package dev.abone.gateway.routing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.abone.runtime.config.Settings;
import dev.abone.values.problem.Problem;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

@Singleton
public class RouteFinder {
    /** No escapes and no matrix parameters, so a service cannot read a path as another than was checked here. */
    private static final String SEGMENT = "[^/;%]+";

    private record Entry(Route route, Pattern path) {}

    private final List<Entry> entries;
    private final Map<String, List<Entry>> byResource;

    RouteFinder(Settings settings) {
        entries = Routes.TABLE.stream()
                .filter(route -> settings.sandbox().enabled() || !route.sandboxOnly())
                .map(route -> new Entry(route, Pattern.compile(route.path().replaceAll("\\{\\w+}", SEGMENT))))
                .toList();
        byResource = entries.stream()
                .collect(groupingBy(entry -> resourceOf(entry.route().path())));
    }

    public List<Route> all() {
        return entries.stream().map(Entry::route).toList();
    }

    /** The first line of the table that matches. */
    public Optional<Route> find(String method, String path) {
        return byResource.getOrDefault(resourceOf(path), List.of()).stream()
                .filter(entry -> entry.route().method().equals(method)
                        && entry.path().matcher(path).matches())
                .map(Entry::route)
                .findFirst();
    }

    public Problem refusal(String method, String path) {
        String allowed = entries.stream()
                .filter(entry -> entry.path().matcher(path).matches())
                .map(entry -> entry.route().method())
                .distinct()
                .collect(joining(", "));
        return allowed.isEmpty()
                ? new Problem(404, "no_such_route", "There is no such route. /docs lists them.")
                : new Problem(405, "method_not_allowed", "This route takes " + allowed + ", not " + method + ".");
    }

    /** As far as {@code /v1/invoices}, where no route has a parameter. */
    private static String resourceOf(String path) {
        int end = path.indexOf('/', "/v1/".length());
        return end < 0 ? path : path.substring(0, end);
    }
}
