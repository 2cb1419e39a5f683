package dev.abone.sheets;

/** Why a cell cannot be taken as it is. The message follows the cell's place. */
public final class Misread extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Misread(String message) {
        super(message, null, false, false);
    }
}
