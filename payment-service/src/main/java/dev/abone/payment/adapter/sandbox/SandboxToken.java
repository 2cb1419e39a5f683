package dev.abone.payment.adapter.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.payment.adapter.http.Forms;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.runtime.input.Upload;
import dev.abone.values.code.Coded;
import dev.abone.values.problem.Problem;
import java.util.Arrays;
import java.util.Optional;

/** The cards of the sandbox provider. */
public enum SandboxToken implements Coded {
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

    /** From the form of one of its pages. */
    public static SandboxToken enteredIn(Upload form) {
        return of(Forms.decode(new String(form.bytes(), UTF_8)).getOrDefault("token", TOK_OK.code()))
                .orElseThrow(() -> Problem.invalid("token", "must be one of the sandbox's cards"));
    }

    Outcome.SavedCard saved() {
        return new Outcome.SavedCard(code(), "Sandbox", "4242", null, null);
    }
}
