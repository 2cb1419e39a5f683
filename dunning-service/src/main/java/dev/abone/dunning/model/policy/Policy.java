package dev.abone.dunning.model.policy;

import dev.abone.contracts.event.PolicyData;
import dev.abone.values.entity.Entity;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * How an unpaid invoice is chased. Days count from its due date, or from its issue date where that is later.
 *
 * @param cardAttempts the days on which a card is tried
 * @param lastStepAfterDays "after N days" is on day N + 1
 */
@Schema(name = "DunningPolicy")
public record Policy(
        UUID id,
        long version,
        String code,
        int leadDays,
        int trialLeadDays,
        boolean prepaid,
        List<Integer> cardAttempts,
        List<Reminder> reminders,
        List<LateFeeRule> lateFees,
        LastStep lastStep,
        int lastStepAfterDays)
        implements Entity {

    public PolicyData asEvent() {
        return new PolicyData(code, version, leadDays, trialLeadDays, prepaid);
    }
}
