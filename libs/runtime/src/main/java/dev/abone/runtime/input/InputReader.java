package dev.abone.runtime.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.abone.contracts.input.Input;
import dev.abone.values.digest.Digests;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Reads every {@link Input} but an upload as JSON, whatever Content-Type says. */
@Provider
@Priority(1)
@ConstrainedTo(RuntimeType.SERVER)
@Consumes({MediaType.APPLICATION_JSON, "application/*+json", MediaType.WILDCARD})
public class InputReader implements MessageBodyReader<Input> {
    /** The key under which the request keeps its parsed body. */
    public static final String BODY = "abone.body";

    private final StrictJson json;
    private final RoutingContext request;

    InputReader(StrictJson json, RoutingContext request) {
        this.json = json;
        this.request = request;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return Input.class.isAssignableFrom(type);
    }

    @Override
    public Input readFrom(
            Class<Input> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        boolean isSheet = SheetUpload.class.equals(type);
        int limit = isSheet ? Limits.SHEET_BYTES : Upload.class.equals(type) ? Limits.FILE_BYTES : Limits.BODY_BYTES;
        byte[] bytes = body.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw Problem.tooLarge(limit);
        }
        if (isSheet || Upload.class.equals(type)) {
            byte[] file = Multipart.fileOf(bytes, headers.getFirst("Content-Type"));
            request.put(BODY, new TextNode(Digests.sha256(file)));
            return isSheet ? new SheetUpload(file) : new Upload(file, json);
        }
        ObjectNode tree = json.parse(bytes);
        request.put(BODY, tree);
        return Patch.class.equals(type) ? new Patch(tree, headers.getFirst("If-Match"), json) : json.bind(tree, type);
    }
}
