package dev.abone.contracts.reconcile;

import dev.abone.contracts.auth.Caller;
import java.util.UUID;

/** Asks the invoice service to give back a coupon's use that it has listed as a {@link Finding}. */
public record CouponReturn(UUID customerId, UUID useId, Caller caller) {}
