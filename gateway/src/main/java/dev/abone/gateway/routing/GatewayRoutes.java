package dev.abone.gateway.routing;

import static dev.abone.contracts.system.Service.GATEWAY;
import static dev.abone.gateway.routing.Audience.ADMINS;
import static dev.abone.gateway.routing.Audience.ALL_ROLES;
import static dev.abone.gateway.routing.Audience.OFFICE;
import static dev.abone.gateway.routing.Audience.OFFICE_APP;
import static dev.abone.gateway.routing.Audience.PUBLIC;
import static dev.abone.gateway.routing.Audience.STAFF_OWNER;
import static dev.abone.gateway.routing.Route.route;

import java.util.List;

final class GatewayRoutes {
    // spotless:off
    static final List<Route> TABLE = List.of(
        route("GET    /openapi",                                       GATEWAY, PUBLIC),
        route("GET    /docs",                                          GATEWAY, PUBLIC),
        route("GET    /docs/ui/{file}",                                GATEWAY, PUBLIC),
        route("GET    /health",                                        GATEWAY, PUBLIC),
        route("GET    /q/health/live",                                 GATEWAY, PUBLIC),
        route("GET    /q/health/ready",                                GATEWAY, PUBLIC),
        route("POST   /v1/auth/login",                                 GATEWAY, PUBLIC),
        route("POST   /v1/auth/password",                              GATEWAY, STAFF_OWNER),
        route("GET    /v1/auth/me",                                    GATEWAY, ALL_ROLES),

        route("POST   /v1/customers/{id}/portal-links",                GATEWAY, OFFICE_APP),
        route("POST   /v1/portal/link-requests",                       GATEWAY, PUBLIC),
        route("POST   /v1/portal/sessions",                            GATEWAY, PUBLIC),
        route("POST   /v1/users",                                      GATEWAY, ADMINS),
        route("GET    /v1/users",                                      GATEWAY, ADMINS),
        route("GET    /v1/users/{id}",                                 GATEWAY, ADMINS),
        route("PATCH  /v1/users/{id}",                                 GATEWAY, ADMINS),
        route("DELETE /v1/users/{id}",                                 GATEWAY, ADMINS),
        route("POST   /v1/api-keys",                                   GATEWAY, ADMINS),
        route("GET    /v1/api-keys",                                   GATEWAY, ADMINS),
        route("DELETE /v1/api-keys/{id}",                              GATEWAY, ADMINS),
        route("GET    /v1/audit",                                      GATEWAY, ADMINS),
        route("GET    /v1/system/backlog",                             GATEWAY, OFFICE),
        route("GET    /v1/system/parked-events",                       GATEWAY, ADMINS),
        route("POST   /v1/system/parked-events/{id}/replay",           GATEWAY, ADMINS),
        route("POST   /v1/system/parked-events/{id}/discard",          GATEWAY, ADMINS));
    // spotless:on

    private GatewayRoutes() {}
}
