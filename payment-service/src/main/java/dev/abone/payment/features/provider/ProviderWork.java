package dev.abone.payment.features.provider;

import dev.abone.runtime.job.Job;

/** The job that does what waits for a provider. Features wake it by this name, as it depends on them all. */
public interface ProviderWork extends Job.Counted {
    /** The lane of charge requests for which the customer has no card. */
    String NO_PROVIDER = "none";
}
