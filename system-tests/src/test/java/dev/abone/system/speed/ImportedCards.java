package dev.abone.system.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.system.harness.Installation;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/** Gives the imported cards a token, straight in the database: through the API, one at a time, that would be most of the benchmark's time. */
final class ImportedCards {
    private ImportedCards() {}

    static void makeChargeable(Installation abone) throws SQLException, GeneralSecurityException {
        String key = abone.secret("encryption-keys");
        List<String> ids = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        try (Connection database = abone.database("payment");
                ResultSet cards = database.createStatement().executeQuery("select id from payment_method");
                PreparedStatement update = database.prepareStatement(
                        "update payment_method m set provider = 'sandbox', sealed_token = g.token from unnest(?::uuid[], ?) g (id, token) where m.id = g.id")) {
            while (cards.next()) {
                ids.add(cards.getString(1));
                tokens.add(sealed(key, cards.getString(1)));
            }
            update.setArray(1, database.createArrayOf("text", ids.toArray()));
            update.setArray(2, database.createArrayOf("text", tokens.toArray()));
            update.execute();
        }
    }

    /** As the payment service's vault would. */
    private static String sealed(String key, String cardId) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(Base64.getDecoder().decode(key), "AES"));
        cipher.updateAAD(cardId.getBytes(UTF_8));
        return String.join(
                ":",
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8)), 0, 4),
                Base64.getEncoder().encodeToString(cipher.getIV()),
                Base64.getEncoder().encodeToString(cipher.doFinal("tok_ok".getBytes(UTF_8))));
    }
}
