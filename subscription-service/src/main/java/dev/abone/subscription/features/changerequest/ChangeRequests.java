package dev.abone.subscription.features.changerequest;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.ChangeRequestData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.features.addon.AddOnInput;
import dev.abone.subscription.features.lifecycle.CancelSubscription;
import dev.abone.subscription.features.lifecycle.ExtendSubscription;
import dev.abone.subscription.features.lifecycle.PauseSubscription;
import dev.abone.subscription.features.planchange.ChangePlan;
import dev.abone.subscription.features.planchange.PlanChangeInput;
import dev.abone.subscription.model.selfservice.ChangeRequest;
import dev.abone.subscription.model.selfservice.SelfServiceAction;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.model.subscription.Extension;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.rules.terms.AddOnRules;
import dev.abone.subscription.storage.ChangeRequestRepository;
import dev.abone.subscription.storage.Timelines;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An approved request is carried out in the same transaction, by the same rules as a direct one. */
@Singleton
class ChangeRequests {
    private static final int MOST_PENDING = 20;

    private final ChangeRequestRepository repository;
    private final Timelines timelines;
    private final ChangePlan changePlan;
    private final PauseSubscription pauses;
    private final CancelSubscription cancellations;
    private final ExtendSubscription extensions;

    ChangeRequests(
            ChangeRequestRepository repository,
            Timelines timelines,
            ChangePlan changePlan,
            PauseSubscription pauses,
            CancelSubscription cancellations,
            ExtendSubscription extensions) {
        this.repository = repository;
        this.timelines = timelines;
        this.changePlan = changePlan;
        this.pauses = pauses;
        this.cancellations = cancellations;
        this.extensions = extensions;
    }

    Uni<ChangeRequest> create(Tx tx, NewChangeRequest input) {
        return tx.lockOwn(Timelines.SUBSCRIPTIONS, input.subscriptionId())
                .map(subscription -> input.toRequest(subscription, tx.now()))
                .call(request -> requireRoom(tx, request))
                .call(request -> request.action() == SelfServiceAction.PLAN_CHANGE
                        ? changePlan.preview(tx, request.subscriptionId(), planChange(request, null, null), true)
                        : Unis.done())
                .chain(request -> repository.create(tx, request, ChangeRequestData.CREATED.name()))
                .invoke(request -> tx.publish(ChangeRequestData.CREATED, request.asEvent()));
    }

    Uni<ChangeRequest> decide(Tx tx, UUID id, ChangeRequest.Status outcome, @Nullable String reason) {
        return repository
                .lockOwn(tx, id)
                .chain(request -> repository.change(
                        tx, request, request.decided(outcome, reason, tx.now()), "change_request." + outcome.code()))
                .invoke(decided -> tx.publish(ChangeRequestData.DECIDED, decided.asEvent()));
    }

    Uni<ChangeRequest> approve(Tx tx, UUID id, Approval approval) {
        return decide(tx, id, ChangeRequest.Status.APPROVED, approval.reason())
                .call(request -> carryOut(tx, request, approval));
    }

    private Uni<?> carryOut(Tx tx, ChangeRequest request, Approval approval) {
        UUID id = request.subscriptionId();
        return switch (request.action()) {
            case PLAN_CHANGE ->
                changePlan.change(
                        tx,
                        id,
                        planChange(request, approval.mode(), approval.effectiveDate()),
                        approval.effectiveDate() == null);
            case PAUSE -> pauses.pause(tx, id, request.reasonOrDefault(), request.resumeDate());
            case RESUME -> pauses.resume(tx, id, true);
            case CANCEL ->
                cancellations.cancel(tx, id, new Cancellation(request.reason(), request.atPeriodEnd(), false, false));
            case EXTENSION ->
                extensions.extend(tx, id, new Extension(requireNonNull(request.days()), request.reasonOrDefault()));
            case ADD_ON ->
                timelines.apply(
                        tx,
                        id,
                        timeline -> AddOnRules.add(
                                timeline,
                                addOn(request, approval).toAddOn(timeline.subscription(), tx.caller(), tx.today()),
                                false));
        };
    }

    private static PlanChangeInput planChange(
            ChangeRequest request, @Nullable PlanChangeMode mode, @Nullable LocalDate effectiveDate) {
        return new PlanChangeInput(request.planId(), request.cycle(), mode, effectiveDate, request.reasonOrDefault());
    }

    private static AddOnInput addOn(ChangeRequest request, Approval approval) {
        return new AddOnInput(
                requireNonNull(request.description()),
                approval.unitPrice(),
                request.quantity(),
                approval.effectiveDate(),
                approval.limit(),
                null,
                false);
    }

    private static Uni<Long> requireRoom(Tx tx, ChangeRequest request) {
        return tx.number(
                        "select count(*) from change_request where subscription_id = $1 and status = 'pending'",
                        request.subscriptionId())
                .invoke(pending -> {
                    if (pending >= MOST_PENDING) {
                        throw Problem.conflict(
                                "too_many_requests_pending",
                                "A subscription can have " + MOST_PENDING + " requests waiting.");
                    }
                });
    }
}
