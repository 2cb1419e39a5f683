package dev.abone.runtime.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.contracts.input.Input;
import dev.abone.values.input.Limits;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A file that is the whole body of a request, whatever Content-Type says, or the one file of a multipart form. */
@Schema(
        type = org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING,
        format = "binary",
        implementation = String.class)
public final class Upload implements Input {
    private final byte[] bytes;
    private final StrictJson json;

    Upload(byte[] bytes, StrictJson json) {
        this.bytes = bytes;
        this.json = json;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** For a route that takes JSON in place of a file. Empty when the body does not begin as a JSON object. */
    public <T> Optional<T> asJson(Class<T> type) {
        String start = new String(bytes, 0, Math.min(bytes.length, Limits.CODE), UTF_8)
                .replace("\uFEFF", "")
                .strip();
        return start.startsWith("{") ? Optional.of(json.bind(json.parse(bytes), type)) : Optional.empty();
    }
}
