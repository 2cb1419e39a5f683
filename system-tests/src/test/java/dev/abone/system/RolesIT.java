package dev.abone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Jwts;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.Test;

/** Walks every documented route with every kind of caller, so that a new route cannot be left open. */
class RolesIT extends Business {
    private static final List<String> ROLES = List.of("admin", "accountant", "field_worker", "customer", "app");
    private static final List<String> SERVICES =
            List.of("subscription-service", "invoice-service", "payment-service", "dunning-service");
    private static final Set<String> PUBLIC = Set.of(
            "GET /health",
            "POST /v1/auth/login",
            "POST /v1/portal/link-requests",
            "POST /v1/portal/sessions",
            "POST /v1/callbacks/{name}",
            "GET /v1/pay/{id}/{key}",
            "POST /v1/pay/{id}/{key}",
            "GET /v1/checkouts/{id}/return",
            "POST /v1/checkouts/{id}/return",
            "GET /v1/card-setups/{id}/return",
            "POST /v1/card-setups/{id}/return",
            "GET /v1/sandbox/card-setups/{id}",
            "POST /v1/sandbox/card-setups/{id}",
            "GET /v1/sandbox/checkouts/{id}",
            "POST /v1/sandbox/checkouts/{id}");

    private record Operation(String method, String path, JsonNode spec) {
        String name() {
            return method + " " + path;
        }

        /** With ids that do not exist and a field that does not, so that a call which is let in changes nothing. */
        Answer call(Client client) {
            String url = path.replaceAll("\\{(start|date)}", "2020-01-01")
                    .replace("{number}", "1")
                    .replace("{code}", "USD")
                    .replace("{name}", "stripe")
                    .replace("{kind}/{language}", "paused/en")
                    .replaceAll("\\{\\w+}", UUID.randomUUID().toString());
            return method.equals("GET") || method.equals("DELETE")
                    ? client.send(method, url, HttpRequest.BodyPublishers.noBody())
                    : client.sendText(method, url, "{\"no_such_field\": 1}");
        }

        Set<String> gatewayRoles() {
            return spec.path("x-roles").valueStream().map(JsonNode::asText).collect(toSet());
        }
    }

    private final List<Operation> operations = operationsOf(abone.anonymous().get("/openapi"));

    private static List<Operation> operationsOf(Answer document) {
        return document.expect(200)
                .json()
                .path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Operation(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())))
                .toList();
    }

    private Client as(String role) {
        return role.equals("customer") ? abone.asCustomer(UUID.randomUUID().toString()) : abone.as(role);
    }

    @Test
    void onlyTheKnownRoutesArePublic() {
        assertThat(operations).hasSizeGreaterThan(50);
        assertThat(operations.stream()
                        .filter(operation -> operation.gatewayRoles().isEmpty())
                        .map(Operation::name))
                .containsExactlyInAnyOrderElementsOf(PUBLIC);
    }

    @Test
    void everyRouteRefusesAMissingExpiredOrForeignToken() {
        JwtClaims expired = Jwts.claims("admin");
        expired.setExpirationTimeMinutesInTheFuture(-1);
        String unsigned = "eyJhbGciOiJub25lIn0."
                + Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString(Jwts.claims("admin").toJson().getBytes(UTF_8)) + ".";
        Client late = abone.anonymous().withToken(Jwts.signed(expired, abone.signingKey()));
        Client foreign = abone.anonymous()
                .withToken(Jwts.signed(Jwts.claims("admin"), Jwts.newKeys().getPrivate()));
        for (Operation operation : guarded()) {
            operation.call(abone.anonymous()).refused(401, "missing_token");
            operation.call(late).refused(401, "token_expired");
            operation.call(foreign).refused(401, "invalid_token");
            operation.call(abone.anonymous().withToken(unsigned)).refused(401, "invalid_token");
        }
    }

    @Test
    void everyRouteLetsInItsRolesAndNoOther() {
        for (String role : ROLES) {
            Client client = as(role);
            for (Operation operation : guarded()) {
                Answer answer = operation.call(client);
                if (operation.gatewayRoles().contains(role)) {
                    assertThat(answer.status())
                            .as("%s as %s: %s", operation.name(), role, answer.body())
                            .isIn(200, 400, 404, 422);
                    assertThat(answer.body()).doesNotContain("no_such_route");
                } else {
                    answer.refused(403, "forbidden");
                }
            }
        }
    }

    /** What each role is for, said here a second time and apart from the gateway's table. */
    @Test
    void noRoleReachesBeyondItsPurpose() {
        for (Operation operation : guarded()) {
            String name = operation.name();
            Set<String> roles = operation.gatewayRoles();
            assertThat(roles).as(name).contains("admin");
            if (name.matches("\\w+ /v1/(users|providers|webhook|mail-templates|api-keys|audit|system/parked).*")) {
                assertThat(roles).as(name).containsExactly("admin");
            }
            if (roles.contains("field_worker")) {
                assertThat(name)
                        .matches(
                                "GET /v1/(customers(/\\{id}(/sites)?)?|sites.*|subscriptions.*|sandbox/clock)|\\w+ /v1/auth/.*");
            }
            if (name.startsWith("DELETE")) {
                assertThat(roles).as(name).doesNotContain("accountant", "app");
            }
            if (name.matches(
                    "POST /v1/(payments|refunds|invoices(?!.*(apply-balance|receipts))).*|GET /v1/(stats|ledger|reports|billing-runs|dunning|price-changes).*")) {
                assertThat(roles).as(name).doesNotContain("customer", "app");
            }
        }
    }

    @Test
    void eachServiceChecksTheSameRolesAgain() {
        Map<String, Operation> routed = operations.stream().collect(toMap(Operation::name, operation -> operation));
        for (String service : SERVICES) {
            Client direct = new Client(abone.endpoint(service), Map.of());
            Map<String, Client> byRole =
                    ROLES.stream().collect(toMap(role -> role, role -> new Client(direct.base(), as(role).headers())));
            for (Operation operation : operationsOf(direct.get("/q/openapi?format=json"))) {
                if (PUBLIC.contains(operation.name())) {
                    continue;
                }
                operation.call(direct).refused(401, "invalid_token");
                if (operation.path().startsWith("/internal/")) {
                    operation.call(byRole.get("admin")).refused(401, "own services");
                    operation
                            .call(admin.with("Abone-Internal-Token", abone.secret("internal-token")))
                            .refused(404, "no_such_route");
                } else {
                    assertThat(routed).as("the gateway's table").containsKey(operation.name());
                    Set<String> letIn = ROLES.stream()
                            .filter(role -> operation.call(byRole.get(role)).status() != 403)
                            .collect(toSet());
                    assertThat(letIn)
                            .as(operation.name())
                            .isEqualTo(routed.get(operation.name()).gatewayRoles());
                }
            }
        }
    }

    @Test
    void noTwoServicesMeanDifferentThingsByOneSchemaName() {
        JsonNode merged = abone.anonymous().get("/openapi").json().at("/components/schemas");
        for (String service : SERVICES) {
            new Client(abone.endpoint(service), Map.of())
                    .get("/q/openapi?format=json")
                    .json()
                    .at("/components/schemas")
                    .propertyStream()
                    .filter(schema -> merged.has(schema.getKey()))
                    .forEach(schema -> assertThat(schema.getValue().toString())
                            .as("%s in %s", schema.getKey(), service)
                            .isEqualTo(merged.get(schema.getKey()).toString()));
        }
        assertThat(merged.at("/Cycle/enum").toString()).contains("\"semi_annual\"", "\"30_days\"");
    }

    @Test
    void whatIsNotInTheTableIsRefused() {
        admin.get("/v1/nothing").refused(404, "no_such_route");
        admin.get("/q/openapi").refused(404, "no_such_route");
        admin.get("/v1/customers/../../internal/audit").refused(404, "no_such_route");
        admin.get("/docs/ui/..%2F..%2Fq%2Fopenapi").refused(404, "no_such_route");
        admin.delete("/v1/subscriptions").refused(405, "POST, GET");
        abone.as("auditor").get("/v1/customers").refused(403, "none of Abone's roles");
        abone.as("customer").get("/v1/customers").refused(403, "customer_id");
    }

    private List<Operation> guarded() {
        return operations.stream()
                .filter(operation -> !PUBLIC.contains(operation.name()))
                .toList();
    }
}
