package dev.abone.dunning.features.mail;

import dev.abone.dunning.model.mail.MailKind;
import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Identified;
import dev.abone.values.text.Language;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;

/** Only edited templates are stored. */
@Singleton
class MailTemplateRepository extends AuditedRepository<MailTemplate, MailTemplateEntity> {
    private static final Table<MailTemplate> TABLE = Table.ofEntity("mail_template", MailTemplate.class);

    MailTemplateRepository(Sessions sessions) {
        super(sessions, TABLE, MailTemplateEntity::new);
    }

    /** Without a session, as every batch of mail asks. */
    static Uni<List<MailTemplate>> all(Sql sql) {
        return sql.list(TABLE, "true")
                .map(Identified::byId)
                .map(edited -> Arrays.stream(MailKind.values())
                        .flatMap(kind ->
                                Arrays.stream(Language.values()).map(language -> MailTemplate.shipped(kind, language)))
                        .map(shipped -> edited.getOrDefault(shipped.id(), shipped))
                        .toList());
    }

    Uni<MailTemplate> current(Sql sql, MailKind kind, Language language) {
        return lookUp(sql, MailTemplate.idOf(kind, language))
                .map(edited -> edited.orElseGet(() -> MailTemplate.shipped(kind, language)));
    }

    /** By name, as a template that has not been edited has no row to lock. */
    Uni<MailTemplate> lockCurrent(Tx tx, MailKind kind, Language language) {
        return tx.lock("mail templates").chain(() -> current(tx, kind, language));
    }

    /** A first edit is audited as a change to the template that ships. */
    Uni<MailTemplate> save(Tx tx, MailTemplate before, MailTemplate after) {
        Uni<?> row = before.version() == 0 && !after.equals(before) ? insert(tx, before) : Unis.done();
        return row.chain(() -> change(tx, before, after, "mail_template.updated"));
    }
}
