package dev.abone.entities;

/** The Hibernate entity that stores an immutable record. Only its repository sees it: rules and views get the record. */
public interface RecordEntity<R> {
    R toRecord();

    /** Takes every value of the record. */
    void set(R record);
}
