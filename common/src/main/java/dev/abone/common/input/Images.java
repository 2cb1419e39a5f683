package dev.abone.common.input;

import dev.abone.common.problem.Problem;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Small pictures that travel inside JSON, as data URIs. */
public final class Images {
    /** In characters: about 300 kB of picture. */
    public static final int LONGEST = 400_000;

    private static final Map<String, String> SIGNATURES =
            Map.of("data:image/png;base64,", "89504e47", "data:image/jpeg;base64,", "ffd8ff");

    private Images() {}

    /** Only PNG and JPEG, by their content: an SVG could carry a script. */
    public static @Nullable String given(String field, @Nullable String uri) {
        if (uri != null
                && SIGNATURES.entrySet().stream()
                        .noneMatch(kind -> uri.startsWith(kind.getKey()) && hex(uri).startsWith(kind.getValue()))) {
            throw Problem.invalid(field, "must be a PNG or JPEG as a data URI, such as data:image/png;base64,...");
        }
        return uri;
    }

    public static byte[] bytes(String uri) {
        return Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1));
    }

    private static String hex(String uri) {
        try {
            byte[] bytes = bytes(uri);
            return HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        } catch (IllegalArgumentException e) {
            return "";
        }
    }
}
