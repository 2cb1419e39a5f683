package dev.abone.common.messaging;

/**
 * Work that is unsent, unhandled or in flight.
 *
 * @param position how many records the topics in question have ever had
 */
public record Backlog(long pending, long parked, long position) {
    static final Backlog NONE = new Backlog(0, 0, 0);

    Backlog plus(Backlog other) {
        return new Backlog(pending + other.pending, parked + other.parked, position + other.position);
    }
}
