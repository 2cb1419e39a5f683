package dev.abone.payment.rules.charge;

import static java.util.Comparator.comparing;

import dev.abone.payment.model.method.PaymentMethod;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Which of a customer's cards an unattended charge uses. */
public final class CardChoice {
    private CardChoice() {}

    /**
     * The named card while it works; otherwise the default, or the newest card added since. An older card that the
     * customer keeps for something else is never taken in place of a named one.
     */
    public static Optional<PaymentMethod> among(List<PaymentMethod> methods, @Nullable UUID named) {
        Optional<PaymentMethod> wanted =
                methods.stream().filter(method -> method.id().equals(named)).findFirst();
        List<PaymentMethod> usable =
                methods.stream().filter(PaymentMethod::chargeable).toList();
        return wanted.filter(PaymentMethod::chargeable)
                .or(() -> usable.stream().filter(PaymentMethod::isDefault).findFirst())
                .or(() -> usable.stream()
                        .filter(card -> wanted.isEmpty()
                                || card.createdAt().isAfter(wanted.get().createdAt()))
                        .max(comparing(PaymentMethod::createdAt)));
    }

    /**
     * Whether finding no card is a failure. It is not for a customer who has never saved one, nor where the named card is
     * for display only: staff charge that on their own terminal.
     */
    public static boolean expectsACard(List<PaymentMethod> methods, @Nullable UUID named) {
        return methods.stream()
                .anyMatch(method -> method.provider() != null
                        && (named == null || method.id().equals(named)));
    }
}
