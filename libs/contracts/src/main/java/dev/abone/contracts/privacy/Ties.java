package dev.abone.contracts.privacy;

import org.jspecify.annotations.Nullable;

/**
 * What keeps a customer from being deleted or erased, as one service sees it.
 *
 * @param inBooks whether they have an invoice, or any money has moved
 * @param unsettled what is still open between them and the business
 */
public record Ties(boolean inBooks, @Nullable String unsettled) {
    public static final Ties NONE = new Ties(false, null);
}
