package dev.abone.dunning.features.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.FiscalDigest;
import dev.abone.contracts.event.ProviderHaltData;
import dev.abone.contracts.input.Input;
import dev.abone.dunning.model.mail.MailKind;
import dev.abone.runtime.text.Templates;
import dev.abone.runtime.text.Translations;
import dev.abone.values.entity.Entity;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.Language;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The words of one kind of message in one language. Without {@code html}, that is made from the text. */
public record MailTemplate(
        UUID id,
        long version,
        MailKind kind,
        Language language,
        boolean enabled,
        String subject,
        String text,
        @Nullable String html)
        implements Entity {
    private static final java.util.regex.Pattern BREAKS =
            java.util.regex.Pattern.compile("[\\p{Cntrl}\\u0085\\u2028\\u2029]+");

    @Schema(name = "MailTemplateInput")
    public record Form(
            boolean enabled,
            @NotBlank @Size(max = Limits.LINE) String subject,
            @NotBlank @Size(max = Limits.NOTES) String text,
            @Size(max = 100_000) @Nullable String html)
            implements Input {}

    @Schema(name = "MailPreview")
    public record Filled(String subject, String text, String html) {}

    /** As it ships. Its version is 0 until it is edited. */
    static MailTemplate shipped(MailKind kind, Language language) {
        Map<String, String> words = Translations.of(language, "mail");
        return new MailTemplate(
                idOf(kind, language),
                0,
                kind,
                language,
                true,
                requireNonNull(words.get(kind.code() + ".subject")),
                requireNonNull(words.get(kind.code() + ".text")),
                null);
    }

    static UUID idOf(MailKind kind, Language language) {
        return UUID.nameUUIDFromBytes((kind.code() + " " + language.code()).getBytes(UTF_8));
    }

    MailTemplate edited(Form form) {
        return new MailTemplate(id, version, kind, language, form.enabled(), form.subject(), form.text(), form.html());
    }

    Filled preview() {
        if (kind == MailKind.PROVIDER_HALTED) {
            return fill(new ProviderHaltData("iyzico", "Invalid signature").facts(), "Örnek A.Ş.");
        }
        if (kind == MailKind.FISCAL_DIGEST) {
            Money total = Money.of("4140.00", "TRY");
            FiscalDigest.Entry entry = new FiscalDigest.Entry(
                    "INV-202702-000001", "Örnek Müşteri", LocalDate.of(2027, 2, 5), total.currency(), total);
            return fill(
                    new FiscalDigest(LocalDate.of(2027, 2, 13), 1, 0, List.of(entry), List.of()).facts(language),
                    "Örnek A.Ş.");
        }
        Letter sample = new Letter(
                kind,
                "",
                id,
                id,
                true,
                "INV-202702-000001",
                Money.of("4140.00", "TRY"),
                LocalDate.of(2027, 2, 5),
                "...",
                null);
        return fill(sample.facts("Örnek Müşteri", language, invoice -> "https://example.com/pay"), "Örnek A.Ş.");
    }

    Filled fill(Map<String, String> facts, String company) {
        Map<String, String> all = new HashMap<>(facts);
        all.put("company", company);
        String plain = filled("text", () -> Templates.text(text, all));
        String markup = html;
        return new Filled(
                BREAKS.matcher(filled("subject", () -> Templates.text(subject, all)))
                        .replaceAll(" "),
                plain,
                markup == null
                        ? asHtml(plain, facts.getOrDefault("pay_url", ""))
                        : filled("html", () -> Templates.html(markup, all)));
    }

    /** Only Abone's own link becomes one. */
    private static String asHtml(String plain, String payUrl) {
        String body = Templates.escaped(plain).replace("\n\n", "</p><p>").replace("\n", "<br>");
        String link = Templates.escaped(payUrl);
        return "<!doctype html><html><body style=\"font-family: sans-serif; line-height: 1.5\"><p>"
                + (link.isEmpty() ? body : body.replace(link, "<a href=\"" + link + "\">" + link + "</a>"))
                + "</p></body></html>";
    }

    private static String filled(String field, Supplier<String> fill) {
        try {
            return fill.get();
        } catch (RuntimeException e) {
            throw Problem.invalid(field, "is no working template: " + e.getMessage());
        }
    }
}
