package dev.abone.invoice.model.fiscal;

import dev.abone.values.problem.Problem;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Why a document carries no VAT, in the tax office's codes. */
public record ZeroVat(String code, String reason) {
    /** No exemption, and so the one code that an ordinary sale may carry. */
    private static final String OTHER = "351";

    private static final String EXPORT_OF_SERVICES = "302";
    private static final Pattern CODES = Pattern.compile(
            "(?!203|210|222|224|233)(001|10[1-8]|20[1-9]|2[1-3][0-9]|24[0-2]|250|30[1-9]|3[1-3][0-9]|34[0-4]|35[01])");

    /** {@code exemption} is the type of the customer's, which may itself be a code. */
    public static ZeroVat of(@Nullable String exemption, FiscalSettings settings) {
        if (exemption == null) {
            return new ZeroVat(OTHER, settings.zeroVatReason());
        }
        if (exemption.equals("export")) {
            return new ZeroVat(EXPORT_OF_SERVICES, "Hizmet ihracatı");
        }
        return new ZeroVat(
                CODES.matcher(exemption).matches() ? exemption : settings.exemptionCode(),
                "KDV istisnası: " + exemption);
    }

    public static String given(String field, String code) {
        if (!CODES.matcher(code).matches()) {
            throw Problem.invalid(
                    field, "must be one of the tax office's VAT exemption codes, such as 302, or else 351");
        }
        return code;
    }

    public boolean isExemption() {
        return !code.equals(OTHER);
    }
}
