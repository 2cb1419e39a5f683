package dev.abone.invoice.features.ubl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.ubl.UblWriter;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestResponse;

/** Loads what a document needs beside its invoice, and answers with it as a file. */
@Singleton
class UblFiles {
    static final String TYPE = "application/xml";

    private final Database database;

    UblFiles(Database database) {
        this.database = database;
    }

    Uni<RestResponse<byte[]>> answer(Invoice invoice, UblQuery query, Function<UblWriter, UblWriter.Document> write) {
        return Uni.combine()
                .all()
                .unis(
                        database.only(BusinessSettings.COMPANY),
                        database.get(CustomerCopy.TABLE, invoice.customerId()),
                        database.only(BusinessSettings.FISCAL),
                        database.today())
                .with((company, customer, settings, today) ->
                        write.apply(new UblWriter(invoice, company, customer, settings, query.options(today))))
                .map(document -> RestResponse.ResponseBuilder.ok(
                                document.xml().getBytes(UTF_8), TYPE + ";charset=UTF-8")
                        .header(
                                HttpHeaders.CONTENT_DISPOSITION,
                                "attachment; filename=\"" + document.number() + ".xml\"")
                        .build());
    }
}
