package dev.abone.payment.checkout;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.RestResponse;

/** The few bare pages that a customer's browser meets here. They hold no user's text. */
@Singleton
public class Pages {
    public static final String HTML = "text/html; charset=UTF-8";

    public static String of(String title, String body) {
        return """
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>%1$s</title></head>
                <body><h1>%1$s</h1>%2$s</body></html>
                """.formatted(title, body);
    }

    public static <T> RestResponse<T> seeOther(String url) {
        return RestResponse.ResponseBuilder.<T>create(RestResponse.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, url)
                .build();
    }
}
