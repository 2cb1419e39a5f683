package dev.abone.subscription.contract;

import java.time.LocalDate;
import java.util.UUID;

/** @param invoiceId the unpaid invoice that caused it */
public record Suspension(LocalDate since, UUID invoiceId) {}
