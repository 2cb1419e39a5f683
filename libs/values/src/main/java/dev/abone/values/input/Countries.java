package dev.abone.values.input;

import dev.abone.values.problem.Problem;
import java.util.Locale;
import java.util.Set;

public final class Countries {
    private static final Set<String> CODES = Set.of(Locale.getISOCountries());

    private Countries() {}

    public static String given(String field, String code) {
        if (!CODES.contains(code)) {
            throw Problem.invalid(field, "must be an ISO 3166 country code, such as TR");
        }
        return code;
    }
}
