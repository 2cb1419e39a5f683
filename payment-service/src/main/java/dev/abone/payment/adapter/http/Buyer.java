package dev.abone.payment.adapter.http;

import dev.abone.contracts.event.CustomerData;
import org.jspecify.annotations.Nullable;

/** A customer as the Turkish providers want one. They require every field, so what is not known is a placeholder. */
public record Buyer(CustomerData customer) {

    private static final String UNKNOWN = "Belirtilmedi";

    public String firstName() {
        int space = customer.name().lastIndexOf(' ');
        return space < 0 ? customer.name() : customer.name().substring(0, space);
    }

    public String surname() {
        return customer.name().substring(customer.name().lastIndexOf(' ') + 1);
    }

    public String email() {
        return or(customer.email(), customer.id() + "@example.com");
    }

    public String phone() {
        return or(customer.phone(), "+900000000000");
    }

    public String identityNumber() {
        return or(customer.taxNumber(), "11111111111");
    }

    public String address() {
        return or(customer.address(), UNKNOWN);
    }

    public String city() {
        return or(customer.city(), UNKNOWN);
    }

    public boolean readsTurkish() {
        return customer.locale().startsWith("tr");
    }

    private static String or(@Nullable String known, String placeholder) {
        return (known == null || known.isBlank()) ? placeholder : known;
    }
}
