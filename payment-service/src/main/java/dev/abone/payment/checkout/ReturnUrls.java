package dev.abone.payment.checkout;

import dev.abone.common.input.WebLinks;
import dev.abone.common.problem.Problem;
import dev.abone.common.value.Coded;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checkout sends the browser only where the operator allows, so that Abone cannot be used to send it anywhere. */
public final class ReturnUrls {
    private ReturnUrls() {}

    public static @Nullable String given(@Nullable String url, CheckoutSettings settings) {
        if (url == null) {
            return null;
        }
        URI wanted = WebLinks.given("return_url", url);
        if (Stream.concat(Stream.of(settings.publicUrl()), settings.returnUrls().orElse(List.of()).stream())
                .noneMatch(prefix -> isUnder(wanted, prefix))) {
            throw Problem.invalid("return_url", "is not among ABONE_CHECKOUT_RETURN_URLS");
        }
        return wanted.toASCIIString();
    }

    /** The page is told how things stand, as a hint for what to show. It must ask the API before it acts on it. */
    static String withResult(String url, String idName, UUID id, Coded status) {
        String[] parts = url.split("#", 2);
        return parts[0] + (parts[0].contains("?") ? "&" : "?") + idName + "=" + id + "&status=" + status.code()
                + (parts.length > 1 ? "#" + parts[1] : "");
    }

    private static boolean isUnder(URI url, URI prefix) {
        String folder = prefix.getPath().replaceFirst("/?$", "/");
        return url.getScheme().equalsIgnoreCase(prefix.getScheme())
                && url.getHost().equalsIgnoreCase(prefix.getHost())
                && url.getPort() == prefix.getPort()
                && !url.getPath().contains("..")
                && (url.getPath() + "/").startsWith(folder);
    }
}
