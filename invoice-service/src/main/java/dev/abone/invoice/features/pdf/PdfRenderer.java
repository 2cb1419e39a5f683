package dev.abone.invoice.features.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import dev.abone.invoice.rules.pdf.Sheet;
import dev.abone.runtime.config.BundledFiles;
import dev.abone.runtime.text.Templates;
import dev.abone.values.input.Xml;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Turns a sheet into a PDF. It fetches nothing: the only addresses that it follows are data URIs. */
@Singleton
class PdfRenderer {
    static final String SHIPPED_TEMPLATE = "pdf/document.html";

    /** Each rendering holds its fonts and pages in the heap, and takes a core from billing. */
    private final Semaphore renderings = new Semaphore(2, true);

    PdfRenderer() {
        XRLog.setLoggingEnabled(false);
    }

    Uni<byte[]> render(Sheet sheet, @Nullable String template) {
        return Uni.createFrom()
                .item(() -> inTurn(Templates.html(
                        requireNonNullElseGet(template, () -> BundledFiles.text(SHIPPED_TEMPLATE)), sheet)))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    private byte[] inTurn(String html) {
        renderings.acquireUninterruptibly();
        try {
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            new PdfRendererBuilder()
                    .useUriResolver((base, uri) -> (uri != null && uri.startsWith("data:")) ? uri : null)
                    .useFont(
                            () -> new ByteArrayInputStream(BundledFiles.bytes("pdf/DejaVuSans.ttf")),
                            "DejaVu Sans",
                            400,
                            BaseRendererBuilder.FontStyle.NORMAL,
                            true)
                    .useFont(
                            () -> new ByteArrayInputStream(BundledFiles.bytes("pdf/DejaVuSans-Bold.ttf")),
                            "DejaVu Sans",
                            700,
                            BaseRendererBuilder.FontStyle.NORMAL,
                            true)
                    .useReplacementText("□")
                    .withW3cDocument(Xml.parse(html.getBytes(UTF_8)).getOwnerDocument(), null)
                    .withProducer("Abone")
                    .toStream(pdf)
                    .run();
            return pdf.toByteArray();
        } catch (IOException e) {
            throw new IllegalStateException("The PDF could not be made", e);
        } finally {
            renderings.release();
        }
    }
}
