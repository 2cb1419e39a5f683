package dev.abone.contracts.event;

public record EventType<D extends EventData>(Topic topic, String name, Class<D> data) {}
