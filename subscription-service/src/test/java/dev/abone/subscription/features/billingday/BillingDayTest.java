package dev.abone.subscription.features.billingday;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.event.BillData;
import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import org.hibernate.reactive.mutiny.Mutiny;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BillingDayTest extends Business {
    @Inject
    Mutiny.SessionFactory hibernate;

    @Test
    void itAsksForWhatIsDueAndOpensNoHibernateSession() {
        LocalDate tomorrow = bed.today().plusDays(1);
        String customer = customer("Yarından");
        long atFirst = sessions();
        String plan = plan("Aylık", "prices: {monthly: 10}, dunning_policy: 'contract'");
        subscribe(customer, "plan_id: '%s', start_date: '%s'", plan, tomorrow);
        long beforeTheDay = sessions();
        assertThat(beforeTheDay).as("the plan's session is counted").isGreaterThan(atFirst);
        assertThat(bed.periodsDue(customer)).isEmpty();

        bed.runBillingDay(tomorrow);

        assertThat(bed.periodsDue(customer)).extracting(BillData::billingRun).containsExactly(tomorrow);
        assertThat(sessions()).isEqualTo(beforeTheDay);
    }

    private long sessions() {
        return hibernate.getStatistics().getSessionOpenCount();
    }
}
