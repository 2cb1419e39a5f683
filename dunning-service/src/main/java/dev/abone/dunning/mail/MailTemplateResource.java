package dev.abone.dunning.mail;

import static dev.abone.common.auth.Roles.ADMIN;

import dev.abone.common.db.Database;
import dev.abone.common.db.Sql;
import dev.abone.common.db.Table;
import dev.abone.common.http.Requests;
import dev.abone.common.input.Patch;
import dev.abone.common.job.Steps;
import dev.abone.common.paging.Page;
import dev.abone.common.text.Language;
import dev.abone.common.value.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/mail-templates")
@Tag(name = "Mail")
@RolesAllowed(ADMIN)
public class MailTemplateResource {
    private static final Table<MailTemplate> TABLE = Table.of("mail_template", MailTemplate.class);

    private final Requests requests;
    private final Database database;

    MailTemplateResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    private static Uni<MailTemplate> current(Sql sql, MailKind kind, Language language) {
        return sql.find(TABLE, MailTemplate.idOf(kind, language))
                .map(edited -> edited.orElseGet(() -> MailTemplate.shipped(kind, language)));
    }

    @GET
    @Operation(summary = "List the templates")
    public Uni<Page<MailTemplate>> list() {
        return all(database).map(Page::whole);
    }

    static Uni<List<MailTemplate>> all(Sql sql) {
        return sql.list(TABLE, "true")
                .map(Identified::byId)
                .map(edited -> Arrays.stream(MailKind.values())
                        .flatMap(kind ->
                                Arrays.stream(Language.values()).map(language -> MailTemplate.shipped(kind, language)))
                        .map(shipped -> edited.getOrDefault(shipped.id(), shipped))
                        .toList());
    }

    @PATCH
    @Path("/{kind}/{language}")
    @Operation(summary = "Edit a template, or switch it off")
    public Uni<MailTemplate> update(
            MailKind kind, Language language, @Schema(implementation = MailTemplate.Form.class) Patch patch) {
        return requests.change(tx -> tx.lock("mail templates")
                .chain(() -> current(tx, kind, language))
                .map(before -> {
                    MailTemplate after = before.edited(patch.applyTo(before, MailTemplate.Form.class));
                    after.preview();
                    if (before.version() == 0 && !after.equals(before)) {
                        tx.insert(TABLE, before);
                    }
                    return tx.change(TABLE, before, after, "mail_template.updated");
                }));
    }

    @DELETE
    @Path("/{kind}/{language}")
    @Operation(summary = "Go back to the template as it ships")
    public Uni<MailTemplate> reset(MailKind kind, Language language) {
        return requests.change(tx -> current(tx, kind, language)
                .call(edited -> edited.version() == 0 ? Steps.done() : tx.delete(TABLE, edited, "mail_template.reset"))
                .replaceWith(MailTemplate.shipped(kind, language)));
    }

    @POST
    @Path("/{kind}/{language}/preview")
    @Operation(
            summary = "Fill a template with sample values",
            description = "The body may hold an edit to try. Nothing is stored.")
    public Uni<MailTemplate.Filled> preview(
            MailKind kind, Language language, @Schema(implementation = MailTemplate.Form.class) Patch patch) {
        return current(database, kind, language)
                .map(template -> template.edited(patch.applyTo(template, MailTemplate.Form.class))
                        .preview());
    }
}
