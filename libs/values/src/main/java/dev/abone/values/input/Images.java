package dev.abone.values.input;

import dev.abone.values.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** Small pictures that travel inside JSON, as data URIs. */
public final class Images {
    /** In characters: about 300 kB of picture. */
    public static final int LONGEST = 400_000;

    private static final int LONGEST_SIDE = 2_000;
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
        if (uri != null && !isOfModestSize(bytes(uri))) {
            throw Problem.invalid(field, "must be a picture of at most " + LONGEST_SIDE + " pixels a side");
        }
        return uri;
    }

    /** A small file can unpack to more pixels than the heap holds. Only its header is read. */
    private static boolean isOfModestSize(byte[] picture) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            return Math.max(reader.getWidth(0), reader.getHeight(0)) <= LONGEST_SIDE;
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    private static byte[] bytes(String uri) {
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
