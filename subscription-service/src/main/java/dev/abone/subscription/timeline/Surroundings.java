package dev.abone.subscription.timeline;

import dev.abone.common.event.SiteData;
import org.jspecify.annotations.Nullable;

/** What the rules need to know besides the subscription itself. */
public record Surroundings(Policies policies, @Nullable SiteData site) {}
