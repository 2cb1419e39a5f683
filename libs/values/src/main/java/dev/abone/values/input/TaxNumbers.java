package dev.abone.values.input;

import dev.abone.values.problem.Problem;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turkish tax numbers: a company's VKN has 10 digits and a person's TCKN 11. Both are text, as a VKN can start with 0. */
public final class TaxNumbers {
    /** What the tax office takes for a consumer whose TCKN is not known. It fails the check digits, as the next does. */
    public static final String CONSUMER = "11111111111";

    public static final String FOREIGNER = "2222222222";

    private TaxNumbers() {}

    /** The number without spaces; null for a blank. Other countries' numbers are taken as they are. */
    public static @Nullable String given(String field, String country, @Nullable String typed) {
        if (typed == null || typed.isBlank()) {
            return null;
        }
        if (!country.equals("TR")) {
            return typed.strip();
        }
        String number = typed.replaceAll("(?U)\\s", "");
        if (!number.matches("[0-9]{10,11}")) {
            throw Problem.invalid(field, "must be a VKN of 10 digits or a TCKN of 11, with any leading zeros");
        }
        if (!isPlaceholder(number) && !(isPersonal(number) ? isTckn(number) : isVkn(number))) {
            throw Problem.invalid(
                    field, "is no " + (isPersonal(number) ? "TCKN" : "VKN") + ": its check digits are wrong");
        }
        return number;
    }

    public static boolean isPlaceholder(String number) {
        return number.equals(CONSUMER) || number.equals(FOREIGNER);
    }

    public static boolean isPersonal(String number) {
        return number.length() == CONSUMER.length();
    }

    private static boolean isVkn(String number) {
        int sum = 0;
        for (int i = 0; i < 9; i++) {
            int shifted = (digit(number, i) + 9 - i) % 10;
            sum += shifted == 9 ? 9 : (shifted << (9 - i)) % 9;
        }
        return digit(number, 9) == Math.floorMod(-sum, 10);
    }

    private static boolean isTckn(String number) {
        int weighted = IntStream.range(0, 9)
                .map(i -> digit(number, i) * (i % 2 == 0 ? 7 : -1))
                .sum();
        int plain = IntStream.range(0, 10).map(i -> digit(number, i)).sum();
        return digit(number, 0) != 0
                && digit(number, 9) == Math.floorMod(weighted, 10)
                && digit(number, 10) == plain % 10;
    }

    private static int digit(String number, int index) {
        return number.charAt(index) - '0';
    }
}
