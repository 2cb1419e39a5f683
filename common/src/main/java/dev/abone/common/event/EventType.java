package dev.abone.common.event;

public record EventType<D extends EventData>(Topic topic, String name, Class<D> data) {}
