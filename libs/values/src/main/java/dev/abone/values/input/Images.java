package dev.abone.values.input;

import com.drew.imaging.jpeg.JpegSegmentData;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.png.PngChunk;
import com.drew.imaging.png.PngChunkReader;
import com.drew.imaging.png.PngChunkType;
import com.drew.imaging.png.PngHeader;
import com.drew.lang.CompoundException;
import com.drew.lang.SequentialByteArrayReader;
import com.drew.lang.SequentialReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.jpeg.JpegReader;
import dev.abone.values.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Small pictures that travel inside JSON, as data URIs. */
public final class Images {
    /** In characters: about 300 kB of picture. */
    public static final int LONGEST = 400_000;

    private static final int LONGEST_SIDE = 2_000;
    private static final String PNG = "data:image/png;base64,";
    private static final Map<String, String> SIGNATURES = Map.of(PNG, "89504e47", "data:image/jpeg;base64,", "ffd8ff");

    private Images() {}

    /** Only PNG and JPEG, by their content: an SVG could carry a script. */
    public static @Nullable String given(String field, @Nullable String uri) {
        if (uri != null
                && SIGNATURES.entrySet().stream()
                        .noneMatch(kind -> uri.startsWith(kind.getKey()) && hex(uri).startsWith(kind.getValue()))) {
            throw Problem.invalid(field, "must be a PNG or JPEG as a data URI, such as data:image/png;base64,...");
        }
        if (uri != null && !isOfModestSize(uri)) {
            throw Problem.invalid(field, "must be a picture of at most " + LONGEST_SIDE + " pixels a side");
        }
        return uri;
    }

    /** A small file can unpack to more pixels than the heap holds. Only its header is read, and without java.awt and its C libraries. */
    private static boolean isOfModestSize(String uri) {
        SequentialReader picture = new SequentialByteArrayReader(bytes(uri));
        try {
            List<Integer> sides = uri.startsWith(PNG) ? sidesOfPng(picture) : sidesOfJpeg(picture);
            return !sides.isEmpty() && sides.stream().allMatch(side -> side > 0 && side <= LONGEST_SIDE);
        } catch (IOException | CompoundException | RuntimeException e) {
            return false;
        }
    }

    private static List<Integer> sidesOfPng(SequentialReader picture) throws IOException, CompoundException {
        List<Integer> sides = new ArrayList<>();
        for (PngChunk chunk : new PngChunkReader().extract(picture, Set.of(PngChunkType.IHDR))) {
            PngHeader header = new PngHeader(chunk.getBytes());
            sides.addAll(List.of(header.getImageWidth(), header.getImageHeight()));
        }
        return sides;
    }

    private static List<Integer> sidesOfJpeg(SequentialReader picture) throws IOException, CompoundException {
        JpegReader frames = new JpegReader();
        JpegSegmentData segments = JpegSegmentReader.readSegments(picture, frames.getSegmentTypes());
        Metadata found = new Metadata();
        frames.getSegmentTypes().forEach(type -> frames.readJpegSegments(segments.getSegments(type), found, type));
        List<Integer> sides = new ArrayList<>();
        for (JpegDirectory frame : found.getDirectoriesOfType(JpegDirectory.class)) {
            sides.addAll(List.of(frame.getImageWidth(), frame.getImageHeight()));
        }
        return sides;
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
