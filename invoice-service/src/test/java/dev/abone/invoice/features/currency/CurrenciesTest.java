package dev.abone.invoice.features.currency;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.refusal;

import dev.abone.invoice.BackOffice;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CurrenciesTest extends BackOffice {

    private static final String RATES = "/v1/exchange-rates";

    @Test
    void aRateIsFrozenOnTheInvoiceAndAMissingOneIsFlagged() {
        String customer = customerIn("SE", "SEK");
        String without = text(issue(customer, THOUSAND).spec(answer(200, "{rate_missing: true}")), "id");
        String fill = "/v1/invoices/" + without + "/exchange-rate";
        get("/v1/invoices?rate_missing=true&customer_id=" + customer)
                .spec(answer(200, "{data: [{id: '%s'}]}", without));
        post(fill).spec(refusal(409, "no rate for SEK"));

        LocalDate published = today().minusDays(3);
        IntStream.rangeClosed(1, 3)
                .forEach(later -> bed.outside().answer(bulletinOf(published.plusDays(later)), 404, Map.of()));
        bed.outside()
                .answerText(
                        bulletinOf(published),
                        String.format(
                                Locale.ROOT,
                                "<Tarih_Date Tarih='%1$td.%1$tm.%1$tY'><Currency CurrencyCode='SEK'><Unit>1</Unit><ForexBuying>4.25</ForexBuying></Currency></Tarih_Date>",
                                published));
        post(RATES + "/fetch", "{source: 'tcmb', date: '%s'}", today())
                .spec(answer(200, "{stored: 1, last_date: '%s'}", published));
        post(fill).spec(answer(200, "{exchange_rate: '4.25', exchange_rate_date: '%s'}", published));

        made(post(RATES, "{currency: 'SEK', rate: '4.5'}"));
        issue(customer, THOUSAND).spec(answer(200, "{exchange_rate: '4.5', base_currency: 'TRY'}"));
        post(fill).spec(refusal(409, "rate_frozen"));
    }

    @Test
    void theEcbsRatesAreStoredOnceWhetherFetchedOrUploaded() {
        String file =
                "<Envelope><Cube><Cube time='2020-01-02'><Cube currency='NOK' rate='10'/><Cube currency='TRY' rate='50'/></Cube></Cube></Envelope>";
        bed.outside().answerText("/ecb.xml", file);

        post(RATES + "/fetch", "{source: 'ecb'}").spec(answer(200, "{rates: 2, stored: 2}"));
        // As curl sends a file unless it is told otherwise.
        bed.as("admin")
                .contentType("application/x-www-form-urlencoded")
                .body(file)
                .post(RATES + "/import")
                .then()
                .spec(answer(200, "{source: 'ecb', rates: 2, stored: 0}"));

        get(RATES + "?currency=NOK").spec(answer(200, "{data: [{rate: '5'}]}"));
    }

    @Test
    void anInactiveCurrencyTakesNoNewInvoice() {
        patch("/v1/currencies/ISK", "{active: false}").spec(answer(200, "{active: false, decimals: 0}"));
        patch("/v1/currencies/TRY", "{active: false}").spec(refusal(409, "base_currency"));
        String customer = customerIn("IS", "ISK");
        draft(customer, THOUSAND).spec(refusal(422, "currency_inactive"));

        patch("/v1/currencies/ISK", "{active: true}").statusCode(200);
        draft(customer, THOUSAND).statusCode(201);
    }

    private static String bulletinOf(LocalDate day) {
        return String.format(Locale.ROOT, "/kurlar/%1$tY%1$tm/%1$td%1$tm%1$tY.xml", day);
    }
}
