package dev.abone.payment.rules.receipt;

import dev.abone.values.problem.Problem;
import java.util.HexFormat;
import java.util.Map;

/** Tells a receipt's format from its content. Only what a browser cannot run is taken. */
public final class ReceiptFiles {
    private static final Map<String, String> SIGNATURES = Map.of(
            "application/pdf", "(efbbbf)?(0d|0a|20)*255044462d.*",
            "image/png", "89504e470d0a1a0a.*",
            "image/jpeg", "ffd8ff.*",
            "image/webp", "52494646.{8}57454250.*",
            "image/heic", ".{8}66747970(68656963|68656978|6d696631).*");

    private ReceiptFiles() {}

    public static String typeOf(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(32, file.length));
        return SIGNATURES.entrySet().stream()
                .filter(kind -> start.matches(kind.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> Problem.invalid("file", "must be a PDF, or a PNG, JPEG, WebP or HEIC picture"));
    }
}
