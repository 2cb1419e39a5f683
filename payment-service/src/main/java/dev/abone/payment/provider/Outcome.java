package dev.abone.payment.provider;

import org.jspecify.annotations.Nullable;

/** What a provider says of a charge. */
public sealed interface Outcome {
    record Taken(@Nullable String providerPaymentId) implements Outcome {}

    record Declined(Decline kind, String code) implements Outcome {}

    /** The provider has no charge under that reference. */
    record NotFound() implements Outcome {}

    /** No clear answer: the money may or may not have been taken. */
    record Unknown() implements Outcome {}
}
