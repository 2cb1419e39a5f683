package dev.abone.values.code;

/** An enum of statuses, which says in one place what each may become. */
public interface Lifecycle<S extends Lifecycle<S>> extends Coded {
    /** For a status other than this one. */
    boolean mayBecome(S next);

    /** The rules refuse a request with a problem of their own, so a move that fails here is a fault in one of them. */
    default void requireMoveTo(S next) {
        if (!next.equals(this) && !mayBecome(next)) {
            throw new IllegalStateException("What is " + code() + " cannot become " + next.code());
        }
    }
}
