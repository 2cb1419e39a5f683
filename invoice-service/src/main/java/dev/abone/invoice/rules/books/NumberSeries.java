package dev.abone.invoice.rules.books;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A month's run of document numbers, going on from the last that was given. */
public final class NumberSeries {
    public enum Kind {
        INVOICES("INV", 6),
        CREDIT_NOTES("CN", 6),
        QUOTES("QUO", 4);

        private final String letters;
        private final int digits;

        Kind(String letters, int digits) {
            this.letters = letters;
            this.digits = digits;
        }

        public String prefixOn(LocalDate day) {
            return letters + "-" + day.format(DateTimeFormatter.ofPattern("uuuuMM", Locale.ROOT));
        }
    }

    private final String prefix;
    private final String format;
    private long last;

    public NumberSeries(Kind kind, LocalDate day, long last) {
        this.prefix = kind.prefixOn(day);
        this.format = "%s-%0" + kind.digits + "d";
        this.last = last;
    }

    public String next() {
        return String.format(Locale.ROOT, format, prefix, ++last);
    }

    public String prefix() {
        return prefix;
    }

    public long last() {
        return last;
    }
}
