package dev.abone.invoice.pdf;

import static dev.abone.common.auth.Roles.ADMIN;

import dev.abone.common.config.Bundled;
import dev.abone.common.db.Database;
import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.http.Requests;
import dev.abone.common.input.Images;
import dev.abone.common.input.Patch;
import dev.abone.common.money.Money;
import dev.abone.common.problem.Problem;
import dev.abone.common.text.Language;
import dev.abone.common.time.Period;
import dev.abone.common.value.Versioned;
import dev.abone.invoice.company.Company;
import dev.abone.invoice.company.CompanyResource;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.pricing.Calculation;
import dev.abone.invoice.pricing.Charge;
import dev.abone.invoice.tax.TaxPolicy;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/settings/pdf")
@Tag(name = "Settings")
@RolesAllowed(ADMIN)
public class LetterheadResource {
    static final Table<Letterhead> TABLE = Table.of("letterhead", Letterhead.class);

    public record LetterheadView(
            long version, @Nullable String logo, @Nullable String template, String shippedTemplate)
            implements Versioned {
        static LetterheadView of(Letterhead letterhead) {
            return new LetterheadView(
                    letterhead.version(),
                    letterhead.logo(),
                    letterhead.template(),
                    Bundled.text(Renderer.SHIPPED_TEMPLATE));
        }
    }

    private final Requests requests;
    private final Database database;
    private final Renderer renderer;

    LetterheadResource(Requests requests, Database database, Renderer renderer) {
        this.requests = requests;
        this.database = database;
        this.renderer = renderer;
    }

    @GET
    @Operation(summary = "Read the logo and the template of PDFs")
    public Uni<LetterheadView> read() {
        return database.only(TABLE).map(LetterheadView::of);
    }

    @PATCH
    @Operation(
            summary = "Change the logo or the template of PDFs",
            description = "They are tried on a sample, and refused if that fails.")
    public Uni<LetterheadView> update(@Schema(implementation = Letterhead.Form.class) Patch patch) {
        return requests.change(tx -> tx.lockOnly(TABLE)
                .map(before -> tx.change(
                        TABLE,
                        before,
                        edited(before, patch.applyTo(before, Letterhead.Form.class)),
                        "settings.updated"))
                .call(after -> tx.only(CompanyResource.TABLE).chain(company -> tryOut(after, company, tx)))
                .map(LetterheadView::of));
    }

    private static Letterhead edited(Letterhead before, Letterhead.Form form) {
        return new Letterhead(before.id(), before.version(), Images.given("logo", form.logo()), form.template());
    }

    private Uni<byte[]> tryOut(Letterhead letterhead, Company company, Tx tx) {
        Money price = Money.zero(company.baseCurrency());
        List<Charge> charges = List.of(new Charge(
                "Abone", BigDecimal.ONE, price, price, price, true, null, null, new Period(tx.today(), tx.today())));
        Invoice sample = Invoice.blank(letterhead.id(), letterhead.id(), price.currency(), tx.now())
                .seller(company.asParty())
                .buyer(company.asParty())
                .build()
                .priced(Calculation.of(price.currency(), charges, Optional.empty(), new TaxPolicy(List.of(), null)));
        return renderer.render(
                        new Sheets(Language.TR, company, letterhead.logo()).of(sample, List.of()),
                        letterhead.template())
                .onFailure()
                .transform(failure -> Problem.invalid("template", "cannot be rendered: " + failure.getMessage()));
    }
}
