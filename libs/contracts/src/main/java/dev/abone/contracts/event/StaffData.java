package dev.abone.contracts.event;

import dev.abone.values.entity.Identified;
import java.util.UUID;

/** One of the business's own users, so that mail can reach them. */
public record StaffData(UUID id, long version, String email, String role, boolean active)
        implements EventData, Identified {
    public static final EventType<StaffData> SAVED = new EventType<>(Topic.TO_DUNNING, "staff.saved", StaffData.class);

    @Override
    public String subject() {
        return id.toString();
    }

    @Override
    public String key() {
        return subject();
    }
}
