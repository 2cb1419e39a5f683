package dev.abone.payment.rules.statement;

import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.model.bank.TransferBuilder;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A statement that is made up, so that its transfers are known before any file is written. */
record KnownStatement(String iban, Money opening, List<Transfer> transfers) {
    private static final List<String> WORDS =
            List.of("ödeme", "Mart", "K-1006", "IŞIK", "aboneliği", "15.03.2027", "A&B", "7");
    private static final List<String> NAMES =
            List.of("Çağrı Işık", "Kaya & Oğulları", "Demir Tekstil Sanayi ve Ticaret Ltd. Şti.");

    static List<KnownStatement> some(Random random) {
        return Stream.of(BankMessages.OWN_IBAN, "NL91ABNA0417164300", "GB29NWBK60161331926819")
                .limit(1 + random.nextInt(3))
                .map(iban -> of(iban, Currency.getInstance(any(List.of("TRY", "EUR", "JPY", "KWD"), random)), random))
                .toList();
    }

    private static KnownStatement of(String iban, Currency currency, Random random) {
        return new KnownStatement(
                iban,
                amount(currency, random),
                IntStream.range(0, random.nextInt(8))
                        .mapToObj(i -> transfer(iban, currency, random))
                        .toList());
    }

    /** Its dates lie about the turn of a year and a leap day. */
    private static Transfer transfer(String iban, Currency currency, Random random) {
        LocalDate booked = any(List.of(LocalDate.of(2026, 12, 28), LocalDate.of(2028, 2, 25)), random)
                .plusDays(random.nextInt(8));
        return TransferBuilder.builder()
                .account(iban)
                .date(booked)
                .valueDate(booked.plusDays(random.nextInt(9) - 4))
                .amount(amount(currency, random))
                .reversal(random.nextInt(6) == 0)
                .text(words(random) + " INV-202703-"
                        + String.valueOf(1_000_000 + random.nextInt(99_999)).substring(1) + " " + words(random))
                .payerName(any(NAMES, random))
                .payerIban(random.nextBoolean() ? BankMessages.PAYERS_IBAN : null)
                .reference("B" + random.nextInt(1_000_000))
                .build();
    }

    Money closing() {
        return opening.plus(Money.sum(opening.currency(), transfers, Transfer::amount));
    }

    private static Money amount(Currency currency, Random random) {
        Money amount = new Money(
                BigDecimal.valueOf(1 + random.nextInt(9_999_999), currency.getDefaultFractionDigits()), currency);
        return random.nextInt(3) == 0 ? amount.negate() : amount;
    }

    private static String words(Random random) {
        return Stream.generate(() -> any(WORDS, random))
                .limit(1 + random.nextInt(8))
                .collect(Collectors.joining(" "));
    }

    private static <T> T any(List<T> things, Random random) {
        return things.get(random.nextInt(things.size()));
    }
}
