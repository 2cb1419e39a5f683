package dev.abone.invoice.features.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.event.ClearingData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.system.Service;
import dev.abone.invoice.BackOffice;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.job.Blocking;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OnClearingChangedTest extends BackOffice {
    @Inject
    Database database;

    @Inject
    OnClearingChanged handler;

    @Test
    void eachVersionBooksItsDifferenceOnceWithinABatchAndAcrossBatches() {
        UUID one = Ids.next();
        UUID other = Ids.next();

        hear(List.of(payout(one, 1, 100), payout(other, 1, 7), payout(one, 3, 130), payout(one, 2, 120)));
        hear(List.of(payout(one, 3, 130), payout(one, 4, 125), payout(other, 2, 9)));

        assertThat(entriesOf(one)).containsExactly("bank 100", "bank 30", "provider_clearing 5");
        assertThat(entriesOf(other)).containsExactly("bank 7", "bank 2");
    }

    @Test
    void aFullBatchIsBooked() {
        UUID id = Ids.next();

        hear(IntStream.rangeClosed(1, 500)
                .mapToObj(version -> payout(id, version, version))
                .toList());

        assertThat(entriesOf(id)).hasSize(500).containsOnly("bank 1");
    }

    private static ClearingData payout(UUID id, long version, long lira) {
        Money amount = new Money(BigDecimal.valueOf(lira * 100, 2), Currency.getInstance("TRY"));
        return new ClearingData(
                id,
                version,
                LocalDate.of(2027, 1, 1),
                List.of(ClearingData.Outflow.of(ClearingData.Destination.BANK, amount)));
    }

    private void hear(List<ClearingData> batch) {
        LocalDate today = today();
        Blocking.await(database.transaction(tx -> handler.handle(
                tx,
                batch.stream()
                        .map(data -> CloudEvent.of(Service.PAYMENT, ClearingData.CHANGED, data, Instant.EPOCH, today))
                        .toList())));
    }

    /** Each as its debit account and its amount, oldest first. */
    private List<String> entriesOf(UUID subject) {
        return bed.database()
                .column(
                        "select debit || ' ' || trim_scale(amount) from ledger_entry where cause_id = ? or cause_id in (select id from ledger_revision where subject_id = ?) order by id",
                        subject,
                        subject);
    }
}
