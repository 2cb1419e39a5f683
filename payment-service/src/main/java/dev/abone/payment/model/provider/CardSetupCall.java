package dev.abone.payment.model.provider;

import dev.abone.contracts.event.CustomerData;
import java.util.UUID;

/** @param returnUrl Abone's own page, where the provider sends the browser */
public record CardSetupCall(UUID reference, CustomerData buyer, String returnUrl) {}
