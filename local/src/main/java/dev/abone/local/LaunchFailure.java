package dev.abone.local;

/** Something that the user can put right. It is printed as one line. */
public final class LaunchFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LaunchFailure(String message) {
        super(message);
    }
}
