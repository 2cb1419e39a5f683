package dev.abone.subscription.features.imports;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.ProblemDetails;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.SheetUpload;
import dev.abone.runtime.job.Blocking;
import dev.abone.runtime.json.Json;
import dev.abone.sheets.Remark;
import dev.abone.sheets.SheetOptions;
import dev.abone.sheets.SheetPreview;
import dev.abone.sheets.Sheets;
import dev.abone.subscription.rules.imports.ImportOptions;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Takes a file in for the job, and answers with its report once it has ended, or with its progress if that takes long. */
@Singleton
class Uploads {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int MOST_WAITING = 20;

    private final Requests requests;
    private final Database database;
    private final Staging staging;

    Uploads(Requests requests, Database database, Staging staging) {
        this.staging = staging;
        this.requests = requests;
        this.database = database;
    }

    Uni<RestResponse<Object>> take(Import.Purpose purpose, ImportQuery query, SheetOptions file, SheetUpload upload) {
        AtomicReference<@Nullable ImportReport> refused = new AtomicReference<>();
        Function<Tx, Uni<ImportReport>> start = tx -> start(
                tx,
                Import.of(
                        purpose,
                        query.options(file, tx.today()),
                        upload.bytes().length,
                        tx.caller(),
                        tx.today(),
                        tx.now()),
                upload);
        Function<ImportReport, Uni<ImportReport>> await =
                started -> ended(started.id(), BusinessClock.now().plus(PATIENCE))
                        .invoke(report -> {
                            if (report.status() == Import.Status.FAILED
                                    && (purpose != Import.Purpose.DRY_RUN || report.rows() == 0)) {
                                refused.set(report);
                                throw Problem.invalid(report.errors().stream()
                                                .limit(5)
                                                .map(Remark::asFieldError)
                                                .toList())
                                        .coded("import_refused");
                            }
                        });
        boolean isDry = purpose == Import.Purpose.DRY_RUN;
        return (isDry ? requests.changeThen(start, await) : requests.createThen(start, await))
                .map(report -> RestResponse.ResponseBuilder.<Object>create(
                                !report.status().isFinal() ? 202 : isDry ? 200 : 201)
                        .entity(report)
                        .build())
                .onFailure(failure -> refused.get() != null)
                .recoverWithItem(failure -> refusal((Problem) failure, requireNonNull(refused.get())));
    }

    /** From a worker thread. */
    SheetPreview preview(ImportQuery query, SheetOptions file, SheetUpload upload) {
        ImportOptions options = query.options(file, Blocking.await(database.today()));
        return new Sheets(upload.bytes(), options.layout(), file, Blocking.await(staging.mappings())).preview();
    }

    private static Uni<ImportReport> start(Tx tx, Import started, SheetUpload upload) {
        return tx.number("select count(*) from import where status not in ('completed', 'failed')")
                .chain(waiting -> {
                    if (waiting >= MOST_WAITING) {
                        throw Problem.tooMany(
                                "too_many_imports", MOST_WAITING + " files are waiting already.", PATIENCE);
                    }
                    tx.insert(Staging.TABLE, started);
                    tx.wake(ImportJob.class);
                    return Staging.keepFile(tx, started.id(), upload.bytes());
                })
                .replaceWith(ImportReport.of(started));
    }

    private Uni<ImportReport> ended(UUID id, Instant deadline) {
        return io.smallrye.mutiny.Multi.createBy()
                .repeating()
                .uni(() ->
                        database.exists("select from import where id = $1 and status in ('completed', 'failed')", id))
                .withDelay(Duration.ofMillis(40))
                .until(done -> done || BusinessClock.now().isAfter(deadline))
                .onItem()
                .ignoreAsUni()
                .chain(() -> database.get(Staging.TABLE, id))
                .map(ImportReport::of);
    }

    /** Problem details, with the report's fields as their extensions. */
    private static RestResponse<Object> refusal(Problem problem, ImportReport report) {
        ObjectNode body =
                Json.tree(report).setAll(Json.tree(ProblemDetails.of(problem)).remove(List.of("errors")));
        for (int i = 0; i < report.errors().size(); i++) {
            body.withObject("/errors/" + i)
                    .put("field", report.errors().get(i).asFieldError().field());
        }
        return RestResponse.ResponseBuilder.<Object>create(problem.status())
                .entity(body.toString())
                .type(ProblemDetails.MEDIA_TYPE + ";charset=UTF-8")
                .build();
    }
}
