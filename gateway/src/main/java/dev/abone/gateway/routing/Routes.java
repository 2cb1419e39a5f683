package dev.abone.gateway.routing;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;
import static dev.abone.common.auth.Roles.APP;
import static dev.abone.common.auth.Roles.CUSTOMER;
import static dev.abone.common.auth.Roles.FIELD_WORKER;
import static dev.abone.common.config.Service.DUNNING;
import static dev.abone.common.config.Service.GATEWAY;
import static dev.abone.common.config.Service.INVOICE;
import static dev.abone.common.config.Service.PAYMENT;
import static dev.abone.common.config.Service.SUBSCRIPTION;
import static dev.abone.gateway.routing.Route.route;

import dev.abone.common.input.Limits;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Who may reach what. A request that matches no line here is refused. The services check the role again. */
final class Routes {
    /** Longer than a provider is waited for. */
    private static final Duration PROVIDER_WAIT = Duration.ofSeconds(60);

    private static final Set<String> PUBLIC = Set.of();
    private static final Set<String> ADMINS = Set.of(ADMIN);
    private static final Set<String> OFFICE = Set.of(ADMIN, ACCOUNTANT);
    private static final Set<String> OFFICE_APP = Set.of(ADMIN, ACCOUNTANT, APP);
    private static final Set<String> OFFICE_OWNER = Set.of(ADMIN, ACCOUNTANT, CUSTOMER);
    private static final Set<String> STAFF_OWNER = Set.of(ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER);
    private static final Set<String> ADMIN_OWNER = Set.of(ADMIN, CUSTOMER);
    private static final Set<String> ALL_BUT_FIELD = Set.of(ADMIN, ACCOUNTANT, CUSTOMER, APP);
    private static final Set<String> ALL_ROLES = Set.of(ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER, APP);

    // spotless:off
    static final List<Route> TABLE = List.of(
        route("GET    /",                                              GATEWAY,      PUBLIC),
        route("GET    /openapi",                                       GATEWAY,      PUBLIC),
        route("GET    /docs",                                          GATEWAY,      PUBLIC),
        route("GET    /docs/ui/{file}",                                GATEWAY,      PUBLIC),
        route("GET    /health",                                        GATEWAY,      PUBLIC),
        route("GET    /q/health/live",                                 GATEWAY,      PUBLIC),
        route("GET    /q/health/ready",                                GATEWAY,      PUBLIC),
        route("POST   /v1/auth/login",                                 GATEWAY,      PUBLIC),
        route("POST   /v1/auth/password",                              GATEWAY,      STAFF_OWNER),
        route("GET    /v1/auth/me",                                    GATEWAY,      ALL_ROLES),

        route("POST   /v1/customers",                                  SUBSCRIPTION, OFFICE_APP),
        route("GET    /v1/customers",                                  SUBSCRIPTION, ALL_ROLES),
        route("GET    /v1/customers/{id}",                             SUBSCRIPTION, ALL_ROLES),
        route("PATCH  /v1/customers/{id}",                             SUBSCRIPTION, OFFICE_APP),
        route("POST   /v1/customers/{id}/sites",                       SUBSCRIPTION, OFFICE),
        route("GET    /v1/customers/{id}/sites",                       SUBSCRIPTION, STAFF_OWNER),
        route("GET    /v1/sites",                                      SUBSCRIPTION, STAFF_OWNER),
        route("GET    /v1/sites/{id}",                                 SUBSCRIPTION, STAFF_OWNER),
        route("PATCH  /v1/sites/{id}",                                 SUBSCRIPTION, OFFICE),

        route("POST   /v1/subscriptions",                              SUBSCRIPTION, ALL_BUT_FIELD),
        route("GET    /v1/subscriptions",                              SUBSCRIPTION, ALL_ROLES),
        route("GET    /v1/subscriptions/{id}",                         SUBSCRIPTION, ALL_ROLES),
        route("PATCH  /v1/subscriptions/{id}",                         SUBSCRIPTION, OFFICE),
        route("GET    /v1/subscriptions/{id}/periods",                 SUBSCRIPTION, ALL_ROLES),
        route("POST   /v1/subscriptions/{id}/periods/{start}/bill",    SUBSCRIPTION, OFFICE),
        route("POST   /v1/subscriptions/{id}/pause",                   SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/resume",                  SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/cancel",                  SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/uncancel",                SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/coupon",                  SUBSCRIPTION, ALL_BUT_FIELD),
        route("POST   /v1/subscriptions/{id}/renew",                   SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/extend",                  SUBSCRIPTION, OFFICE_OWNER),
        route("GET    /v1/subscriptions/{id}/extensions",              SUBSCRIPTION, OFFICE),
        route("GET    /v1/subscriptions/{id}/terms",                   SUBSCRIPTION, OFFICE),
        route("POST   /v1/subscriptions/{id}/plan-changes",            SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/plan-changes/preview",    SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/plan-changes/withdraw",   SUBSCRIPTION, OFFICE_OWNER),
        route("GET    /v1/subscriptions/{id}/add-ons",                 SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/add-ons",                 SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/add-ons/preview",         SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/subscriptions/{id}/add-ons/{addOnId}/end",   SUBSCRIPTION, OFFICE_OWNER),
        route("DELETE /v1/subscriptions/{id}/add-ons/{addOnId}",       SUBSCRIPTION, ADMINS),
        route("POST   /v1/price-changes",                              SUBSCRIPTION, OFFICE),
        route("POST   /v1/price-changes/preview",                      SUBSCRIPTION, OFFICE),
        route("GET    /v1/price-changes",                              SUBSCRIPTION, OFFICE),
        route("GET    /v1/price-changes/{id}",                         SUBSCRIPTION, OFFICE),
        route("GET    /v1/stats/subscriptions",                        SUBSCRIPTION, OFFICE),
        route("GET    /v1/stats/mrr-movement",                         SUBSCRIPTION, OFFICE),

        route("POST   /v1/plans",                                      SUBSCRIPTION, ADMINS),
        route("GET    /v1/plans",                                      SUBSCRIPTION, ALL_BUT_FIELD),
        route("GET    /v1/plans/{id}",                                 SUBSCRIPTION, ALL_BUT_FIELD),
        route("PATCH  /v1/plans/{id}",                                 SUBSCRIPTION, ADMINS),
        route("POST   /v1/plans/{id}/archive",                         SUBSCRIPTION, ADMINS),
        route("POST   /v1/change-requests",                            SUBSCRIPTION, OFFICE_OWNER),
        route("GET    /v1/change-requests",                            SUBSCRIPTION, OFFICE_OWNER),
        route("GET    /v1/change-requests/{id}",                       SUBSCRIPTION, OFFICE_OWNER),
        route("POST   /v1/change-requests/{id}/approve",               SUBSCRIPTION, OFFICE),
        route("POST   /v1/change-requests/{id}/reject",                SUBSCRIPTION, OFFICE),
        route("POST   /v1/change-requests/{id}/withdraw",              SUBSCRIPTION, OFFICE_OWNER),
        route("GET    /v1/settings/self-service",                      SUBSCRIPTION, OFFICE_OWNER),
        route("PATCH  /v1/settings/self-service",                      SUBSCRIPTION, ADMINS),

        route("GET    /v1/customers/{id}/entitlements",                SUBSCRIPTION, ALL_BUT_FIELD),
        route("POST   /v1/customers/{id}/usage",                       SUBSCRIPTION, OFFICE_APP),
        route("GET    /v1/customers/{id}/usage",                       SUBSCRIPTION, ALL_BUT_FIELD),
        route("POST   /v1/customers/{id}/usage/{usageId}/return",      SUBSCRIPTION, OFFICE_APP),
        route("GET    /v1/customers/{id}/credits",                     SUBSCRIPTION, ALL_BUT_FIELD),
        route("POST   /v1/customers/{id}/credits",                     SUBSCRIPTION, OFFICE),
        route("POST   /v1/customers/{id}/credit-purchases",            SUBSCRIPTION, ALL_BUT_FIELD),
        route("POST   /v1/credit-packs",                               SUBSCRIPTION, ADMINS),
        route("GET    /v1/credit-packs",                               SUBSCRIPTION, ALL_BUT_FIELD),
        route("PATCH  /v1/credit-packs/{id}",                          SUBSCRIPTION, ADMINS),

        route("GET    /v1/invoices",                                   INVOICE,      OFFICE_OWNER),
        route("GET    /v1/invoices/{id}",                              INVOICE,      OFFICE_OWNER),
        route("GET    /v1/invoices/{id}/pdf",                          INVOICE,      OFFICE_OWNER),
        route("POST   /v1/invoices",                                   INVOICE,      OFFICE),
        route("PATCH  /v1/invoices/{id}",                              INVOICE,      OFFICE),
        route("DELETE /v1/invoices/{id}",                              INVOICE,      ADMINS),
        route("POST   /v1/invoices/{id}/lines",                        INVOICE,      OFFICE),
        route("POST   /v1/invoices/{id}/lines/{number}/remove",        INVOICE,      OFFICE),
        route("POST   /v1/invoices/{id}/issue",                        INVOICE,      OFFICE),
        route("POST   /v1/invoices/{id}/duplicate",                    INVOICE,      OFFICE),
        route("POST   /v1/invoices/{id}/collections",                  INVOICE,      OFFICE),
        route("POST   /v1/invoices/{id}/apply-balance",                INVOICE,      OFFICE_OWNER),
        route("POST   /v1/invoices/{id}/exchange-rate",                INVOICE,      OFFICE),
        route("POST   /v1/invoices/{id}/credit-notes",                 INVOICE,      OFFICE),
        route("POST   /v1/invoices/{id}/cancel",                       INVOICE,      OFFICE),
        route("POST   /v1/invoices/{id}/write-off",                    INVOICE,      OFFICE),
        route("GET    /v1/credit-notes",                               INVOICE,      OFFICE_OWNER),
        route("GET    /v1/credit-notes/{id}",                          INVOICE,      OFFICE_OWNER),
        route("GET    /v1/credit-notes/{id}/pdf",                      INVOICE,      OFFICE_OWNER),
        route("GET    /v1/customers/{id}/balance",                     INVOICE,      OFFICE_OWNER),
        route("GET    /v1/ledger/trial-balance",                       INVOICE,      OFFICE),
        route("GET    /v1/ledger/entries",                             INVOICE,      OFFICE),
        route("GET    /v1/customers/{id}/statement",                   INVOICE,      OFFICE_OWNER),
        route("GET    /v1/reports/receivables",                        INVOICE,      OFFICE),
        route("GET    /v1/reports/vat",                                INVOICE,      OFFICE),
        route("GET    /v1/reports/revenue",                            INVOICE,      OFFICE),

        route("POST   /v1/quotes",                                     INVOICE,      OFFICE),
        route("GET    /v1/quotes",                                     INVOICE,      OFFICE_OWNER),
        route("GET    /v1/quotes/{id}",                                INVOICE,      OFFICE_OWNER),
        route("GET    /v1/quotes/{id}/pdf",                            INVOICE,      OFFICE_OWNER),
        route("PATCH  /v1/quotes/{id}",                                INVOICE,      OFFICE),
        route("POST   /v1/quotes/{id}/send",                           INVOICE,      OFFICE),
        route("POST   /v1/quotes/{id}/accept",                         INVOICE,      OFFICE_OWNER),
        route("POST   /v1/quotes/{id}/decline",                        INVOICE,      OFFICE_OWNER),
        route("POST   /v1/quotes/{id}/duplicate",                      INVOICE,      OFFICE),
        route("POST   /v1/quotes/{id}/convert",                        INVOICE,      OFFICE),

        route("POST   /v1/coupons",                                    INVOICE,      ADMINS),
        route("GET    /v1/coupons",                                    INVOICE,      OFFICE),
        route("POST   /v1/coupons/validate",                           INVOICE,      ALL_BUT_FIELD),
        route("GET    /v1/coupons/{id}",                               INVOICE,      OFFICE),
        route("PATCH  /v1/coupons/{id}",                               INVOICE,      ADMINS),
        route("GET    /v1/coupons/{id}/uses",                          INVOICE,      OFFICE),
        route("POST   /v1/tax-rules",                                  INVOICE,      ADMINS),
        route("GET    /v1/tax-rules",                                  INVOICE,      OFFICE),
        route("PATCH  /v1/tax-rules/{id}",                             INVOICE,      ADMINS),
        route("GET    /v1/customers/{id}/tax-exemption",               INVOICE,      OFFICE),
        route("POST   /v1/customers/{id}/tax-exemption",               INVOICE,      OFFICE),
        route("GET    /v1/currencies",                                 INVOICE,      OFFICE),
        route("PATCH  /v1/currencies/{code}",                          INVOICE,      ADMINS),
        route("POST   /v1/exchange-rates",                             INVOICE,      OFFICE),
        route("GET    /v1/exchange-rates",                             INVOICE,      OFFICE),
        route("POST   /v1/exchange-rates/fetch",                       INVOICE,      OFFICE),
        route("POST   /v1/exchange-rates/import",                      INVOICE,      OFFICE),
        route("GET    /v1/settings/company",                           INVOICE,      ADMINS),
        route("PATCH  /v1/settings/company",                           INVOICE,      ADMINS),
        route("GET    /v1/settings/pdf",                               INVOICE,      ADMINS),
        route("PATCH  /v1/settings/pdf",                               INVOICE,      ADMINS),

        route("POST   /v1/customers/{id}/payment-methods",             PAYMENT,      OFFICE_OWNER),
        route("GET    /v1/customers/{id}/payment-methods",             PAYMENT,      OFFICE_OWNER),
        route("GET    /v1/payment-methods/{id}",                       PAYMENT,      OFFICE_OWNER),
        route("PATCH  /v1/payment-methods/{id}",                       PAYMENT,      OFFICE_OWNER),
        route("DELETE /v1/payment-methods/{id}",                       PAYMENT,      ADMIN_OWNER),
        route("POST   /v1/payments",                                   PAYMENT,      OFFICE),
        route("GET    /v1/payments",                                   PAYMENT,      OFFICE_OWNER),
        route("GET    /v1/payments/{id}",                              PAYMENT,      OFFICE_OWNER),
        route("POST   /v1/payments/{id}/resolve",                      PAYMENT,      OFFICE),
        route("POST   /v1/payments/{id}/capture",                      PAYMENT,      OFFICE).waiting(PROVIDER_WAIT),
        route("POST   /v1/payments/{id}/void",                         PAYMENT,      OFFICE).waiting(PROVIDER_WAIT),
        route("POST   /v1/payments/{id}/reverse",                      PAYMENT,      OFFICE),
        route("POST   /v1/payments/{id}/refunds",                      PAYMENT,      OFFICE),
        route("GET    /v1/refunds",                                    PAYMENT,      OFFICE_OWNER),
        route("GET    /v1/refunds/{id}",                               PAYMENT,      OFFICE_OWNER),
        route("POST   /v1/refunds/{id}/resolve",                       PAYMENT,      OFFICE),
        route("POST   /v1/checkouts",                                  PAYMENT,      ALL_BUT_FIELD).waiting(PROVIDER_WAIT),
        route("GET    /v1/checkouts",                                  PAYMENT,      ALL_BUT_FIELD),
        route("GET    /v1/checkouts/{id}",                             PAYMENT,      ALL_BUT_FIELD),
        route("POST   /v1/checkouts/{id}/cancel",                      PAYMENT,      ALL_BUT_FIELD).waiting(PROVIDER_WAIT),
        route("GET    /v1/checkouts/{id}/return",                      PAYMENT,      PUBLIC).waiting(PROVIDER_WAIT),
        route("POST   /v1/checkouts/{id}/return",                      PAYMENT,      PUBLIC).waiting(PROVIDER_WAIT),
        route("POST   /v1/callbacks/{name}",                           PAYMENT,      PUBLIC).waiting(PROVIDER_WAIT),
        route("POST   /v1/disputes",                                   PAYMENT,      OFFICE),
        route("GET    /v1/disputes",                                   PAYMENT,      OFFICE),
        route("GET    /v1/disputes/{id}",                              PAYMENT,      OFFICE),
        route("PATCH  /v1/disputes/{id}",                              PAYMENT,      OFFICE),
        route("POST   /v1/disputes/{id}/close",                        PAYMENT,      OFFICE),
        route("POST   /v1/invoices/{id}/receipts",                     PAYMENT,      OFFICE_OWNER).taking(Limits.FILE_BYTES),
        route("GET    /v1/receipts",                                   PAYMENT,      OFFICE_OWNER),
        route("GET    /v1/receipts/{id}",                              PAYMENT,      OFFICE_OWNER),
        route("GET    /v1/receipts/{id}/file",                         PAYMENT,      OFFICE_OWNER),
        route("POST   /v1/receipts/{id}/approve",                      PAYMENT,      OFFICE),
        route("POST   /v1/receipts/{id}/reject",                       PAYMENT,      OFFICE),
        route("GET    /v1/providers",                                  PAYMENT,      ADMINS),
        route("PATCH  /v1/providers/{name}",                           PAYMENT,      ADMINS),
        route("POST   /v1/providers/reseal",                           PAYMENT,      ADMINS).waiting(Duration.ofMinutes(10)),
        route("GET    /v1/reports/providers",                          PAYMENT,      OFFICE),
        route("POST   /v1/charges",                                    PAYMENT,      OFFICE_OWNER).waiting(PROVIDER_WAIT),
        route("POST   /v1/bank-accounts",                              PAYMENT,      ADMINS),
        route("GET    /v1/bank-accounts",                              PAYMENT,      ALL_BUT_FIELD),
        route("PATCH  /v1/bank-accounts/{id}",                         PAYMENT,      ADMINS),

        route("GET    /v1/billing-runs",                               DUNNING,      OFFICE),
        route("GET    /v1/billing-runs/{date}",                        DUNNING,      OFFICE),
        route("POST   /v1/billing-runs",                               DUNNING,      OFFICE),
        route("GET    /v1/dunning-cases",                              DUNNING,      OFFICE),
        route("GET    /v1/dunning-policies",                           DUNNING,      OFFICE),

        route("POST   /v1/users",                                      GATEWAY,      ADMINS),
        route("GET    /v1/users",                                      GATEWAY,      ADMINS),
        route("GET    /v1/users/{id}",                                 GATEWAY,      ADMINS),
        route("PATCH  /v1/users/{id}",                                 GATEWAY,      ADMINS),
        route("DELETE /v1/users/{id}",                                 GATEWAY,      ADMINS),
        route("POST   /v1/api-keys",                                   GATEWAY,      ADMINS),
        route("GET    /v1/api-keys",                                   GATEWAY,      ADMINS),
        route("DELETE /v1/api-keys/{id}",                              GATEWAY,      ADMINS),
        route("GET    /v1/audit",                                      GATEWAY,      ADMINS),
        route("GET    /v1/system/backlog",                             GATEWAY,      OFFICE),
        route("GET    /v1/system/parked-events",                       GATEWAY,      ADMINS),
        route("POST   /v1/system/parked-events/{id}/replay",           GATEWAY,      ADMINS),
        route("POST   /v1/system/parked-events/{id}/discard",          GATEWAY,      ADMINS),

        route("GET    /v1/sandbox/clock",                              DUNNING,      ALL_ROLES),
        route("POST   /v1/sandbox/clock",                              DUNNING,      ADMINS).waiting(Duration.ofHours(2)),
        route("GET    /v1/sandbox/checkouts/{id}",                     PAYMENT,      PUBLIC),
        route("POST   /v1/sandbox/checkouts/{id}",                     PAYMENT,      PUBLIC),
        route("GET    /v1/sandbox/charges",                            PAYMENT,      OFFICE));
    // spotless:on

    private Routes() {}
}
