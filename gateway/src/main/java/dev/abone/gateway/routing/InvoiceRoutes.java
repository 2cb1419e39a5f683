package dev.abone.gateway.routing;

import static dev.abone.contracts.system.Service.INVOICE;
import static dev.abone.gateway.routing.Audience.ADMINS;
import static dev.abone.gateway.routing.Audience.ALL_BUT_FIELD;
import static dev.abone.gateway.routing.Audience.OFFICE;
import static dev.abone.gateway.routing.Audience.OFFICE_OWNER;
import static dev.abone.gateway.routing.Route.route;

import java.util.List;

final class InvoiceRoutes {
    // spotless:off
    static final List<Route> TABLE = List.of(
        route("GET    /v1/invoices",                                   INVOICE, OFFICE_OWNER),
        route("GET    /v1/invoices/{id}",                              INVOICE, OFFICE_OWNER),
        route("GET    /v1/invoices/{id}/pdf",                          INVOICE, OFFICE_OWNER),
        route("POST   /v1/invoices/{id}/send",                         INVOICE, OFFICE),
        route("POST   /v1/invoices",                                   INVOICE, OFFICE),
        route("PATCH  /v1/invoices/{id}",                              INVOICE, OFFICE),
        route("DELETE /v1/invoices/{id}",                              INVOICE, ADMINS),
        route("POST   /v1/invoices/{id}/lines",                        INVOICE, OFFICE),
        route("POST   /v1/invoices/{id}/lines/{number}/remove",        INVOICE, OFFICE),
        route("POST   /v1/invoices/{id}/issue",                        INVOICE, OFFICE),
        route("POST   /v1/invoices/{id}/duplicate",                    INVOICE, OFFICE),
        route("POST   /v1/invoices/{id}/collections",                  INVOICE, OFFICE),
        route("POST   /v1/invoices/{id}/apply-balance",                INVOICE, OFFICE_OWNER),
        route("POST   /v1/invoices/{id}/exchange-rate",                INVOICE, OFFICE),
        route("POST   /v1/invoices/{id}/credit-notes",                 INVOICE, OFFICE),
        route("POST   /v1/invoices/{id}/cancel",                       INVOICE, OFFICE),
        route("POST   /v1/invoices/{id}/write-off",                    INVOICE, OFFICE),
        route("GET    /v1/credit-notes",                               INVOICE, OFFICE_OWNER),
        route("GET    /v1/credit-notes/{id}",                          INVOICE, OFFICE_OWNER),
        route("GET    /v1/credit-notes/{id}/pdf",                      INVOICE, OFFICE_OWNER),
        route("GET    /v1/customers/{id}/balance",                     INVOICE, OFFICE_OWNER),
        route("GET    /v1/ledger/trial-balance",                       INVOICE, OFFICE),
        route("GET    /v1/ledger/entries",                             INVOICE, OFFICE),
        route("GET    /v1/customers/{id}/statement",                   INVOICE, OFFICE_OWNER),
        route("GET    /v1/reports/receivables",                        INVOICE, OFFICE),
        route("GET    /v1/reports/vat",                                INVOICE, OFFICE),
        route("GET    /v1/reports/revenue",                            INVOICE, OFFICE),

        route("POST   /v1/quotes",                                     INVOICE, OFFICE),
        route("GET    /v1/quotes",                                     INVOICE, OFFICE_OWNER),
        route("GET    /v1/quotes/{id}",                                INVOICE, OFFICE_OWNER),
        route("GET    /v1/quotes/{id}/pdf",                            INVOICE, OFFICE_OWNER),
        route("PATCH  /v1/quotes/{id}",                                INVOICE, OFFICE),
        route("POST   /v1/quotes/{id}/send",                           INVOICE, OFFICE),
        route("POST   /v1/quotes/{id}/accept",                         INVOICE, OFFICE_OWNER),
        route("POST   /v1/quotes/{id}/decline",                        INVOICE, OFFICE_OWNER),
        route("POST   /v1/quotes/{id}/duplicate",                      INVOICE, OFFICE),
        route("POST   /v1/quotes/{id}/convert",                        INVOICE, OFFICE),

        route("POST   /v1/coupons",                                    INVOICE, ADMINS),
        route("GET    /v1/coupons",                                    INVOICE, OFFICE),
        route("POST   /v1/coupons/validate",                           INVOICE, ALL_BUT_FIELD),
        route("GET    /v1/coupons/{id}",                               INVOICE, OFFICE),
        route("PATCH  /v1/coupons/{id}",                               INVOICE, ADMINS),
        route("GET    /v1/coupons/{id}/uses",                          INVOICE, OFFICE),
        route("POST   /v1/tax-rules",                                  INVOICE, ADMINS),
        route("GET    /v1/tax-rules",                                  INVOICE, OFFICE),
        route("PATCH  /v1/tax-rules/{id}",                             INVOICE, ADMINS),
        route("GET    /v1/customers/{id}/tax-exemption",               INVOICE, OFFICE),
        route("POST   /v1/customers/{id}/tax-exemption",               INVOICE, OFFICE),
        route("GET    /v1/currencies",                                 INVOICE, OFFICE),
        route("PATCH  /v1/currencies/{code}",                          INVOICE, ADMINS),
        route("POST   /v1/exchange-rates",                             INVOICE, OFFICE),
        route("GET    /v1/exchange-rates",                             INVOICE, OFFICE),
        route("POST   /v1/exchange-rates/fetch",                       INVOICE, OFFICE),
        route("POST   /v1/exchange-rates/import",                      INVOICE, OFFICE),
        route("GET    /v1/settings/company",                           INVOICE, OFFICE),
        route("PATCH  /v1/settings/company",                           INVOICE, ADMINS),
        route("GET    /v1/settings/pdf",                               INVOICE, ADMINS),
        route("PATCH  /v1/settings/pdf",                               INVOICE, ADMINS),

        route("POST   /v1/invoices/{id}/fiscal-document",              INVOICE, OFFICE),
        route("POST   /v1/invoices/{id}/fiscal-document/correct",      INVOICE, ADMINS),
        route("GET    /v1/invoices/{id}/fiscal-document/pdf",          INVOICE, OFFICE_OWNER),
        route("GET    /v1/invoices/{id}/ubl",                          INVOICE, OFFICE),
        route("GET    /v1/credit-notes/{id}/ubl",                      INVOICE, OFFICE),
        route("GET    /v1/compliance/overdue-invoices",                INVOICE, OFFICE),
        route("GET    /v1/compliance/summary",                         INVOICE, OFFICE),
        route("GET    /v1/compliance/price-check",                     INVOICE, OFFICE),
        route("GET    /v1/fiscal-requests",                            INVOICE, OFFICE),
        route("POST   /v1/fiscal-requests",                            INVOICE, OFFICE),
        route("POST   /v1/fiscal-requests/{id}/retry",                 INVOICE, OFFICE),
        route("POST   /v1/fiscal-requests/{id}/cancel",                INVOICE, OFFICE),
        route("GET    /v1/settings/fiscal",                            INVOICE, ADMINS),
        route("PATCH  /v1/settings/fiscal",                            INVOICE, ADMINS),
        route("GET    /v1/settings/parasut",                           INVOICE, ADMINS),
        route("PATCH  /v1/settings/parasut",                           INVOICE, ADMINS),

        route("GET    /v1/exports/invoices",                           INVOICE, OFFICE_OWNER),
        route("GET    /v1/exports/journal",                            INVOICE, OFFICE));
    // spotless:on

    private InvoiceRoutes() {}
}
