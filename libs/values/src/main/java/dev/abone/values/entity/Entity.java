package dev.abone.values.entity;

/** A stored record that can change. It has a component named {@code version}, which starts at 1. */
public interface Entity extends Identified, Versioned {}
