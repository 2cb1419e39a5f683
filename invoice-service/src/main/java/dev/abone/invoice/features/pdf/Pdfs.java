package dev.abone.invoice.features.pdf;

import static java.util.Objects.requireNonNullElse;

import dev.abone.invoice.rules.pdf.Sheet;
import dev.abone.invoice.rules.pdf.SheetLayout;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.values.text.Language;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Makes a document's PDF when it is asked for. None is stored, and billing makes none. */
@Singleton
class Pdfs {
    static final String TYPE = "application/pdf";

    private final Database database;
    private final PdfRenderer renderer;

    Pdfs(Database database, PdfRenderer renderer) {
        this.database = database;
        this.renderer = renderer;
    }

    /** In the language asked for, or else the customer's. The name is Abone's own number, never a user's text. */
    Uni<RestResponse<byte[]>> answer(
            String name, UUID customerId, @Nullable Language asked, Function<SheetLayout, Sheet> layout) {
        return Uni.combine()
                .all()
                .unis(
                        database.get(CustomerCopy.TABLE, customerId),
                        database.only(BusinessSettings.COMPANY),
                        database.only(LetterheadRepository.TABLE))
                .withUni((customer, company, letterhead) -> renderer.render(
                        layout.apply(new SheetLayout(
                                requireNonNullElse(asked, Language.of(customer.locale())), company, letterhead.logo())),
                        letterhead.template()))
                .map(pdf -> RestResponse.ResponseBuilder.ok(pdf, TYPE)
                        .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"" + name + ".pdf\"")
                        .build());
    }
}
