package dev.abone.subscription.timeline;

/** The part of a dunning policy that decides when a period is invoiced. */
public record Policy(String code, int leadDays) {}
