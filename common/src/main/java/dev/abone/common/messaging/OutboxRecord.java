package dev.abone.common.messaging;

/** An event as it stands in the outbox and on Kafka. */
public record OutboxRecord(String topic, String key, String type, String payload) {}
