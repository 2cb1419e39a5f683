package dev.abone.runtime.privacy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.privacy.Ties;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

@Internal
@PermitAll
@Path("/internal/personal-data/{id}")
public class PersonalDataResource {
    private final Database database;
    private final PersonalData data;

    PersonalDataResource(Database database, PersonalData data) {
        this.database = database;
        this.data = data;
    }

    @GET
    @APIResponse(responseCode = "200", description = "Rows by table.")
    public Uni<ObjectNode> export(UUID id) {
        return data.export(database.patient(), id);
    }

    @GET
    @Path("/ties")
    public Uni<Ties> ties(UUID id) {
        return data.ties(database, id);
    }
}
