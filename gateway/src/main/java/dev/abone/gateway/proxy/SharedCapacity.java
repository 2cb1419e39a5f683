package dev.abone.gateway.proxy;

import java.util.LinkedHashSet;
import java.util.Set;

/** Something scarce that clients hold. When it runs out, whoever has been still for longest is turned out. */
final class SharedCapacity {
    private final Set<Share> stillestFirst = new LinkedHashSet<>();
    private long free;

    SharedCapacity(long capacity) {
        this.free = capacity;
    }

    /** @param turnOut may be run on any thread, and must only pass the word on */
    Share share(Runnable turnOut) {
        return new Share(turnOut);
    }

    final class Share {
        private final Runnable turnOut;
        private long held;

        private Share(Runnable turnOut) {
            this.turnOut = turnOut;
        }

        /** If nobody else can be turned out, this share's own holder is. */
        void take(long amount) {
            synchronized (SharedCapacity.this) {
                stillestFirst.remove(this);
                stillestFirst.add(this);
                held += amount;
                free -= amount;
                while (free < 0) {
                    Share stillest = stillestFirst.iterator().next();
                    stillest.giveBack();
                    stillest.turnOut.run();
                }
            }
        }

        /** Its holder no longer waits for a client, and is not to be turned out. */
        void keep() {
            synchronized (SharedCapacity.this) {
                stillestFirst.remove(this);
            }
        }

        void giveBack() {
            synchronized (SharedCapacity.this) {
                stillestFirst.remove(this);
                free += held;
                held = 0;
            }
        }
    }
}
