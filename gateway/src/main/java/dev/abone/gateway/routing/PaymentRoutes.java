package dev.abone.gateway.routing;

import static dev.abone.contracts.system.Service.PAYMENT;
import static dev.abone.gateway.routing.Audience.ADMINS;
import static dev.abone.gateway.routing.Audience.ADMIN_OWNER;
import static dev.abone.gateway.routing.Audience.ALL_BUT_FIELD;
import static dev.abone.gateway.routing.Audience.OFFICE;
import static dev.abone.gateway.routing.Audience.OFFICE_OWNER;
import static dev.abone.gateway.routing.Audience.PUBLIC;
import static dev.abone.gateway.routing.Route.route;

import dev.abone.values.input.Limits;
import java.time.Duration;
import java.util.List;

final class PaymentRoutes {
    /** Longer than a provider is waited for. */
    private static final Duration PROVIDER_WAIT = Duration.ofSeconds(60);

    // spotless:off
    static final List<Route> TABLE = List.of(
        route("POST   /v1/customers/{id}/payment-methods",             PAYMENT, OFFICE_OWNER),
        route("GET    /v1/customers/{id}/payment-methods",             PAYMENT, OFFICE_OWNER),
        route("GET    /v1/payment-methods/{id}",                       PAYMENT, OFFICE_OWNER),
        route("PATCH  /v1/payment-methods/{id}",                       PAYMENT, OFFICE_OWNER),
        route("DELETE /v1/payment-methods/{id}",                       PAYMENT, ADMIN_OWNER),
        route("POST   /v1/payment-methods/{id}/unblock",               PAYMENT, OFFICE),
        route("GET    /v1/blocked-cards",                              PAYMENT, OFFICE),
        route("POST   /v1/blocked-cards/unblock",                      PAYMENT, OFFICE).waiting(Duration.ofMinutes(10)),
        route("POST   /v1/payments",                                   PAYMENT, OFFICE),
        route("GET    /v1/payments",                                   PAYMENT, OFFICE_OWNER),
        route("GET    /v1/payments/{id}",                              PAYMENT, OFFICE_OWNER),
        route("POST   /v1/payments/{id}/resolve",                      PAYMENT, OFFICE),
        route("POST   /v1/payments/{id}/capture",                      PAYMENT, OFFICE).waiting(PROVIDER_WAIT),
        route("POST   /v1/payments/{id}/void",                         PAYMENT, OFFICE).waiting(PROVIDER_WAIT),
        route("POST   /v1/payments/{id}/reverse",                      PAYMENT, OFFICE),
        route("POST   /v1/payments/{id}/refunds",                      PAYMENT, OFFICE),
        route("GET    /v1/refunds",                                    PAYMENT, OFFICE_OWNER),
        route("GET    /v1/refunds/{id}",                               PAYMENT, OFFICE_OWNER),
        route("POST   /v1/refunds/{id}/resolve",                       PAYMENT, OFFICE),
        route("POST   /v1/checkouts",                                  PAYMENT, ALL_BUT_FIELD).waiting(PROVIDER_WAIT),
        route("GET    /v1/checkouts",                                  PAYMENT, ALL_BUT_FIELD),
        route("GET    /v1/checkouts/{id}",                             PAYMENT, ALL_BUT_FIELD),
        route("POST   /v1/checkouts/{id}/cancel",                      PAYMENT, ALL_BUT_FIELD).waiting(PROVIDER_WAIT),
        route("GET    /v1/checkouts/{id}/return",                      PAYMENT, PUBLIC).waiting(PROVIDER_WAIT),
        route("POST   /v1/checkouts/{id}/return",                      PAYMENT, PUBLIC).waiting(PROVIDER_WAIT),
        route("POST   /v1/callbacks/{name}",                           PAYMENT, PUBLIC).waiting(PROVIDER_WAIT),
        route("POST   /v1/card-setups",                                PAYMENT, ALL_BUT_FIELD).waiting(PROVIDER_WAIT),
        route("GET    /v1/card-setups/{id}",                           PAYMENT, ALL_BUT_FIELD),
        route("GET    /v1/card-setups/{id}/return",                    PAYMENT, PUBLIC).waiting(PROVIDER_WAIT),
        route("POST   /v1/card-setups/{id}/return",                    PAYMENT, PUBLIC).waiting(PROVIDER_WAIT),
        route("GET    /v1/pay/{id}/{key}",                             PAYMENT, PUBLIC),
        route("POST   /v1/pay/{id}/{key}",                             PAYMENT, PUBLIC).waiting(PROVIDER_WAIT),
        route("POST   /v1/disputes",                                   PAYMENT, OFFICE),
        route("GET    /v1/disputes",                                   PAYMENT, OFFICE),
        route("GET    /v1/disputes/{id}",                              PAYMENT, OFFICE),
        route("PATCH  /v1/disputes/{id}",                              PAYMENT, OFFICE),
        route("POST   /v1/disputes/{id}/close",                        PAYMENT, OFFICE),
        route("POST   /v1/disputes/{id}/overturn",                     PAYMENT, OFFICE),
        route("POST   /v1/invoices/{id}/receipts",                     PAYMENT, OFFICE_OWNER).taking(Limits.FILE_BYTES),
        route("GET    /v1/receipts",                                   PAYMENT, OFFICE_OWNER),
        route("GET    /v1/receipts/{id}",                              PAYMENT, OFFICE_OWNER),
        route("GET    /v1/receipts/{id}/file",                         PAYMENT, OFFICE_OWNER),
        route("POST   /v1/receipts/{id}/approve",                      PAYMENT, OFFICE),
        route("POST   /v1/receipts/{id}/reject",                       PAYMENT, OFFICE),
        route("GET    /v1/providers",                                  PAYMENT, ADMINS),
        route("PATCH  /v1/providers/{name}",                           PAYMENT, ADMINS).waiting(PROVIDER_WAIT),
        route("POST   /v1/providers/{name}/resume",                    PAYMENT, ADMINS),
        route("POST   /v1/providers/reseal",                           PAYMENT, ADMINS).waiting(Duration.ofMinutes(10)),
        route("GET    /v1/reports/providers",                          PAYMENT, OFFICE),
        route("POST   /v1/charges",                                    PAYMENT, OFFICE_OWNER).waiting(PROVIDER_WAIT),
        route("POST   /v1/bank-accounts",                              PAYMENT, ADMINS),
        route("GET    /v1/bank-accounts",                              PAYMENT, ALL_BUT_FIELD),
        route("PATCH  /v1/bank-accounts/{id}",                         PAYMENT, ADMINS),

        route("GET    /v1/sandbox/card-setups/{id}",                   PAYMENT, PUBLIC),
        route("POST   /v1/sandbox/card-setups/{id}",                   PAYMENT, PUBLIC),
        route("GET    /v1/sandbox/checkouts/{id}",                     PAYMENT, PUBLIC),
        route("POST   /v1/sandbox/checkouts/{id}",                     PAYMENT, PUBLIC),
        route("GET    /v1/sandbox/charges",                            PAYMENT, OFFICE),

        route("GET    /v1/exports/payments",                           PAYMENT, OFFICE_OWNER),
        route("POST   /v1/bank-statements",                            PAYMENT, OFFICE).taking(Limits.SHEET_BYTES).waiting(Duration.ofMinutes(10)),
        route("POST   /v1/bank-statements/preview",                    PAYMENT, OFFICE).taking(Limits.SHEET_BYTES),
        route("GET    /v1/bank-statements",                            PAYMENT, OFFICE),
        route("GET    /v1/bank-statements/{id}",                       PAYMENT, OFFICE),
        route("GET    /v1/bank-lines",                                 PAYMENT, OFFICE),
        route("POST   /v1/bank-lines/{id}/confirm",                    PAYMENT, OFFICE),
        route("POST   /v1/bank-lines/{id}/ignore",                     PAYMENT, OFFICE),
        route("POST   /v1/bank-lines/{id}/match",                      PAYMENT, OFFICE),
        route("POST   /v1/bank-lines/{id}/undo",                       PAYMENT, OFFICE),
        route("GET    /v1/payouts",                                    PAYMENT, OFFICE),
        route("POST   /v1/payouts",                                    PAYMENT, OFFICE),
        route("GET    /v1/provider-transactions",                      PAYMENT, OFFICE),
        route("POST   /v1/provider-transactions/{id}/explain",         PAYMENT, OFFICE),
        route("GET    /v1/provider-readings",                          PAYMENT, OFFICE),
        route("POST   /v1/provider-readings",                          PAYMENT, OFFICE),
        route("POST   /v1/bank-mappings",                              PAYMENT, OFFICE),
        route("GET    /v1/bank-mappings",                              PAYMENT, OFFICE),
        route("DELETE /v1/bank-mappings/{id}",                         PAYMENT, ADMINS));
    // spotless:on

    private PaymentRoutes() {}
}
