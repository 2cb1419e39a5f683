package dev.abone.sheets;

import java.util.List;

/**
 * The rows of a file that were read and are no data.
 *
 * @param first as many of them as are kept, each with its reason
 */
public record SkippedRows(int count, List<Remark> first) {
    public static final SkippedRows NONE = new SkippedRows(0, List.of());

    private static final int MOST_KEPT = 500;

    public static SkippedRows of(List<Remark> all) {
        return new SkippedRows(all.size(), all.stream().limit(MOST_KEPT).toList());
    }
}
