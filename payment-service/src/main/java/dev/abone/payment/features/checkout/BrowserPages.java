package dev.abone.payment.features.checkout;

import dev.abone.values.code.Coded;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The few bare pages that a customer's browser meets here. They hold no user's text. */
public final class BrowserPages {
    public static final String HTML = "text/html; charset=UTF-8";

    private BrowserPages() {}

    public static String of(String title, String body) {
        return """
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>%1$s</title></head>
                <body><h1>%1$s</h1>%2$s</body></html>
                """.formatted(title, body);
    }

    /** Where a visit to a provider's page ends: at the caller's own page, or without one at a page with this title. */
    public static RestResponse<String> result(
            @Nullable String returnUrl, String idName, UUID id, Coded status, String title) {
        return returnUrl == null ? RestResponse.ok(of(title, "")) : seeOther(withResult(returnUrl, idName, id, status));
    }

    public static <T> RestResponse<T> seeOther(String url) {
        return RestResponse.ResponseBuilder.<T>create(RestResponse.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, url)
                .build();
    }

    /** The page is told how things stand, as a hint for what to show. It must ask the API before it acts on it. */
    private static String withResult(String url, String idName, UUID id, Coded status) {
        String[] parts = url.split("#", 2);
        return parts[0] + (parts[0].contains("?") ? "&" : "?") + idName + "=" + id + "&status=" + status.code()
                + (parts.length > 1 ? "#" + parts[1] : "");
    }
}
