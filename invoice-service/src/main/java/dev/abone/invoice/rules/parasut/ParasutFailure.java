package dev.abone.invoice.rules.parasut;

import dev.abone.values.input.Limits;

/** Why a step got no further. Its message is shown to staff. */
public final class ParasutFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;

    public enum Kind {
        /** It takes a person. Nothing was made. */
        REFUSED,
        /** It may work later. Nothing was made. */
        LATER,
        /** It may have been carried out. */
        UNCLEAR
    }

    public ParasutFailure(Kind kind, String reason) {
        super(reason, null, false, false);
        this.kind = kind;
    }

    public static ParasutFailure refused(String reason) {
        return new ParasutFailure(Kind.REFUSED, reason);
    }

    public static ParasutFailure later(String reason) {
        return new ParasutFailure(Kind.LATER, reason);
    }

    /** A reason may quote Paraşüt, at any length and with any character. */
    public static String storable(String reason) {
        return reason.substring(0, Math.min(reason.length(), Limits.URL)).replace('\0', ' ');
    }

    public Kind kind() {
        return kind;
    }
}
