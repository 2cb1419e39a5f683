package dev.abone.common.input;

import dev.abone.common.problem.Problem;
import java.util.Currency;

public final class CurrencyCodes {
    private CurrencyCodes() {}

    public static Currency given(String field, String code) {
        return Scalars.parse(Currency.class, code)
                .orElseThrow(() -> Problem.invalid(field, Scalars.expectation(Currency.class)));
    }
}
