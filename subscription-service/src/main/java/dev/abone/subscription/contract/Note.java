package dev.abone.subscription.contract;

/** Why something was changed, and by whom. */
public record Note(String reason, String actor) {}
