package dev.abone.payment.rules.statement.sheet;

import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Whether money came in or went out, in the words of a bank. */
enum Side {
    IN(
            "a alacak alacakli c cr crdt credit g giris giren gelen yatan in",
            "gelen giris girisi yatirma yatan incoming deposit"),
    OUT(
            "b borc borclu d dr dbit debit cikis cikan giden cekilen out",
            "giden cikis cikisi cekme cekilen outgoing withdrawal");

    private final Set<String> names;
    private final Set<String> hints;

    Side(String names, String hints) {
        this.names = Set.of(names.split(" ", -1));
        this.hints = Set.of(hints.split(" ", -1));
    }

    /** For a cell that says the side and nothing else. The Ç of çıkış is not the C of credit. */
    static Optional<Side> of(String text) {
        if (text.matches("[-−Çç]|\\+")) {
            return Optional.of(text.equals("+") ? IN : OUT);
        }
        List<String> words = TextFolding.words(text);
        return only(!words.isEmpty() && IN.names.containsAll(words), !words.isEmpty() && OUT.names.containsAll(words));
    }

    /** For a kind of entry, such as "Giden EFT". */
    static Optional<Side> hintedBy(String text) {
        List<String> words = TextFolding.words(text);
        return of(text).or(() ->
                only(words.stream().anyMatch(IN.hints::contains), words.stream().anyMatch(OUT.hints::contains)));
    }

    /** A minus stays: money in that is taken back is money out. */
    Money signed(Money amount) {
        return (this == OUT && amount.isPositive()) ? amount.negate() : amount;
    }

    private static Optional<Side> only(boolean in, boolean out) {
        return in == out ? Optional.empty() : Optional.of(in ? IN : OUT);
    }
}
