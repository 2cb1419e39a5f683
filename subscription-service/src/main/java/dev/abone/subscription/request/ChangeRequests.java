package dev.abone.subscription.request;

import static java.util.Objects.requireNonNull;

import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.event.ChangeRequestData;
import dev.abone.common.job.Steps;
import dev.abone.common.problem.Problem;
import dev.abone.subscription.addon.AddOnInput;
import dev.abone.subscription.addon.AddOns;
import dev.abone.subscription.lifecycle.Cancellation;
import dev.abone.subscription.lifecycle.Cancelling;
import dev.abone.subscription.lifecycle.Extending;
import dev.abone.subscription.lifecycle.Extension;
import dev.abone.subscription.lifecycle.Pausing;
import dev.abone.subscription.planchange.ChangePlan;
import dev.abone.subscription.planchange.Mode;
import dev.abone.subscription.planchange.PlanChangeInput;
import dev.abone.subscription.timeline.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An approved request is carried out in the same transaction, by the same rules as a direct one. */
@Singleton
class ChangeRequests {
    static final Table<ChangeRequest> TABLE = Table.of("change_request", ChangeRequest.class);
    private static final int MOST_PENDING = 20;

    private final Timelines timelines;
    private final ChangePlan changePlan;

    ChangeRequests(Timelines timelines, ChangePlan changePlan) {
        this.timelines = timelines;
        this.changePlan = changePlan;
    }

    Uni<ChangeRequest> create(Tx tx, NewChangeRequest input) {
        return tx.lockOwn(Timelines.SUBSCRIPTIONS, input.subscriptionId())
                .map(subscription -> input.toRequest(subscription, tx.now()))
                .call(request -> requireRoom(tx, request))
                .call(request -> request.action() == Action.PLAN_CHANGE
                        ? changePlan.preview(tx, request.subscriptionId(), planChange(request, null, null), true)
                        : Steps.done())
                .invoke(request -> tx.publish(
                        ChangeRequestData.CREATED,
                        tx.create(TABLE, request, ChangeRequestData.CREATED.name())
                                .asEvent()));
    }

    Uni<ChangeRequest> decide(Tx tx, UUID id, ChangeRequest.Status outcome, @Nullable String reason) {
        return tx.lockOwn(TABLE, id)
                .map(request -> tx.change(
                        TABLE, request, request.decided(outcome, reason, tx.now()), "change_request." + outcome.code()))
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
            case PAUSE ->
                timelines.apply(
                        tx, id, timeline -> Pausing.pause(timeline, request.reasonOrDefault(), request.resumeDate()));
            case RESUME -> timelines.apply(tx, id, timeline -> Pausing.resume(timeline, true));
            case CANCEL ->
                timelines.apply(
                        tx,
                        id,
                        timeline -> Cancelling.cancel(
                                timeline, new Cancellation(request.reason(), request.atPeriodEnd(), false, false)));
            case EXTENSION ->
                timelines.apply(
                        tx,
                        id,
                        timeline -> Extending.extend(
                                timeline, new Extension(requireNonNull(request.days()), request.reasonOrDefault())));
            case ADD_ON ->
                timelines.apply(
                        tx,
                        id,
                        timeline -> AddOns.add(
                                timeline,
                                addOn(request, approval).toAddOn(timeline.subscription(), tx.caller(), tx.today()),
                                false));
        };
    }

    private static PlanChangeInput planChange(
            ChangeRequest request, @Nullable Mode mode, @Nullable LocalDate effectiveDate) {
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
