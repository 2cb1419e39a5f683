package dev.abone.subscription.rules.timeline;

import dev.abone.contracts.event.SiteData;
import dev.abone.subscription.model.billing.Policies;
import org.jspecify.annotations.Nullable;

/** What the rules need to know besides the subscription itself. */
public record TimelineContext(
        Agenda agenda, Policies policies, @Nullable SiteData site) {}
