package dev.abone.gateway.user;

import static dev.abone.testing.Responses.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.StaffData;
import dev.abone.contracts.system.Service;
import dev.abone.gateway.GatewayBed;
import dev.abone.testing.Samples;
import dev.abone.testing.StandIn;
import dev.abone.values.entity.Ids;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UsersTest {
    private static final String USERS = "/v1/users";

    private final String email = UUID.randomUUID() + "@example.com";

    GatewayBed bed;

    @Test
    void eachChangeIsAuditedWithoutThePasswordAndToldToDunning() {
        String id = create(Map.of("role", "accountant"))
                .statusCode(201)
                .body("version", equalTo(1))
                .extract()
                .path("id");
        String user = USERS + "/" + id;

        bed.as("admin")
                .body(Map.of("name", "Ayşe"))
                .patch(user)
                .then()
                .statusCode(200)
                .body("version", equalTo(2));
        bed.as("admin")
                .body(Map.of("name", "Ayşe"))
                .patch(user)
                .then()
                .statusCode(200)
                .body("version", equalTo(2));
        bed.as("admin").delete(user).then().statusCode(204);

        String createdAt = bed.as("admin")
                .get(user)
                .then()
                .body("name", equalTo("Ayşe"), "active", equalTo(false))
                .extract()
                .path("created_at");
        assertThat(bed.database().auditOf(id)).containsExactly("""
                test:admin user.created user_account {"id":"%s","version":1,"email":"%s","role":"accountant","active":true,\
                "token_generation":1,"created_at":"%s"}""".formatted(id, email, createdAt), """
                test:admin user.updated user_account {"version":1,"name":null} {"version":2,"name":"Ayşe"}""", """
                test:admin user.updated user_account {"version":2,"active":true,"token_generation":1} \
                {"version":3,"active":false,"token_generation":2}""");
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(bed.topics().published(StaffData.SAVED))
                        .contains(new StaffData(UUID.fromString(id), 3, email, "accountant", false)));
    }

    @Test
    void anAddressIsOneUsers() {
        create(Map.of("role", "accountant")).statusCode(201);
        create(Map.of("role", "field_worker")).spec(refusal(409, "email_taken"));

        String other = create(Map.of("role", "accountant", "email", "2" + email))
                .extract()
                .path("id");
        bed.as("admin")
                .body(Map.of("email", email))
                .patch(USERS + "/" + other)
                .then()
                .spec(refusal(409, "email_taken"));
    }

    @Test
    void anUnknownUserIsNotFound() {
        String nobody = USERS + "/" + Ids.next();

        bed.as("admin").get(nobody).then().spec(refusal(404, "user account"));
        bed.as("admin").delete(nobody).then().spec(refusal(404, "user account"));
    }

    @Test
    void aCustomersUserIsKeptOnlyOnceTheCustomerIsKnownAndIsErasedWithThem() {
        CustomerData customer = Samples.customer();
        Map<String, Object> fields = Map.of("role", "customer", "customer_id", customer.id());
        create(fields).spec(refusal(503, "subscription service"));

        StandIn subscriptions = bed.neighbour(Service.SUBSCRIPTION);
        subscriptions.answer("/internal/customers/" + customer.id(), customer);
        String user = USERS + "/" + create(fields).statusCode(201).extract().path("id");

        subscriptions.answer("/internal/customers/" + customer.id() + "/erase", customer);
        bed.as("admin").post("/v1/customers/" + customer.id() + "/erase").then().statusCode(200);
        bed.as("admin").get(user).then().statusCode(404);
    }

    private ValidatableResponse create(Map<String, Object> fields) {
        Map<String, Object> user = new HashMap<>(Map.of("email", email, "password", "doğru at pil zımba"));
        user.putAll(fields);
        return bed.as("admin").body(user).post(USERS).then();
    }
}
