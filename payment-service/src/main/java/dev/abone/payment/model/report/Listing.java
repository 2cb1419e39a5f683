package dev.abone.payment.model.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param payouts of a provider that lists them among its transactions
 * @param next null on the last page
 */
public record Listing(
        List<ListedTransaction> transactions,
        List<ListedPayout> payouts,
        @Nullable String next) {}
