package dev.abone.subscription.model.subscription;

/** Why something was changed, and by whom. */
public record Note(String reason, String actor) {}
