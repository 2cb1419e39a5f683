package dev.abone.runtime.db;

import dev.abone.runtime.job.Job;

/** The job that empties the outbox. A transaction that publishes wakes it. */
public interface OutboxJob extends Job {}
