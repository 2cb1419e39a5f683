package dev.abone.contracts.event;

/** The part of a dunning policy that decides when a period is invoiced. */
public record PolicyData(String code, long version, int leadDays, int trialLeadDays, boolean prepaid)
        implements EventData {

    public static final EventType<PolicyData> CHANGED =
            new EventType<>(Topic.TO_SUBSCRIPTION, "dunning.policy_changed", PolicyData.class);

    @Override
    public String subject() {
        return code;
    }

    @Override
    public String key() {
        return code;
    }
}
