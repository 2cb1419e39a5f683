package dev.abone.dunning.features.sandbox;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static dev.abone.contracts.auth.Roles.FIELD_WORKER;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.dunning.features.billingday.BillingRuns;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.messaging.SystemBacklog;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sandbox/clock")
@Tag(name = "Sandbox")
public class SandboxClockResource {
    private static final int MOST_DAYS_AT_ONCE = 3_700;
    private static final Duration PATIENCE_PER_DAY = Duration.ofMinutes(20);

    public record SandboxClock(@NotNull LocalDate date) implements Input {}

    private final Requests requests;
    private final Database database;
    private final BusinessClock clock;
    private final SystemBacklog backlog;

    SandboxClockResource(Requests requests, Database database, BusinessClock clock, SystemBacklog backlog) {
        this.requests = requests;
        this.database = database;
        this.clock = clock;
        this.backlog = backlog;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER, APP})
    @Operation(summary = "Read the sandbox's date")
    public Uni<SandboxClock> read() {
        return database.today().map(SandboxClock::new);
    }

    @POST
    @RolesAllowed(ADMIN)
    @Operation(
            summary = "Move the sandbox's date forward",
            description =
                    "Runs each billing day in turn, and answers when all has settled. With the current date it only waits for that.")
    public Uni<SandboxClock> move(SandboxClock target) {
        Caller caller = requests.caller();
        return backlog.settled(PATIENCE_PER_DAY)
                .chain(() -> requests.changeThen(
                        tx -> Unis.of(checked(target, tx.today())), accepted -> runThrough(target.date(), caller)));
    }

    private static SandboxClock checked(SandboxClock target, LocalDate today) {
        if (target.date().isBefore(today)) {
            throw Problem.invalid("date", "must not be before the sandbox's date, " + today);
        }
        if (target.date().isAfter(today.plusDays(MOST_DAYS_AT_ONCE))) {
            throw Problem.invalid(
                    "date", "must be within " + MOST_DAYS_AT_ONCE + " days of the sandbox's date, " + today);
        }
        return target;
    }

    private Uni<SandboxClock> runThrough(LocalDate target, Caller caller) {
        return database.today()
                .map(today -> today.plusDays(1)
                        .datesUntil(Dates.later(today, target).plusDays(1))
                        .toList())
                .chain(days -> Unis.inTurn(days, day -> runDay(day, caller)))
                .chain(this::read);
    }

    private Uni<Void> runDay(LocalDate day, Caller caller) {
        return clock.advance(database, day)
                .chain(() -> database.transaction(caller, BillingRuns::startDue))
                .chain(() -> backlog.settled(PATIENCE_PER_DAY));
    }
}
