package dev.abone.contracts.event;

import java.math.BigDecimal;

/**
 * How tax rules or an exemption treat a customer's prices.
 *
 * @param priceOfOne what a net amount of 1 is priced at: more than 1 where prices include tax
 * @param taxOfOne all tax on a net amount of 1
 */
public record TaxFactors(BigDecimal priceOfOne, BigDecimal taxOfOne, boolean exempt) {}
