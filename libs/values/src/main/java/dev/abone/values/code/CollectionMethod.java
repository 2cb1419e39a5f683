package dev.abone.values.code;

/** How a customer pays. */
public enum CollectionMethod implements Coded {
    CARD,
    BANK_TRANSFER,
    CASH,
    CRYPTO,
    OTHER
}
