package dev.abone.subscription;

import static dev.abone.testing.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BillingDayData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.peer.InvoicingTerms;
import dev.abone.contracts.privacy.Ties;
import dev.abone.contracts.system.Service;
import dev.abone.testing.TestBed;
import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.specification.RequestSpecification;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** The subscription service's test bed. Its invoice service has no tax rule and gives no forecast, so amounts are the service's own. */
@QuarkusTestResource(SubscriptionBed.class)
public final class SubscriptionBed extends TestBed {
    public SubscriptionBed() {
        super(Service.SUBSCRIPTION);
    }

    public LocalDate today() {
        return LocalDate.parse(
                database().column("select sandbox_date from installation").get(0));
    }

    /** Starts that billing day as the dunning service would, and waits for its end. The clock stays there for later tests. */
    public void runBillingDay(LocalDate day) {
        topics().publish(
                        BillingDayData.STARTED,
                        CloudEvent.of(
                                Service.DUNNING,
                                BillingDayData.STARTED,
                                new BillingDayData(day, 0, 0),
                                Instant.now(),
                                day));
        eventually(() -> assertThat(topics().published(BillingDayData.FINISHED))
                .extracting(BillingDayData::date)
                .contains(day));
    }

    /** The invoices that the customer's periods have been sent for, once every event so far has reached Kafka. */
    public List<BillData> periodsDue(String customer) {
        eventually(
                () -> assertThat(database().column("select type from outbox")).isEmpty());
        return topics().published(BillData.PERIOD_DUE).stream()
                .filter(bill -> bill.customerId().toString().equals(customer))
                .toList();
    }

    /** Has the other services say that nothing keeps the customer from being deleted or erased. */
    public void untie(String customer) {
        for (Service other : List.of(Service.INVOICE, Service.PAYMENT)) {
            neighbour(other).answer("/internal/personal-data/" + customer + "/ties", Ties.NONE);
        }
    }

    /** As another service would call. */
    public RequestSpecification internally() {
        return anonymous().header("Abone-Internal-Token", variable("ABONE_INTERNAL_TOKEN"));
    }

    @Override
    protected Map<String, String> startOwn() {
        neighbour(Service.INVOICE).answer("/internal/subscription-terms", new InvoicingTerms(null, null, null));
        return Map.of();
    }

    @Override
    protected void stopOwn() {}
}
