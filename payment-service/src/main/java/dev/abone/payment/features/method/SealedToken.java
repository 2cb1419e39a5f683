package dev.abone.payment.features.method;

import dev.abone.runtime.secret.Vault;
import java.util.UUID;

/** @param id the card's, to which the token is sealed */
record SealedToken(UUID id, String sealedToken) {
    String openIn(Vault vault) {
        return vault.open(sealedToken, id);
    }
}
