package dev.abone.law.model;

import java.time.LocalDate;
import java.util.List;

/** One customer with one subscription, in the product under test. Each call returns once all that it set off has settled. */
public interface Shop {
    /** The product's answer to a request that does not fit the state of things. Nothing has changed. */
    final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Refused(String why) {
            super(why, null, false, false);
        }
    }

    LocalDate today();

    Seen look();

    /** With the periods that are still to be billed. */
    List<Seen.Period> schedule();

    List<Seen.Payment> payments();

    double balance();

    void subscribe(Terms terms);

    /** Without a {@code mode}, it is the customer's own change. */
    Seen.Quote changePlan(Plan plan, String mode, LocalDate effective, boolean preview);

    void withdrawChange();

    void setPrice(Plan plan);

    void setTaxRate(int rate);

    void applyCoupon(Coupon coupon);

    /** Gives what its preview said that it costs, with tax, in the periods that are billed already. */
    double addOn(String name, double price, LocalDate from, boolean invoiceNow);

    void endAddOn(String name, LocalDate lastDay);

    void removeAddOn(String name);

    void extend(int days);

    void pause(LocalDate until);

    void resume();

    void renew();

    void billEarly(LocalDate start);

    void cancel(boolean atPeriodEnd, boolean creditUnused, boolean writeOffUnpaid);

    void uncancel();

    void addCard(String token);

    /** Without an invoice, the money goes to the balance. */
    void pay(String invoiceId, double amount);

    void applyBalance(String invoiceId);

    void refund(String paymentId, double amount);

    void reverse(String paymentId);

    void loseDispute(String paymentId, double amount);

    /** The oldest dispute that stands lost is won after all. */
    void overturnDispute();

    /** An amount of 0 is all that is left. */
    void credit(String invoiceId, double amount, boolean refund);

    void writeOff(String invoiceId);

    void cancelInvoice(String invoiceId);
}
