package dev.abone.values.entity;

/** A record that is deleted softly: its row stays, and no caller finds it. */
public interface Deletable {
    boolean isDeleted();
}
