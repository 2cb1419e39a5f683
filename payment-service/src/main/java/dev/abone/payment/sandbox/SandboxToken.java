package dev.abone.payment.sandbox;

import dev.abone.common.value.Coded;
import java.util.Arrays;
import java.util.Optional;

/** The cards of the sandbox provider. */
enum SandboxToken implements Coded {
    TOK_OK,
    TOK_DECLINED,
    TOK_STOLEN,
    /** Needs the customer. */
    TOK_AUTHENTICATE,
    /** Takes the money and loses the answer. */
    TOK_TIMEOUT,
    /** A charge's first sending never arrives. */
    TOK_UNREACHABLE,
    /** Takes the money, and never says so: staff must decide. */
    TOK_UNCLEAR,
    /** Takes the money, and declines to give it back. */
    TOK_NO_REFUND;

    static Optional<SandboxToken> of(String token) {
        return Arrays.stream(values())
                .filter(known -> known.code().equals(token))
                .findFirst();
    }
}
