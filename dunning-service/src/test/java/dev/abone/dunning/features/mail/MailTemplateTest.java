package dev.abone.dunning.features.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.dunning.model.mail.MailKind;
import dev.abone.values.text.Language;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailTemplateTest {
    private static final MailTemplate SHIPPED = MailTemplate.shipped(MailKind.REMINDER, Language.TR);

    @ParameterizedTest
    @EnumSource(MailKind.class)
    void everyShippedTemplateWorksInBothLanguages(MailKind kind) {
        for (Language language : Language.values()) {
            assertThat(MailTemplate.shipped(kind, language).preview().text())
                    .contains(kind == MailKind.PROVIDER_HALTED ? "Invalid signature" : "Örnek Müşteri")
                    .doesNotContain("{");
        }
    }

    @Test
    void aNameStaysText() {
        MailTemplate.Filled filled = SHIPPED.edited(
                        new MailTemplate.Form(true, "{customer}", "{customer}", "<p>{customer}</p>"))
                .fill(Map.of("customer", "<b>{x}</b>\r\nBcc: a@example.com"), "");

        assertThat(filled.subject()).isEqualTo("<b>{x}</b> Bcc: a@example.com");
        assertThat(filled.html()).startsWith("<p>&lt;b&gt;{x}&lt;/b&gt;");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{customer.class}",
                "{config:['abone.internal-token']}",
                "{inject:vault}",
                "{#include other /}",
                "{customer.raw}",
                "{#if}"
            })
    void aTemplateReachesNothingElse(String text) {
        assertThatThrownBy(() -> SHIPPED.edited(new MailTemplate.Form(true, "x", text, null))
                        .preview())
                .hasMessageContaining("text is no working template");
    }
}
