package dev.abone.invoice.features.issuing;

import static dev.abone.testing.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BillDataBuilder;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.system.Service;
import dev.abone.invoice.BackOffice;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OnBillDueTest extends BackOffice {
    @Inject
    Mutiny.SessionFactory hibernate;

    @Test
    void duePeriodsAreInvoicedWithoutAHibernateSession() {
        List<BillData> due = Stream.of("Bakkal", "Berber", "Kasap")
                .map(name -> periodOf(customer(name)))
                .toList();
        long atFirst = sessions();
        patch("/v1/settings/company", "{}").statusCode(200);
        long beforeTheBatch = sessions();
        assertThat(beforeTheBatch).as("the edit's session is counted").isGreaterThan(atFirst);

        due.forEach(bill -> bed.topics().publish(Service.SUBSCRIPTION, BillData.PERIOD_DUE, bill));

        eventually(() -> assertThat(bed.topics().published(InvoiceData.ISSUED))
                .extracting(InvoiceData::id)
                .containsAll(due.stream().map(BillData::invoiceId).toList()));
        assertThat(sessions()).isEqualTo(beforeTheBatch);
    }

    private BillData periodOf(String customer) {
        Money price = new Money(new BigDecimal("100.00"), Currency.getInstance("TRY"));
        Period period = new Period(today(), today().plusDays(29));
        return BillDataBuilder.builder()
                .invoiceId(Ids.next())
                .customerId(UUID.fromString(customer))
                .subscriptionId(Ids.next())
                .version(1)
                .kind("renewal")
                .periodId(Ids.next())
                .period(period)
                .dueDate(today())
                .currency(price.currency())
                .lines(List.of(new BillData.Line("Abonelik", BigDecimal.ONE, price, price, period)))
                .dunningPolicy("contract")
                .billingRun(today())
                .build();
    }

    private long sessions() {
        return hibernate.getStatistics().getSessionOpenCount();
    }
}
