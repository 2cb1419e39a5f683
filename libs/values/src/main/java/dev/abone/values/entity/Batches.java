package dev.abone.values.entity;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A list that is too long to hold, read in the order of its ids. */
public interface Batches<T extends Identified> {
    /** Only the last batch is smaller. */
    int SIZE = 500;

    /** Waits for the batch that follows that id, or for the first. */
    List<T> after(@Nullable UUID id);
}
