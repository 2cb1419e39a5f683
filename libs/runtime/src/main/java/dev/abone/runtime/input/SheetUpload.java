package dev.abone.runtime.input;

import dev.abone.contracts.input.Input;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** An upload that may be as large as a spreadsheet is. */
@Schema(
        type = org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING,
        format = "binary",
        implementation = String.class)
public final class SheetUpload implements Input {
    private final byte[] bytes;

    SheetUpload(byte[] bytes) {
        this.bytes = bytes;
    }

    public byte[] bytes() {
        return bytes;
    }
}
