package dev.abone.gateway.identity;

import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.abone.contracts.system.Service;
import dev.abone.gateway.GatewayBed;
import dev.abone.testing.StandIn;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutsideIssuerTest {
    GatewayBed bed;

    @Inject
    JWTParser asServicesCheck;

    @Test
    void itsTokensCountWithTheirOwnRoles() throws ParseException {
        StandIn invoices = bed.neighbour(Service.INVOICE);
        invoices.answer("/v1/invoices", Map.of("data", List.of()));
        String accountant = claims("offline_access", "accountant").sign(bed.issuerKey());

        bed.withToken(accountant).get("/v1/invoices").then().statusCode(200);
        bed.withToken(accountant)
                .get("/v1/auth/me")
                .then()
                .body("name", equalTo("oidc:u-42"), "role", equalTo("accountant"));
        bed.withToken(accountant).get("/v1/users").then().spec(refusal(403, "accountant"));

        String passedOn = invoices.callsTo("/v1/invoices").get(0).headers().getFirst("Authorization");
        assertThat(asServicesCheck.parse(passedOn.replace("Bearer ", "")).getGroups())
                .containsExactly("accountant");
    }

    @Test
    void aTokenForAnotherAppOrUnderAnotherKeyOrIssuerIsRefused() {
        for (String token : List.of(
                claims("admin").audience("wiki").sign(bed.issuerKey()),
                claims("admin").sign(GatewayBed.newKeys().getPrivate()),
                Jwt.issuer("abone").subject("test:admin").groups("admin").sign(bed.issuerKey()))) {
            bed.withToken(token).get("/v1/users").then().spec(refusal(401, "invalid_token"));
        }
    }

    private static JwtClaimsBuilder claims(String... roles) {
        return Jwt.issuer(GatewayBed.ISSUER)
                .audience(GatewayBed.AUDIENCE)
                .subject("u-42")
                .claim("realm_access", Map.of("roles", List.of(roles)));
    }
}
