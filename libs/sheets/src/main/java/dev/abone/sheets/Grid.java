package dev.abone.sheets;

import java.time.LocalDate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of a workbook, or one reading of a text file. Where the format allows, its lines are read afresh each time and none is held.
 *
 * @param name null for a text file or a web page
 * @param epoch the day that a serial number of 0 stands for
 */
record Grid(@Nullable String name, Supplier<Stream<Line>> lines, LocalDate epoch) {
    static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);
    static final LocalDate MAC_EPOCH = LocalDate.of(1904, 1, 1);
}
