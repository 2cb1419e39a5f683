package dev.abone.common.input;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A file that is the whole body of a request, whatever Content-Type says. */
@Schema(
        type = org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING,
        format = "binary",
        implementation = String.class)
public final class Upload implements Input {
    private final byte[] bytes;

    Upload(byte[] bytes) {
        this.bytes = bytes;
    }

    public byte[] bytes() {
        return bytes;
    }
}
