package dev.abone.runtime.async;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.function.Function;

public final class Unis {
    private Unis() {}

    public static <T> Uni<T> of(T value) {
        return Uni.createFrom().item(value);
    }

    public static Uni<Void> done() {
        return Uni.createFrom().voidItem();
    }

    /** Does the step for each thing, one after the other. */
    public static <T> Uni<Void> inTurn(Collection<T> things, Function<T, Uni<?>> step) {
        return Multi.createFrom()
                .iterable(things)
                .onItem()
                .transformToUniAndConcatenate(step::apply)
                .onItem()
                .ignoreAsUni();
    }
}
