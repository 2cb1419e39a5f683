package dev.abone.subscription.features.imports;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.input.SheetUpload;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.sheets.SheetQuery;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/dual-runs")
@Tag(name = "Imports")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class DualRunResource {
    private final Database database;
    private final Uploads uploads;

    DualRunResource(Database database, Uploads uploads) {
        this.database = database;
        this.uploads = uploads;
    }

    @POST
    @Operation(
            summary = "Compare today's spreadsheet with Abone",
            description = "It is read as an import is, and changes nothing.")
    @APIResponse(
            responseCode = "201",
            description = "The report, with its comparison.",
            content = @Content(schema = @Schema(implementation = ImportReport.class)))
    @APIResponse(
            responseCode = "202",
            description = "It goes on; read it at /v1/imports/{id}.",
            content = @Content(schema = @Schema(implementation = ImportReport.class)))
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<RestResponse<Object>> check(
            @BeanParam ImportQuery query, @BeanParam SheetQuery file, SheetUpload upload) {
        return uploads.take(Import.Purpose.DUAL_RUN, query, file.options(), upload);
    }

    @GET
    @Operation(summary = "The history of these checks")
    public Uni<Page<ImportReport>> list(@BeanParam PageRequest page) {
        return database.page(Staging.TABLE, new Filter().where("comparison is not null"), page)
                .map(found -> found.map(ImportReport::of));
    }
}
