package dev.abone.sheets;

import dev.abone.values.code.Coded;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

public class ExportQuery {
    @Schema(name = "ExportFormat")
    public enum Format implements Coded {
        XLSX,
        CSV
    }

    @QueryParam("format")
    @Parameter(description = "xlsx by default.")
    @Nullable
    Format format;

    @QueryParam("decimal")
    @Parameter(description = "For CSV. comma gives semicolons too, as a Turkish Excel expects.")
    SheetOptions.@Nullable DecimalMark decimal;
}
