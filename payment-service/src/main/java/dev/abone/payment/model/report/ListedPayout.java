package dev.abone.payment.model.report;

import dev.abone.values.money.Money;
import java.time.LocalDate;

/** @param date when it is to reach the bank */
public record ListedPayout(String id, LocalDate date, Money amount, boolean failed) {}
