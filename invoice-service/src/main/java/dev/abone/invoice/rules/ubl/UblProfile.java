package dev.abone.invoice.rules.ubl;

import dev.abone.values.code.Coded;

public enum UblProfile implements Coded {
    BASIC("TEMELFATURA"),
    COMMERCIAL("TICARIFATURA"),
    E_ARSIV("EARSIVFATURA");

    private final String id;

    UblProfile(String id) {
        this.id = id;
    }

    String id() {
        return id;
    }
}
