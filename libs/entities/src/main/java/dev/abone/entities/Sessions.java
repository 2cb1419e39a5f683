package dev.abone.entities;

import dev.abone.runtime.db.Sql;
import io.quarkus.arc.ClientProxy;
import io.quarkus.hibernate.orm.runtime.JPAConfig;
import io.quarkus.hibernate.orm.runtime.PersistenceUnitUtil;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.hibernate.engine.creation.internal.SessionBuilderImpl;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.internal.SessionFactoryImpl;
import org.hibernate.internal.SessionImpl;
import org.hibernate.reactive.context.impl.BaseKey;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.mutiny.impl.MutinySessionFactoryImpl;
import org.hibernate.reactive.mutiny.impl.MutinySessionImpl;
import org.hibernate.reactive.session.impl.ReactiveSessionImpl;

/**
 * Gives Panache a session inside one of Abone's transactions. Panache's own {@code withTransaction} would take a second connection, and
 * commit apart from the audit rows and the outbox. A transaction that asks for no session, as a billing day's batches do not, pays
 * nothing.
 */
@Singleton
public class Sessions {
    private final MutinySessionFactoryImpl factory;
    private final SessionFactoryImpl core;
    private final Vertx vertx;

    Sessions(Mutiny.SessionFactory factory, JPAConfig units, Vertx vertx) {
        this.factory = (MutinySessionFactoryImpl) ClientProxy.unwrap(factory);
        this.core = units.getEntityManagerFactory(PersistenceUnitUtil.DEFAULT_PERSISTENCE_UNIT_NAME, true)
                .unwrap(SessionFactoryImpl.class);
        this.vertx = vertx;
    }

    /**
     * Runs Panache's calls, and sends what they changed. The session ends with them, so no entity is ever stale. It has a context of its
     * own, so the caller may be on any thread, and goes on in the context that it came from.
     */
    public <T> Uni<T> on(Sql sql, Supplier<Uni<T>> calls) {
        return Uni.createFrom().deferred(() -> {
            Context callers = vertx.getOrCreateContext();
            Context own = VertxContext.createNewDuplicatedContext(callers);
            VertxContextSafetyToggle.setContextSafe(own, true);
            return Uni.createFrom()
                    .deferred(() -> inSession(sql, own, calls))
                    .runSubscriptionOn(on(own))
                    .emitOn(on(callers));
        });
    }

    private <T> Uni<T> inSession(Sql sql, Context context, Supplier<Uni<T>> calls) {
        Mutiny.Session session =
                new MutinySessionImpl(new ReactiveSessionImpl(core, options(), new SqlBridge(sql, context)), factory);
        // Where Panache looks for the current session.
        context.putLocal(new BaseKey<>(Mutiny.Session.class, factory.getUuid()), session);
        return Uni.createFrom().<T>deferred(calls::get).call(session::flush).eventually(session::close);
    }

    private SessionBuilderImpl options() {
        return new SessionBuilderImpl(core) {
            @Override
            protected SessionImplementor createSession() {
                return new SessionImpl(core, this);
            }
        };
    }

    private static Executor on(Context context) {
        return task -> context.runOnContext(unused -> task.run());
    }
}
