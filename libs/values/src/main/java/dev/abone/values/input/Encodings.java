package dev.abone.values.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.values.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ToLongBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells how a text file was saved: by its byte order mark, or else by which reading of its bytes makes sense. */
public final class Encodings {
    /** What Excel writes for Turkish on Windows, for MS-DOS and on a Mac. The first wins a tie. */
    private static final List<String> CODE_PAGES = List.of("windows-1254", "IBM857", "x-MacTurkish");

    private static final String TURKISH = "çğıöşüÇĞİÖŞÜ";
    /** What else Turkish text is found with: Western letters and typography. */
    private static final String FAMILIAR = "âîûÂÎÛéèêëáàäóôúñßÉÄ’‘“”–—…€£°·\u00a0";

    private static final Pattern DECLARED = Pattern.compile("(?i)(?:charset|encoding) *= *[\"']?([\\w-]+)");

    private final byte[] bytes;
    private final Charset charset;

    private Encodings(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
    }

    public static Encodings of(byte[] file, @Nullable String named) {
        if (named != null) {
            try {
                return new Encodings(file, Charset.forName(named));
            } catch (IllegalArgumentException e) {
                throw Problem.invalid("encoding", "must be the name of an encoding, such as windows-1254");
            }
        }
        String start = HexFormat.of().formatHex(file, 0, Math.min(4, file.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return new Encodings(file, Charset.forName(file[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (start.matches("feff.*|00..0[01]..")) {
            return new Encodings(file, StandardCharsets.UTF_16BE);
        }
        return start.matches("fffe.*|..00..0[01]") ? new Encodings(file, StandardCharsets.UTF_16LE) : eightBit(file);
    }

    /**
     * For a web page or XML. An editor that saves it anew leaves its declaration as it was, so bytes that are Unicode are believed
     * first. Western code pages are declared for Turkish text too.
     *
     * @param outer what its envelope declares
     */
    public static Encodings ofMarkup(byte[] file, @Nullable String named, @Nullable String outer) {
        String start = new String(file, 0, Math.min(file.length, 4096), StandardCharsets.ISO_8859_1);
        if (named != null || start.contains("\0") || straysOf(file).isEmpty()) {
            return of(file, named);
        }
        return Stream.concat(
                        Stream.ofNullable(outer),
                        DECLARED.matcher(start).results().map(found -> found.group(1)))
                .filter(name -> name.matches("[A-Za-z][\\w-]*") && Charset.isSupported(name))
                .map(Charset::forName)
                .filter(declared -> !declared.name().matches("UTF.*|US-ASCII|ISO-8859-1|windows-1252"))
                .findFirst()
                .map(declared -> new Encodings(file, declared))
                .orElseGet(() -> of(file, null));
    }

    /** From the start, without a byte order mark. */
    public Reader reader() {
        byte[] mark = "\ufeff".getBytes(charset.name().startsWith("UTF") ? charset : UTF_8);
        int skipped =
                Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length) ? mark.length : 0;
        return new InputStreamReader(new ByteArrayInputStream(bytes, skipped, bytes.length - skipped), charset);
    }

    /** The first characters. */
    public String start(int length) {
        return new String(bytes, 0, Math.min(length, bytes.length), charset).replace("\ufeff", "");
    }

    private static Encodings eightBit(byte[] file) {
        BitSet strays = straysOf(file);
        if (strays.isEmpty()) {
            return new Encodings(file, UTF_8);
        }
        long high = IntStream.range(0, file.length).filter(i -> file[i] < 0).count();
        return strays.cardinality() * 2L < high
                ? new Encodings(mended(file, strays), UTF_8)
                : new Encodings(file, codePageOf(file));
    }

    /** Where the bytes are no UTF-8. */
    private static BitSet straysOf(byte[] file) {
        BitSet strays = new BitSet();
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(file);
        CharBuffer out = CharBuffer.allocate(8192);
        while (in.hasRemaining()) {
            CoderResult result = decoder.decode(in, out.clear(), true);
            if (result.isError()) {
                strays.set(in.position());
                in.position(in.position() + 1);
            }
        }
        return strays;
    }

    /** UTF-8 into which a few letters were pasted from a Windows program. */
    private static byte[] mended(byte[] file, BitSet strays) {
        ByteArrayOutputStream mended = new ByteArrayOutputStream(file.length + 2 * strays.cardinality());
        Charset windows = Charset.forName(CODE_PAGES.get(0));
        int done = 0;
        for (int stray = strays.nextSetBit(0); stray >= 0; stray = strays.nextSetBit(done)) {
            mended.write(file, done, stray - done);
            mended.writeBytes(new String(file, stray, 1, windows).getBytes(UTF_8));
            done = stray + 1;
        }
        mended.write(file, done, file.length - done);
        return mended.toByteArray();
    }

    /** The one that gives most Turkish letters. A file that is mostly other signs even so is in another alphabet, which is not guessed at. */
    private static Charset codePageOf(byte[] file) {
        long[] counts = new long[128];
        for (byte value : file) {
            counts[value & 0x7f] += value < 0 ? 1 : 0;
        }
        ToLongBiFunction<Charset, String> count = (page, letters) -> IntStream.range(0, counts.length)
                .filter(i -> letters.contains(new String(new byte[] {(byte) (i | 0x80)}, page)))
                .mapToLong(i -> counts[i])
                .sum();
        Charset best = CODE_PAGES.stream()
                .map(Charset::forName)
                .reduce((first, other) ->
                        count.applyAsLong(other, TURKISH) > count.applyAsLong(first, TURKISH) ? other : first)
                .orElseThrow();
        if (count.applyAsLong(best, TURKISH + FAMILIAR) * 5
                < Arrays.stream(counts).sum() * 4) {
            throw Problem.invalid(
                    "encoding",
                    "cannot be told, as the file is neither Unicode nor Turkish: name it, or save the file as UTF-8");
        }
        return best;
    }
}
