package dev.abone.values.input;

/** The sizes that inputs may have. docs/api.md lists them. */
public final class Limits {
    public static final int BODY_BYTES = 1024 * 1024;
    public static final int FILE_BYTES = 10 * 1024 * 1024;
    public static final int SHEET_BYTES = 32 * 1024 * 1024;
    public static final int URL = 2_000;
    public static final int CODE = 64;
    public static final int NAME = 200;
    public static final int LINE = 500;
    public static final int NOTES = 10_000;
    public static final int ITEMS = 100;
    public static final int DAYS = 3_660;
    public static final long UNITS = 1_000_000_000_000L;
    public static final int PARAMETER = 500;

    private Limits() {}
}
