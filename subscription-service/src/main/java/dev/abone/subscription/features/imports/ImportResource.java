package dev.abone.subscription.features.imports;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.input.SheetUpload;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.sheets.SheetPreview;
import dev.abone.sheets.SheetQuery;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/imports")
@Tag(name = "Imports")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class ImportResource {
    private final Database database;
    private final Uploads uploads;

    ImportResource(Database database, Uploads uploads) {
        this.database = database;
        this.uploads = uploads;
    }

    @POST
    @Operation(
            summary = "Import the subscriber spreadsheet",
            description =
                    "The file is the body, as a spreadsheet or CSV. With any error nothing is made, unless bad rows are to be skipped: the answer is then 422, with the report's fields.")
    @APIResponse(
            responseCode = "200",
            description = "A dry run's report.",
            content = @Content(schema = @Schema(implementation = ImportReport.class)))
    @APIResponse(
            responseCode = "201",
            description = "The report.",
            content = @Content(schema = @Schema(implementation = ImportReport.class)))
    @APIResponse(
            responseCode = "202",
            description = "It goes on; read it again for its progress.",
            content = @Content(schema = @Schema(implementation = ImportReport.class)))
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<RestResponse<Object>> start(
            @QueryParam("dry_run") @DefaultValue("false") Boolean dryRun,
            @BeanParam ImportQuery query,
            @BeanParam SheetQuery file,
            SheetUpload upload) {
        return uploads.take(dryRun ? Import.Purpose.DRY_RUN : Import.Purpose.RUN, query, file.options(), upload);
    }

    @POST
    @Path("/preview")
    @io.smallrye.common.annotation.Blocking
    @Operation(
            summary = "Show a spreadsheet's first rows, and which column is taken for what",
            description = "Nothing is stored.")
    public SheetPreview preview(@BeanParam ImportQuery query, @BeanParam SheetQuery file, SheetUpload upload) {
        return uploads.preview(query, file.options(), upload);
    }

    @GET
    @Operation(summary = "List imports, dry runs too")
    public Uni<Page<ImportReport>> list(@BeanParam PageRequest page) {
        return database.page(Staging.TABLE, new Filter().where("purpose <> ?", Import.Purpose.DUAL_RUN), page)
                .map(found -> found.map(ImportReport::of));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read the report of an import or a dual run, or its progress")
    public Uni<ImportReport> read(UUID id) {
        return database.get(Staging.TABLE, id).map(ImportReport::of);
    }
}
