package dev.abone.payment.model.provider;

/** Most providers name a card by its owner and by itself. Such a token is written with a bar between the two. */
public final class CardTokens {
    private CardTokens() {}

    public static String ownerOf(String token) {
        return token.substring(0, token.indexOf('|'));
    }

    /** All of a token that has one part. */
    public static String cardOf(String token) {
        return token.substring(token.indexOf('|') + 1);
    }
}
