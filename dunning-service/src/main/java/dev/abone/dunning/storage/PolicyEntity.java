package dev.abone.dunning.storage;

import dev.abone.dunning.model.policy.LastStep;
import dev.abone.dunning.model.policy.LateFeeRule;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.dunning.model.policy.Reminder;
import dev.abone.entities.CodeConverter;
import dev.abone.entities.JsonConverter;
import dev.abone.entities.JsonListConverter;
import dev.abone.entities.RecordEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;

@Entity
@Table(name = "dunning_policy")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class PolicyEntity implements RecordEntity<Policy> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private String code;

    private int leadDays;
    private int trialLeadDays;
    private boolean prepaid;

    @Convert(converter = DaysConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(card_attempts as text)", write = JsonConverter.AS_JSONB)
    private List<Integer> cardAttempts;

    @Convert(converter = RemindersConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(reminders as text)", write = JsonConverter.AS_JSONB)
    private List<Reminder> reminders;

    @Convert(converter = LateFeesConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(late_fees as text)", write = JsonConverter.AS_JSONB)
    private List<LateFeeRule> lateFees;

    @Convert(converter = LastStepConverter.class)
    @Column(columnDefinition = "text")
    private LastStep lastStep;

    private int lastStepAfterDays;

    @Override
    public Policy toRecord() {
        return new Policy(
                id,
                version,
                code,
                leadDays,
                trialLeadDays,
                prepaid,
                cardAttempts,
                reminders,
                lateFees,
                lastStep,
                lastStepAfterDays);
    }

    @Override
    public void set(Policy record) {
        id = record.id();
        version = record.version();
        code = record.code();
        leadDays = record.leadDays();
        trialLeadDays = record.trialLeadDays();
        prepaid = record.prepaid();
        cardAttempts = record.cardAttempts();
        reminders = record.reminders();
        lateFees = record.lateFees();
        lastStep = record.lastStep();
        lastStepAfterDays = record.lastStepAfterDays();
    }

    public static class DaysConverter extends JsonListConverter<Integer> {
        public DaysConverter() {
            super(Integer.class);
        }
    }

    public static class RemindersConverter extends JsonListConverter<Reminder> {
        public RemindersConverter() {
            super(Reminder.class);
        }
    }

    public static class LateFeesConverter extends JsonListConverter<LateFeeRule> {
        public LateFeesConverter() {
            super(LateFeeRule.class);
        }
    }

    public static class LastStepConverter extends CodeConverter<LastStep> {
        public LastStepConverter() {
            super(LastStep.class);
        }
    }
}
