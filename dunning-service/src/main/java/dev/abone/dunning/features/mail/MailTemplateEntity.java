package dev.abone.dunning.features.mail;

import dev.abone.dunning.model.mail.MailKind;
import dev.abone.entities.CodeConverter;
import dev.abone.entities.RecordEntity;
import dev.abone.values.text.Language;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "mail_template")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class MailTemplateEntity implements RecordEntity<MailTemplate> {
    @Id
    private UUID id;

    private long version;

    @Convert(converter = KindConverter.class)
    @Column(columnDefinition = "text")
    private MailKind kind;

    @Convert(converter = LanguageConverter.class)
    @Column(columnDefinition = "text")
    private Language language;

    private boolean enabled;

    @Column(columnDefinition = "text")
    private String subject;

    @Column(columnDefinition = "text")
    private String text;

    @Column(columnDefinition = "text")
    private @Nullable String html;

    @Override
    public MailTemplate toRecord() {
        return new MailTemplate(id, version, kind, language, enabled, subject, text, html);
    }

    @Override
    public void set(MailTemplate record) {
        id = record.id();
        version = record.version();
        kind = record.kind();
        language = record.language();
        enabled = record.enabled();
        subject = record.subject();
        text = record.text();
        html = record.html();
    }

    public static class KindConverter extends CodeConverter<MailKind> {
        public KindConverter() {
            super(MailKind.class);
        }
    }

    public static class LanguageConverter extends CodeConverter<Language> {
        public LanguageConverter() {
            super(Language.class);
        }
    }
}
