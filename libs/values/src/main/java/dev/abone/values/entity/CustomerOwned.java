package dev.abone.values.entity;

import java.util.UUID;

public interface CustomerOwned {
    UUID customerId();
}
