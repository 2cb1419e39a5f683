package dev.abone.values.entity;

/** A record whose version rises with each change. It is the ETag in the API and the subject's version in events. */
public interface Versioned {
    long version();
}
