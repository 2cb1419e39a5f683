package dev.abone.invoice.pdf;

import static java.util.Objects.requireNonNullElse;

import dev.abone.common.db.Database;
import dev.abone.common.peer.CustomerCopy;
import dev.abone.common.text.Language;
import dev.abone.invoice.company.CompanyResource;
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
    private final Renderer renderer;

    Pdfs(Database database, Renderer renderer) {
        this.database = database;
        this.renderer = renderer;
    }

    /** In the language asked for, or else the customer's. The name is Abone's own number, never a user's text. */
    Uni<RestResponse<byte[]>> answer(
            String name, UUID customerId, @Nullable Language asked, Function<Sheets, Sheet> layout) {
        return Uni.combine()
                .all()
                .unis(
                        database.get(CustomerCopy.TABLE, customerId),
                        database.only(CompanyResource.TABLE),
                        database.only(LetterheadResource.TABLE))
                .withUni((customer, company, letterhead) -> renderer.render(
                        layout.apply(new Sheets(
                                requireNonNullElse(asked, Language.of(customer.locale())), company, letterhead.logo())),
                        letterhead.template()))
                .map(pdf -> RestResponse.ResponseBuilder.ok(pdf, TYPE)
                        .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"" + name + ".pdf\"")
                        .build());
    }
}
