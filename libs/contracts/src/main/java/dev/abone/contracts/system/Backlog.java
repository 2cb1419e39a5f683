package dev.abone.contracts.system;

/**
 * Work that is unsent, unhandled or in flight.
 *
 * @param position how many records the topics in question have ever had
 */
public record Backlog(long pending, long parked, long position) {
    public static final Backlog NONE = new Backlog(0, 0, 0);

    public Backlog plus(Backlog other) {
        return new Backlog(pending + other.pending, parked + other.parked, position + other.position);
    }
}
