package dev.abone.runtime.auth;

import dev.abone.runtime.clock.BusinessClock;
import io.smallrye.jwt.auth.principal.DefaultJWTCallerPrincipalFactory;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTCallerPrincipal;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Checking a signature costs more than most requests do, so a token that has passed is not checked again until it expires. */
@Singleton
@Alternative
@Priority(1)
class RememberedTokens extends DefaultJWTCallerPrincipalFactory {
    private static final int MOST = 2_000;

    private final Map<String, JWTCallerPrincipal> verified = new ConcurrentHashMap<>();

    @Override
    public JWTCallerPrincipal parse(String token, JWTAuthContextInfo rules) throws ParseException {
        JWTCallerPrincipal known = verified.get(token);
        if (known != null && BusinessClock.now().getEpochSecond() < known.getExpirationTime()) {
            return known;
        }
        JWTCallerPrincipal principal = super.parse(token, rules);
        if (verified.size() >= MOST) {
            verified.clear();
        }
        verified.put(token, principal);
        return principal;
    }
}
