package dev.abone.runtime.reconcile;

import dev.abone.contracts.reconcile.Fact;
import dev.abone.contracts.reconcile.FactDigest;
import dev.abone.contracts.reconcile.FactRange;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.peer.Internal;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;

@Internal
@PermitAll
@Path("/internal/facts/{name}")
public class FactResource {
    private static final int PAGE = 10_000;

    private final Database database;
    private final Instance<Facts> facts;

    FactResource(Database database, Instance<Facts> facts) {
        this.database = database;
        this.facts = facts;
    }

    /** Of the first page of the range. */
    @POST
    @Path("/digest")
    public Uni<FactDigest> digest(String name, FactRange range) {
        Filter filter = filterOf(range);
        return database.patient()
                .query(FactDigest.class, """
                select md5(coalesce(string_agg(id || fact, ',' order by id), '')) as hash, (array_agg(id order by id))[%d] as last
                from (%s) page""".formatted(PAGE, page(name, filter)), filter.values())
                .map(found -> found.get(0));
    }

    @POST
    public Uni<List<Fact>> rows(String name, FactRange range) {
        Filter filter = filterOf(range);
        return database.patient().query(Fact.class, page(name, filter), filter.values());
    }

    private static Filter filterOf(FactRange range) {
        return new Filter()
                .where("id > ?", range.after())
                .where("id <= ?", range.through())
                .where("id = any(?)", range.ids());
    }

    private String page(String name, Filter filter) {
        String query = facts.stream()
                .flatMap(own -> Stream.ofNullable(own.queries().get(name)))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("list of facts", name));
        return "select id, fact from (" + query + ") f where " + filter.sql() + " order by id limit " + PAGE;
    }
}
