package dev.abone.gateway.console;

import dev.abone.gateway.identity.RandomSecrets;
import dev.abone.runtime.config.BundledFiles;
import dev.abone.values.problem.Problem;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Serves the web console and the customer portal: one page for every address that is not the API's, and its assets. */
@Singleton
public class ConsoleFiles {
    private static final String FOLDER = "console/";
    private static final String ASSETS = "/assets/";
    private static final String GZIPPED = ".gz";
    private static final String NONCE = "__NONCE__";
    private static final Map<String, String> TYPES = Map.of(
            ".js",
            "text/javascript; charset=utf-8",
            ".css",
            "text/css; charset=utf-8",
            ".svg",
            "image/svg+xml",
            ".woff2",
            "font/woff2");
    private static final Pattern PAGE =
            Pattern.compile("(?!/(v\\d+|q|docs|openapi|health|metrics|internal|assets)(/|$))[/\\w-]+");

    /** The nonce is for the style sheets that the component library writes. No script is inline. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-" + NONCE
            + "'; img-src 'self' data:; font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self';"
            + " frame-ancestors 'none'";

    private final String page = BundledFiles.text(FOLDER + "index.html");
    private final Map<String, byte[]> assets = new HashMap<>();

    private final RandomSecrets secrets;

    ConsoleFiles(RandomSecrets secrets) {
        this.secrets = secrets;
        BundledFiles.text(FOLDER + "assets.txt")
                .lines()
                .forEach(name -> assets.put("/" + name, BundledFiles.bytes(FOLDER + name)));
    }

    public boolean answers(String method, String path) {
        return (method.equals("GET") || method.equals("HEAD"))
                && (path.startsWith(ASSETS) || PAGE.matcher(path).matches());
    }

    public void serve(HttpServerRequest request, String path) {
        if (path.startsWith(ASSETS)) {
            serveAsset(request, path);
        } else {
            servePage(request.response());
        }
        request.resume();
    }

    private void servePage(HttpServerResponse response) {
        String nonce = secrets.next();
        response.putHeader(HttpHeaders.CONTENT_TYPE, "text/html; charset=utf-8")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                .putHeader("Content-Security-Policy", POLICY.replace(NONCE, nonce))
                .putHeader("Referrer-Policy", "no-referrer")
                .putHeader("X-Content-Type-Options", "nosniff")
                .end(page.replace(NONCE, nonce));
    }

    /** An asset's name holds a digest of its content, so it can be kept for ever. */
    private void serveAsset(HttpServerRequest request, String path) {
        String accepted = request.getHeader(HttpHeaders.ACCEPT_ENCODING);
        boolean gzip = accepted != null && accepted.contains("gzip") && assets.containsKey(path + GZIPPED);
        byte[] content = assets.get(gzip ? path + GZIPPED : path);
        if (content == null) {
            throw new Problem(404, "no_such_route", "There is no such file. Load the page again.");
        }
        HttpServerResponse response = request.response();
        if (gzip) {
            response.putHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        response.headers().add(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        response.putHeader(
                        HttpHeaders.CONTENT_TYPE,
                        TYPES.getOrDefault(path.substring(path.lastIndexOf('.')), "application/octet-stream"))
                .putHeader(HttpHeaders.CACHE_CONTROL, "public, max-age=31536000, immutable")
                .putHeader("X-Content-Type-Options", "nosniff")
                .end(Buffer.buffer(content));
    }
}
