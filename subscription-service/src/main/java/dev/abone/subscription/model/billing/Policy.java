package dev.abone.subscription.model.billing;

/**
 * The part of a dunning policy that decides when a period is invoiced.
 *
 * @param trialLeadDays the lead days of the first invoice after a trial
 * @param prepaid whether access waits for the payment, and days without access are not charged
 */
public record Policy(String code, int leadDays, int trialLeadDays, boolean prepaid) {}
