package dev.abone.subscription.features.imports;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.refusal;
import static dev.abone.testing.Waiting.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.contracts.event.ImportedCard;
import dev.abone.subscription.Api;
import dev.abone.subscription.Business;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.ResponseSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ImportsTest extends Business {
    private static final LocalDate APRIL = LocalDate.of(2027, 4, 2);
    private static final String HEADER =
            "ABONE UNVANI,MERKEZ,HESAP NO,BAGLANTI TARIHI,TL,TAKIP TIPI,KART SON 4,OCAK,SUBAT,MART\n";

    /** Three months of 2027 must be past. */
    @BeforeEach
    void beInApril() {
        if (bed.today().isBefore(APRIL)) {
            bed.runBillingDay(APRIL);
        }
    }

    @Test
    void aSheetComesInOnceAndItsHistoryIsHistory() throws IOException {
        String sheet = Files.readString(Path.of("src/test/resources/sheets/subscribers-2027.csv"));
        String figures = "mrr_gross: '3640.25', paid_count: 10, pending_count: 48";

        importSixRows(sheet, figures, "deniz+balik");
        assertPaidUntilApril(found("deniz+DB-1"), "1320.00", "0917");
        assertThat(periodsOf(found("sogut+sitesi"))).startsWith("2027-01-01 paid 2400.00");
        assertChangesNothing(sheet.replace("00207", "207"), figures);
    }

    @Test
    void soDoesThePublicSample() throws IOException {
        Path sample = Path.of("../../shared/data/spreadsheet/aboneler-2027.csv");
        assumeTrue(Files.exists(sample), "../shared/data/spreadsheet/aboneler-2027.csv is absent");
        String sheet = Files.readString(sample);
        String figures = "mrr_gross: '10005.40', paid_count: 12, pending_count: 47";

        importSixRows(sheet, figures, "isik+gida");
        assertPaidUntilApril(found("gida+M-2024-001"), "4140.00", "0532");
        assertThat(periodsOf(found("gunes+apartmani"))).startsWith("2027-01-01 paid 6000.00");
        assertChangesNothing(sheet.replace("00118", "118"), figures);
    }

    @Test
    void columnsThatWereNamedOnceAreRemembered() {
        String file =
                "Kimin;BAGLANTI TARIHI;Kaça;TAKIP TIPI;OCAK\nBaşka Düzen;15.03.2024;1.250;NAKIT;100,00\nTOPLAM;;1.250";
        ResponseSpecification report = answer(
                200,
                "{mrr_gross: '1250.00', rows: 1, skipped_row_count: 1, skipped_rows: [{row: 3, message: 'is a total'}]}");

        upload("&dry_run=true", file).spec(refusal(422, "column=customer:Heading"));
        send("/v1/imports/preview", file)
                .spec(
                        answer(
                                200,
                                "{header_row: 1, fields: ['', 'start_date', '', 'type', 'january'], missing: ['customer', 'base_price']}"));
        upload("&dry_run=true&header_row=1&column=customer:A&column=base_price:C", file)
                .spec(report);
        upload("&dry_run=true", file)
                .spec(report)
                .body(containsString("named for this header before"), containsString("has 100.00 TRY of 1250.00 TRY"));
    }

    @Test
    void oneBadRowStopsAllUnlessItIsToBeSkipped() {
        String file = HEADER + flats("Toplu Apartman", 501) + "Toplu Apartman,Çatı,X,01/02/2028,10,NAKIT";
        String customers = "/v1/customers?search=toplu+apartman";

        upload("", file)
                .spec(refusal(422, "date_order"))
                .spec(answer(422, "{errors: [{row: 503, column: 'BAGLANTI TARIHI'}], created: {subscriptions: 0}}"));
        assertThat(admin.column(customers, "id")).isEmpty();
        upload("&dry_run=true&date_order=day_first", file)
                .spec(answer(200, "{status: 'completed', created: {customers: 1, subscriptions: 502}}"));

        String id =
                Api.bodyOf(upload("&skip_bad_rows=true", file)).required("id").asText();
        eventually(
                () -> admin.get("/v1/imports/" + id)
                        .spec(
                                answer(
                                        200,
                                        "{status: 'completed', rows: 502, error_count: 1, created: {customers: 1, subscriptions: 501}}")));
        String customer = admin.column(customers, "id").get(0);
        bed.untie(customer);
        admin.delete("/v1/customers/" + customer).statusCode(204);
    }

    @Test
    void aRowThatTheRulesRefuseLeavesTheOthersOfItsBatch() {
        customer("Adaş Bakkal");
        customer("Adaş Bakkal");
        String file = HEADER + "Adaş Bakkal,Dükkan,1,2028-06-01,10,NAKIT\nTek Kasap,Dükkan,1,2028-06-01,10,NAKIT";

        upload("&skip_bad_rows=true", file)
                .spec(answer(201, "{errors: [{row: 2}], created: {customers: 1, subscriptions: 1}}"))
                .body(containsString("any of 2 customers"));
        admin.get("/v1/subscriptions?search=tek+kasap").spec(answer(200, "{data: [{total: '10.00'}]}"));
    }

    /** Rows are taken 500 at a time, so 500 rows between the two put them in different batches. */
    @ParameterizedTest
    @CsvSource({"Simitci, 0", "Borekci, 500"})
    void twoRowsThatMeanOneStoredSiteAreRefused(String name, int rowsBetween) {
        upload("", HEADER + name + ",Dükkan,7,2028-06-01,10,NAKIT").statusCode(201);
        String file = HEADER + name + ",Dükkan,7,2028-06-01,20,NAKIT\n" + flats("Aradaki Blok", rowsBetween) + name
                + ",Dükkan,,2028-06-01,30,NAKIT";

        upload("", file)
                .spec(refusal(422, "means the same site as row 2"))
                .spec(answer(422, "{errors: [{row: %d}]}", rowsBetween + 3));

        assertThat(found(name).required("total").asText()).isEqualTo("10.00");
    }

    @Test
    void ofTwoRowsForOneStoredSiteTheFirstCountsWhereBadRowsAreSkipped() {
        upload("", HEADER + "Numarasız Manav,Dükkan,,2028-06-01,10,NAKIT").statusCode(201);

        upload(
                        "&skip_bad_rows=true",
                        HEADER
                                + "Numarasız Manav,Dükkan,1,2028-06-01,20,NAKIT\nNumarasız Manav,Dükkan,2,2028-06-01,30,NAKIT")
                .spec(answer(201, "{errors: [{row: 3}], updated: {sites: 1, subscriptions: 1}}"));

        assertThat(found("numarasiz+manav").required("total").asText()).isEqualTo("20.00");
    }

    @Test
    void aRowDoesNotTakeOverTheSiteThatAnEarlierBatchMade() {
        String file = HEADER + "Uzak Eczane,Dükkan,1,2028-06-01,20,NAKIT\n" + flats("Uzun Blok", 499)
                + "Uzak Eczane,Dükkan,,2028-06-01,30,NAKIT";

        String id = Api.bodyOf(upload("", file)).required("id").asText();

        eventually(() -> admin.get("/v1/imports/" + id).spec(answer(200, "{status: 'completed', errors: []}")));
        assertThat(admin.column("/v1/subscriptions?search=uzak+eczane", "total"))
                .containsExactlyInAnyOrder("20.00", "30.00");
        String customer = admin.column("/v1/customers?search=uzun+blok", "id").get(0);
        bed.untie(customer);
        admin.delete("/v1/customers/" + customer).statusCode(204);
    }

    @Test
    void anEmptyFileIsRefused() {
        upload("", "").spec(refusal(422, "is empty"));
    }

    @Test
    void aDualRunNamesTheCustomersWhoDiffer() {
        String same = "Eşit Terzi,Dükkan,1,2026-01-01,100,NAKIT,,X,X,X\n";
        upload("", HEADER + same + "Farklı Berber,Dükkan,1,2026-01-01,100,NAKIT,,X,X,")
                .statusCode(201);

        JsonNode check = Api.bodyOf(
                send("/v1/dual-runs?year=2027", HEADER + same + "Farklı Berber,Dükkan,1,2026-01-01,100.01,NAKIT,,X,X,X")
                        .spec(
                                answer(
                                        201,
                                        "{comparison: {matches: false, matching_days: 0, sheet: {mrr_gross: '200.01', paid_count: 6, pending_count: 18}}}")));

        assertThat(Api.lines(
                        check.at("/comparison/customers"),
                        "customer",
                        "difference/mrr_gross",
                        "difference/paid_count",
                        "difference/pending_count"))
                .contains("Farklı Berber -0.01 -1 1")
                .noneMatch(line -> line.startsWith("Eşit"));
        assertThat(admin.column("/v1/dual-runs", "id"))
                .contains(check.required("id").asText());
    }

    private static String flats(String customer, int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> customer + ",Daire," + n + ",2028-06-01,10,NAKIT\n")
                .collect(joining());
    }

    /** First as a dry run, which stores nothing. */
    private void importSixRows(String sheet, String figures, String aCustomer) {
        String created = "created: {customers: 5, sites: 6, subscriptions: 6}";
        upload("&dry_run=true", sheet).spec(report(200, figures, created));
        assertThat(admin.column("/v1/customers?search=" + aCustomer, "id")).isEmpty();
        upload("", sheet).spec(report(201, figures, created));
    }

    private void assertChangesNothing(String sheet, String figures) {
        upload("", sheet)
                .spec(
                        report(
                                201,
                                figures,
                                "invoices: 0, created: {customers: 0, sites: 0, subscriptions: 0}, updated: {sites: 0, subscriptions: 0}"));
    }

    private static ResponseSpecification report(int status, String figures, String effects) {
        return answer(
                status,
                "{status: 'completed', rows: 6, skipped_count: 1, errors: [], warnings: [], %s, %s}",
                figures,
                effects);
    }

    private void assertPaidUntilApril(JsonNode subscription, String total, String cardLast4) {
        String id = subscription.required("id").asText();
        String customer = subscription.required("customer_id").asText();
        assertThat(periodsOf(subscription))
                .startsWith(
                        "2027-01-01 paid " + total,
                        "2027-02-01 paid " + total,
                        "2027-03-01 paid " + total,
                        "2027-04-01 pending " + total);
        assertThat(bed.periodsDue(customer))
                .filteredOn(bill -> bill.id().toString().equals(id))
                .extracting(bill -> bill.period().start().toString())
                .containsExactly("2027-04-01");
        assertThat(bed.topics().published(ImportedCard.FOUND))
                .filteredOn(card -> card.customerId().toString().equals(customer))
                .extracting(ImportedCard::cardLast4)
                .containsExactly(cardLast4);
        admin.post(pathOf(id) + "/periods/2027-01-01/bill").spec(refusal(409, "period_paid"));
    }

    private List<String> periodsOf(JsonNode subscription) {
        return admin.column(pathOf(subscription.required("id").asText()) + "/periods", "start", "status", "total");
    }

    private JsonNode found(String words) {
        JsonNode rows = admin.read("/v1/subscriptions?search=" + words).required("data");
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    private ValidatableResponse upload(String query, String file) {
        return send("/v1/imports?year=2027" + query, file);
    }

    private ValidatableResponse send(String path, String file) {
        return admin.request()
                .contentType("text/csv; charset=UTF-8")
                .body(file.getBytes(UTF_8))
                .post(path)
                .then();
    }
}
