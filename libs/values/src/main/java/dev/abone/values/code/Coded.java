package dev.abone.values.code;

import java.util.Locale;

/** An enum whose constants are written in lower case, in JSON, SQL and URLs alike. */
public interface Coded {
    String name();

    default String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
