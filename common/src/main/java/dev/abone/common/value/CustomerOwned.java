package dev.abone.common.value;

import java.util.UUID;

public interface CustomerOwned {
    UUID customerId();
}
