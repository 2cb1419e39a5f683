package dev.abone.contracts.client;

import dev.abone.contracts.peer.SignInMail;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;

/** What other services ask of the dunning service. */
@Consumes(MediaType.APPLICATION_JSON)
public interface DunningClient {
    @POST
    @Path("/internal/sign-in-mail/recipients")
    Uni<SignInMail.Recipients> findSignInRecipients(SignInMail.MailAddress address);

    @POST
    @Path("/internal/sign-in-mail")
    Uni<SignInMail.Recipients> sendSignInMail(SignInMail mail);
}
