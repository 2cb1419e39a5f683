package dev.abone.gateway.routing;

import static dev.abone.contracts.system.Service.DUNNING;
import static dev.abone.gateway.routing.Audience.ADMINS;
import static dev.abone.gateway.routing.Audience.ALL_ROLES;
import static dev.abone.gateway.routing.Audience.OFFICE;
import static dev.abone.gateway.routing.Route.route;

import java.time.Duration;
import java.util.List;

final class DunningRoutes {
    // spotless:off
    static final List<Route> TABLE = List.of(
        route("GET    /v1/billing-runs",                               DUNNING, OFFICE),
        route("GET    /v1/billing-runs/{date}",                        DUNNING, OFFICE),
        route("POST   /v1/billing-runs",                               DUNNING, OFFICE),
        route("GET    /v1/dunning-cases",                              DUNNING, OFFICE),
        route("GET    /v1/dunning-policies",                           DUNNING, OFFICE),
        route("POST   /v1/dunning-policies",                           DUNNING, ADMINS),
        route("PATCH  /v1/dunning-policies/{id}",                      DUNNING, ADMINS),
        route("GET    /v1/dunning-cases/{id}",                         DUNNING, OFFICE),
        route("POST   /v1/dunning-cases/{id}/retry",                   DUNNING, OFFICE),
        route("POST   /v1/dunning-cases/{id}/hold",                    DUNNING, OFFICE),
        route("POST   /v1/dunning-cases/{id}/waive-fee",               DUNNING, OFFICE),
        route("GET    /v1/reports/dunning",                            DUNNING, OFFICE),
        route("GET    /v1/mail",                                       DUNNING, OFFICE),
        route("GET    /v1/mail/status",                                DUNNING, OFFICE),
        route("POST   /v1/mail/{id}/give-up",                          DUNNING, OFFICE),
        route("POST   /v1/mail/{id}/resend",                           DUNNING, OFFICE),
        route("GET    /v1/mail-templates",                             DUNNING, ADMINS),
        route("PATCH  /v1/mail-templates/{kind}/{language}",           DUNNING, ADMINS),
        route("DELETE /v1/mail-templates/{kind}/{language}",           DUNNING, ADMINS),
        route("POST   /v1/mail-templates/{kind}/{language}/preview",   DUNNING, ADMINS),
        route("POST   /v1/webhook-endpoints",                          DUNNING, ADMINS),
        route("GET    /v1/webhook-endpoints",                          DUNNING, ADMINS),
        route("PATCH  /v1/webhook-endpoints/{id}",                     DUNNING, ADMINS),
        route("DELETE /v1/webhook-endpoints/{id}",                     DUNNING, ADMINS),
        route("POST   /v1/webhook-endpoints/{id}/rotate-secret",       DUNNING, ADMINS),
        route("GET    /v1/webhook-deliveries",                         DUNNING, ADMINS),
        route("POST   /v1/webhook-deliveries/{id}/redeliver",          DUNNING, ADMINS),
        route("GET    /v1/sandbox/mail",                               DUNNING, OFFICE),

        route("GET    /v1/sandbox/clock",                              DUNNING, ALL_ROLES),
        route("POST   /v1/sandbox/clock",                              DUNNING, ADMINS).waiting(Duration.ofHours(2)),

        route("POST   /v1/dunning-releases",                           DUNNING, OFFICE).waiting(Duration.ofMinutes(10)),

        route("GET    /v1/system/settled-findings",                    DUNNING, OFFICE),
        route("POST   /v1/system/settled-findings",                    DUNNING, OFFICE),
        route("GET    /v1/system/reconciliation",                      DUNNING, OFFICE).waiting(Duration.ofMinutes(30)));
    // spotless:on

    private DunningRoutes() {}
}
