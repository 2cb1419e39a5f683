package dev.abone.payment.checkout;

import dev.abone.common.input.WebLinks;
import dev.abone.common.problem.Problem;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checkout sends the browser only where the operator allows, so that Abone cannot be used to send it anywhere. */
final class ReturnUrls {
    private ReturnUrls() {}

    static @Nullable String given(@Nullable String url, List<URI> allowed) {
        if (url == null) {
            return null;
        }
        URI wanted = WebLinks.given("return_url", url);
        if (allowed.stream().noneMatch(prefix -> isUnder(wanted, prefix))) {
            throw Problem.invalid("return_url", "is not among ABONE_CHECKOUT_RETURN_URLS");
        }
        return wanted.toASCIIString();
    }

    /** The page is told how the checkout stands, as a hint for what to show. It must ask the API before it acts on it. */
    static String withResult(String url, Checkout checkout) {
        String[] parts = url.split("#", 2);
        return parts[0] + (parts[0].contains("?") ? "&" : "?") + "checkout_id=" + checkout.id() + "&status="
                + checkout.status().code() + (parts.length > 1 ? "#" + parts[1] : "");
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
