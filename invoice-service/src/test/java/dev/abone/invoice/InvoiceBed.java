package dev.abone.invoice;

import dev.abone.contracts.system.Service;
import dev.abone.invoice.standin.ParasutStandIn;
import dev.abone.testing.StandIn;
import dev.abone.testing.TestBed;
import io.quarkus.test.common.QuarkusTestResource;
import java.io.IOException;
import java.util.Map;

/** The invoice service's test bed, with stand-ins for Paraşüt and for the central banks. */
@QuarkusTestResource(InvoiceBed.class)
public final class InvoiceBed extends TestBed {
    private ParasutStandIn parasut;
    private StandIn outside;

    public InvoiceBed() {
        super(Service.INVOICE);
    }

    public ParasutStandIn parasut() {
        return parasut;
    }

    /** Any other web site. The Turkish central bank is under {@code /kurlar}, and the ECB at {@code /ecb.xml}. */
    public StandIn outside() {
        return outside;
    }

    @Override
    protected Map<String, String> startOwn() throws IOException {
        parasut = new ParasutStandIn();
        outside = new StandIn();
        return Map.of(
                "abone.parasut.url", parasut.url(),
                "abone.parasut.request-gap", ParasutStandIn.REQUEST_GAP.toString(),
                "abone.rates.tcmb-url", outside.url("/kurlar"),
                "abone.rates.ecb-url", outside.url("/ecb.xml"));
    }

    @Override
    protected void stopOwn() {
        parasut.close();
        outside.close();
    }
}
