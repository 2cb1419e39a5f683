package dev.abone.gateway.proxy;

import io.vertx.core.Vertx;
import java.time.Duration;

/** One timer for one request. Setting it again replaces what it was set to. */
final class RequestTimer {
    private static final long UNSET = -1;

    private final Vertx vertx;
    private long timer = UNSET;

    RequestTimer(Vertx vertx) {
        this.vertx = vertx;
    }

    void set(Duration delay, Runnable action) {
        clear();
        timer = vertx.setTimer(Math.max(1, delay.toMillis()), unused -> action.run());
    }

    void clear() {
        if (timer != UNSET) {
            vertx.cancelTimer(timer);
            timer = UNSET;
        }
    }
}
