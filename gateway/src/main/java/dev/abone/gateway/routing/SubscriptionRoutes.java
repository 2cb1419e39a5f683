package dev.abone.gateway.routing;

import static dev.abone.contracts.system.Service.GATEWAY;
import static dev.abone.contracts.system.Service.SUBSCRIPTION;
import static dev.abone.gateway.routing.Audience.ADMINS;
import static dev.abone.gateway.routing.Audience.ALL_BUT_FIELD;
import static dev.abone.gateway.routing.Audience.ALL_ROLES;
import static dev.abone.gateway.routing.Audience.OFFICE;
import static dev.abone.gateway.routing.Audience.OFFICE_APP;
import static dev.abone.gateway.routing.Audience.OFFICE_OWNER;
import static dev.abone.gateway.routing.Audience.STAFF_OWNER;
import static dev.abone.gateway.routing.Route.route;

import dev.abone.values.input.Limits;
import java.util.List;

final class SubscriptionRoutes {
    // spotless:off
    static final List<Route> TABLE = List.of(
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
        route("POST   /v1/subscriptions/preview",                      SUBSCRIPTION, ALL_BUT_FIELD),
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
        route("POST   /v1/customers/{id}/credit-purchases/preview",    SUBSCRIPTION, ALL_BUT_FIELD),
        route("POST   /v1/credit-packs",                               SUBSCRIPTION, ADMINS),
        route("GET    /v1/credit-packs",                               SUBSCRIPTION, ALL_BUT_FIELD),
        route("PATCH  /v1/credit-packs/{id}",                          SUBSCRIPTION, ADMINS),

        route("DELETE /v1/customers/{id}",                             SUBSCRIPTION, ADMINS),
        route("DELETE /v1/sites/{id}",                                 SUBSCRIPTION, ADMINS),
        route("DELETE /v1/subscriptions/{id}",                         SUBSCRIPTION, ADMINS),
        route("GET    /v1/customers/{id}/export",                      GATEWAY,      ADMINS),
        route("POST   /v1/customers/{id}/erase",                       GATEWAY,      ADMINS),

        route("POST   /v1/imports",                                    SUBSCRIPTION, OFFICE).taking(Limits.SHEET_BYTES),
        route("POST   /v1/imports/preview",                            SUBSCRIPTION, OFFICE).taking(Limits.SHEET_BYTES),
        route("GET    /v1/imports",                                    SUBSCRIPTION, OFFICE),
        route("GET    /v1/imports/{id}",                               SUBSCRIPTION, OFFICE),
        route("POST   /v1/dual-runs",                                  SUBSCRIPTION, OFFICE).taking(Limits.SHEET_BYTES),
        route("GET    /v1/dual-runs",                                  SUBSCRIPTION, OFFICE),
        route("GET    /v1/exports/subscriptions",                      SUBSCRIPTION, OFFICE_OWNER));
    // spotless:on

    private SubscriptionRoutes() {}
}
