package dev.abone.values.input;

import dev.abone.values.problem.Problem;
import java.util.Locale;
import org.iban4j.IbanUtil;

public final class Ibans {
    private Ibans() {}

    /** The IBAN in capitals and without spaces, however it was typed. */
    public static String given(String field, String typed) {
        if (!isValid(typed)) {
            throw Problem.invalid(field, "must be an IBAN with the right length and check digits");
        }
        return plain(typed);
    }

    public static boolean isValid(String typed) {
        return IbanUtil.isValid(plain(typed));
    }

    private static String plain(String typed) {
        return typed.replaceAll("(?U)[\\s-]", "").toUpperCase(Locale.ROOT);
    }
}
