package dev.abone.dunning.features.mail;

import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.dunning.model.mail.MailKind;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.values.text.Language;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/mail-templates")
@Tag(name = "Mail")
@RolesAllowed(ADMIN)
public class MailTemplateResource {
    private final Requests requests;
    private final Database database;
    private final MailTemplateRepository templates;

    MailTemplateResource(Requests requests, Database database, MailTemplateRepository templates) {
        this.requests = requests;
        this.database = database;
        this.templates = templates;
    }

    @GET
    @Operation(summary = "List the templates")
    public Uni<Page<MailTemplate>> list() {
        return MailTemplateRepository.all(database).map(Page::whole);
    }

    @PATCH
    @Path("/{kind}/{language}")
    @Operation(summary = "Edit a template, or switch it off")
    public Uni<MailTemplate> update(
            MailKind kind, Language language, @Schema(implementation = MailTemplate.Form.class) Patch patch) {
        return requests.change(tx -> templates.lockCurrent(tx, kind, language).chain(before -> {
            MailTemplate after = before.edited(patch.applyTo(before, MailTemplate.Form.class));
            after.preview();
            return templates.save(tx, before, after);
        }));
    }

    @DELETE
    @Path("/{kind}/{language}")
    @Operation(summary = "Go back to the template as it ships")
    public Uni<MailTemplate> reset(MailKind kind, Language language) {
        return requests.change(tx -> templates
                .lockCurrent(tx, kind, language)
                .call(edited ->
                        edited.version() == 0 ? Unis.done() : templates.remove(tx, edited, "mail_template.reset"))
                .replaceWith(MailTemplate.shipped(kind, language)));
    }

    @POST
    @Path("/{kind}/{language}/preview")
    @Operation(
            summary = "Fill a template with sample values",
            description = "The body may hold an edit to try. Nothing is stored.")
    public Uni<MailTemplate.Filled> preview(
            MailKind kind, Language language, @Schema(implementation = MailTemplate.Form.class) Patch patch) {
        return templates
                .current(database, kind, language)
                .map(template -> template.edited(patch.applyTo(template, MailTemplate.Form.class))
                        .preview());
    }
}
