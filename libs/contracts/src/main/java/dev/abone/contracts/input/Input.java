package dev.abone.contracts.input;

/** Marks a record as a request body: it is read strictly and validated before the resource sees it. */
public interface Input {}
