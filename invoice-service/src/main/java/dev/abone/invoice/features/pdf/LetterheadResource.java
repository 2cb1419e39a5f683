package dev.abone.invoice.features.pdf;

import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.tax.TaxPolicy;
import dev.abone.invoice.rules.pdf.SheetLayout;
import dev.abone.invoice.rules.pricing.TotalsCalculator;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.runtime.config.BundledFiles;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.values.entity.Versioned;
import dev.abone.values.input.Images;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.Language;
import dev.abone.values.time.Period;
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

    public record LetterheadView(
            long version, @Nullable String logo, @Nullable String template, String shippedTemplate)
            implements Versioned {
        static LetterheadView of(Letterhead letterhead) {
            return new LetterheadView(
                    letterhead.version(),
                    letterhead.logo(),
                    letterhead.template(),
                    BundledFiles.text(PdfRenderer.SHIPPED_TEMPLATE));
        }
    }

    private final Requests requests;
    private final Database database;
    private final PdfRenderer renderer;
    private final LetterheadRepository repository;

    LetterheadResource(Requests requests, Database database, PdfRenderer renderer, LetterheadRepository repository) {
        this.requests = requests;
        this.database = database;
        this.renderer = renderer;
        this.repository = repository;
    }

    @GET
    @Operation(summary = "Read the logo and the template of PDFs")
    public Uni<LetterheadView> read() {
        return database.only(LetterheadRepository.TABLE).map(LetterheadView::of);
    }

    @PATCH
    @Operation(
            summary = "Change the logo or the template of PDFs",
            description = "They are tried on a sample, and refused if that fails.")
    public Uni<LetterheadView> update(@Schema(implementation = Letterhead.Form.class) Patch patch) {
        return requests.change(tx -> repository
                .edit(tx, before -> edited(before, patch.applyTo(before, Letterhead.Form.class)))
                .call(after -> tx.only(BusinessSettings.COMPANY).chain(company -> tryOut(after, company, tx)))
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
                .priced(TotalsCalculator.of(
                        price.currency(), charges, Optional.empty(), new TaxPolicy(List.of(), null)));
        return renderer.render(
                        new SheetLayout(Language.TR, company, letterhead.logo()).of(sample, List.of()),
                        letterhead.template())
                .onFailure()
                .transform(failure -> Problem.invalid("template", "cannot be rendered: " + failure.getMessage()));
    }
}
