package dev.abone.gateway.system;

import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import dev.abone.contracts.system.Service;
import dev.abone.gateway.GatewayBed;
import dev.abone.runtime.db.AuditEntry;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.messaging.ParkedEvent;
import dev.abone.runtime.paging.Page;
import dev.abone.values.entity.Ids;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The routes that ask every service. */
@QuarkusTest
class OversightTest {
    GatewayBed bed;

    @Test
    void healthNamesTheServiceThatIsNotReady() {
        Service.BEHIND_GATEWAY.forEach(
                service -> bed.neighbour(service).answer("/q/health/ready", Map.of("status", "UP")));
        await().untilAsserted(() -> bed.anonymous().get("/health").then().statusCode(200));

        bed.neighbour(Service.PAYMENT).answer("/q/health/ready", 503, Map.of());

        bed.anonymous()
                .get("/health")
                .then()
                .statusCode(503)
                .body("services.payment", equalTo("DOWN"))
                .body("services.invoice", equalTo("UP"));
    }

    @Test
    void parkedEventsAreListedTogetherAndReplayedAtTheirService() {
        ParkedEvent older = parkedAt(Service.INVOICE);
        ParkedEvent newer = parkedAt(Service.DUNNING);
        String path = "/internal/parked-events/" + older.id();
        for (Service service : Service.BEHIND_GATEWAY) {
            bed.neighbour(service)
                    .answer(
                            "/internal/parked-events",
                            Page.whole(Stream.of(older, newer)
                                    .filter(event -> event.service() == service)
                                    .toList()));
            bed.neighbour(service).answer(path, older);
        }
        bed.neighbour(Service.INVOICE).answer(path + "/replay", older.withStatus(ParkedEvent.Status.REPLAYED));

        bed.as("admin")
                .get("/v1/system/parked-events?status=parked")
                .then()
                .statusCode(200)
                .body("data.id", contains(newer.id().toString(), older.id().toString()));
        bed.as("admin")
                .post("/v1/system/parked-events/" + older.id() + "/replay")
                .then()
                .statusCode(200)
                .body("status", equalTo("replayed"));
    }

    @Test
    void theAuditLogHoldsTheServicesEntries() {
        UUID recordId = Ids.next();
        AuditEntry entry = new AuditEntry(
                Ids.next(),
                Instant.EPOCH,
                "system",
                null,
                "invoice.issued",
                "invoice",
                recordId,
                null,
                Json.tree(Map.of("total", "10.00")));
        Service.BEHIND_GATEWAY.forEach(service -> bed.neighbour(service)
                .answer("/internal/audit", Page.whole(service == Service.INVOICE ? List.of(entry) : List.of())));

        bed.as("admin")
                .get("/v1/audit?record_id=" + recordId)
                .then()
                .statusCode(200)
                .body("data.new_values.total", contains("10.00"));
    }

    private static ParkedEvent parkedAt(Service service) {
        return new ParkedEvent(
                Ids.next(),
                1,
                service,
                ParkedEvent.Kind.UNHANDLED,
                ParkedEvent.Status.PARKED,
                "topic",
                "key",
                "type",
                "{}",
                "It could not be read.",
                Instant.EPOCH);
    }
}
