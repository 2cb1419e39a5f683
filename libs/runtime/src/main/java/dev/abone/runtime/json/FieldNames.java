package dev.abone.runtime.json;

import java.util.Locale;

public final class FieldNames {
    private FieldNames() {}

    /** A Java name as it is written in JSON and in SQL. */
    public static String snakeCase(String javaName) {
        return javaName.replaceAll("(?<=[a-z0-9])([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }
}
