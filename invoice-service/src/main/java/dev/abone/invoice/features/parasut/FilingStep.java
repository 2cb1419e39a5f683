package dev.abone.invoice.features.parasut;

import dev.abone.invoice.model.fiscal.FiscalRequest;

/** One step in having Paraşüt make a fiscal document. */
interface FilingStep {
    /** Gives the request as it is to be stored. */
    FiscalRequest take(Filings.Filing filing, Filings.Facts facts);
}
