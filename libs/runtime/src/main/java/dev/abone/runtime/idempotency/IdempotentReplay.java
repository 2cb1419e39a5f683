package dev.abone.runtime.idempotency;

/** Ends a repeated request with the answer that the first one got. */
public final class IdempotentReplay extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String body;

    IdempotentReplay(int status, String body) {
        super(null, null, false, false);
        this.status = status;
        this.body = body;
    }

    public int status() {
        return status;
    }

    public String body() {
        return body;
    }
}
