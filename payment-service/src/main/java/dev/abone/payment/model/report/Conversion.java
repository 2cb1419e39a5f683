package dev.abone.payment.model.report;

import dev.abone.values.money.Money;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a transaction's net came to in the currency that the provider pays out. */
@Schema(name = "ProviderConversion")
public record Conversion(Currency currency, Money amount) {}
