package dev.abone.invoice.rules.pdf;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a template can reach: text, formatted already. docs/pdf.md lists the fields. */
@RecordBuilder
public record Sheet(
        String language,
        Map<String, String> words,
        String title,
        String number,
        @Nullable String stamp,
        @Nullable String logo,
        Block seller,
        Block buyer,
        List<Fact> facts,
        @Nullable String subject,
        @Nullable String introduction,
        boolean discounts,
        List<Row> lines,
        List<Fact> totals,
        @Nullable Fact due,
        List<String> remarks,
        @Nullable String notes,
        @Nullable String paymentInstructions,
        List<Bank> banks,
        @Nullable String footer) {

    record Block(String name, List<String> details) {}

    record Fact(String label, String value) {}

    record Row(
            int number,
            String description,
            @Nullable String period,
            @Nullable String source,
            String quantity,
            String unitPrice,
            String discount,
            String taxRate,
            String amount) {}

    record Bank(
            String name,
            List<Fact> facts,
            @Nullable String instructions,
            @Nullable String qrCode) {}
}
