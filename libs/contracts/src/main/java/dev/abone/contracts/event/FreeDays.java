package dev.abone.contracts.event;

import java.util.List;

/**
 * An extension of a calendar period, which is a discount on a later one.
 *
 * @param ofDays the length of the period that was extended
 * @param pricedAs the charges whose price a day it is worth; empty where that period had not been billed
 */
public record FreeDays(int days, int ofDays, List<BilledDays> pricedAs) {}
