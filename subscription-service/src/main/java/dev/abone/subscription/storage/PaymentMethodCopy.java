package dev.abone.subscription.storage;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.client.PaymentClient;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.copy.RecordCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Table;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The payment methods that subscriptions can name. */
@Singleton
public class PaymentMethodCopy extends RecordCopy<PaymentMethodData> {
    public static final Table<PaymentMethodData> TABLE = Table.of("payment_method", PaymentMethodData.class);

    PaymentMethodCopy(Database database, PaymentClient paymentService) {
        super(TABLE, database, paymentService::paymentMethod);
    }

    @Override
    public List<EventType<PaymentMethodData>> types() {
        return List.of(PaymentMethodData.CREATED, PaymentMethodData.UPDATED, PaymentMethodData.DELETED);
    }

    /** The method that a request names, if it names one. */
    public Uni<Optional<PaymentMethodData>> named(Caller caller, @Nullable UUID id) {
        return id == null ? Unis.of(Optional.empty()) : get(caller, id).map(Optional::of);
    }
}
