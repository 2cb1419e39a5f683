package dev.abone.payment.rules.statement.file;

/** Who is on the other side of a transfer. What the file does not say is empty. */
public record Counterparty(String name, String iban) {
    public static final Counterparty UNKNOWN = new Counterparty("", "");
}
