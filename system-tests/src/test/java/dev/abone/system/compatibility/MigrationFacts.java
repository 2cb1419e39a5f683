package dev.abone.system.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Each migration's place and digest. */
final class MigrationFacts {
    private MigrationFacts() {}

    static Facts of(Checkout checkout) {
        return Facts.of(checkout.files("src/main/resources/db/migration", ".sql").stream()
                .map(file -> placeOf(checkout.home().relativize(file)) + " has the SHA-256 " + digest(file)));
    }

    /** A release's facts never change, and they know the migrations that every service runs as those of {@code common}. */
    private static String placeOf(Path file) {
        return file.toString().replaceFirst("^libs/runtime/", "common/");
    }

    private static String digest(Path file) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(Checkout.read(file).getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
