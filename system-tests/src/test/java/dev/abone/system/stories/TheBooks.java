package dev.abone.system.stories;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Story;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** What must hold for all the other stories together. */
public class TheBooks extends Story {
    private final int takenByIyzicoBefore = Shared.IYZICO.taken.size();

    public TheBooks() {
        on("05-02", "each month's invoice numbers run from 1 without a gap", () -> {
            Map<String, List<String>> byMonth = admin.all("/v1/invoices").stream()
                    .map(invoice -> invoice.text("number"))
                    .filter(number -> number.startsWith("INV-"))
                    .sorted()
                    .collect(groupingBy(number -> number.substring(0, "INV-202701".length())));
            assertThat(byMonth).containsOnlyKeys("INV-202701", "INV-202702", "INV-202703", "INV-202704", "INV-202705");
            byMonth.forEach((month, numbers) -> assertThat(numbers)
                    .isEqualTo(IntStream.rangeClosed(1, numbers.size())
                            .mapToObj(n -> String.format(Locale.ROOT, "%s-%06d", month, n))
                            .toList()));
        });
        on("05-02", "receivables are the invoices' balances, and clearing and fees are what the providers took", () -> {
            Map<String, String> balances = admin.get("/v1/ledger/trial-balance?currency=TRY").rows("accounts").stream()
                    .collect(toMap(a -> a.text("code"), a -> a.text("balance")));
            assertThat(balances.get("receivables")).isEqualTo(sumInLira(admin.all("/v1/invoices"), "balance"));
            BigDecimal byIyzico = Shared.IYZICO.taken.stream()
                    .skip(takenByIyzicoBefore)
                    .map(taken -> new BigDecimal(taken.replace(" TRY", "")))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            assertThat(new BigDecimal(balances.get("provider_clearing"))
                            .add(new BigDecimal(balances.get("provider_fees")))
                            .subtract(byIyzico))
                    .isEqualTo(sumInLira(admin.all("/v1/sandbox/charges"), "amount"));
        });
        on("05-02", "every day has a completed run, which counted its work", () -> {
            assertThat(admin.all("/v1/billing-runs"))
                    .hasSize(122)
                    .allSatisfy(run -> run.has("{status: 'completed', errors: 0}"));
            admin.get("/v1/billing-runs/2027-02-05").has("{invoiced: 2, charged: 1, failed: 1}");
            admin.get("/v1/system/backlog").has("{pending: 0, parked: 0}");
        });
        on("05-02", "running a day again changes nothing", () -> {
            int invoices = admin.all("/v1/invoices").size();
            int payments = admin.all("/v1/payments").size();
            admin.post("/v1/billing-runs", "{date: '2027-02-05'}").expect(200);
            admin.post("/v1/billing-runs").expect(200);
            settle();
            assertThat(admin.all("/v1/invoices")).hasSize(invoices);
            assertThat(admin.all("/v1/payments")).hasSize(payments);
        });
    }

    private static String sumInLira(List<Answer> rows, String field) {
        return rows.stream()
                .filter(row -> row.text("currency").equals("TRY"))
                .map(row -> new BigDecimal(row.text(field)))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .toPlainString();
    }
}
