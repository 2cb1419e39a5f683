package dev.abone.runtime.reconcile;

import java.util.Map;

/**
 * What a service's tables say of some records, to be compared with what other tables say. Each service behind the gateway has one
 * bean of this.
 */
public interface Facts {
    /** Queries by name. Each gives an {@code id} and a {@code fact} in words, and must be quick for a range of ids. */
    Map<String, String> queries();
}
