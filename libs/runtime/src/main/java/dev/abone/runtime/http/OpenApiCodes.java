package dev.abone.runtime.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Locale;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Documents enums by their codes, as {@link Coded} writes them. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class OpenApiCodes implements OASFilter {
    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .<Object>map(name -> String.valueOf(name).toLowerCase(Locale.ROOT))
                    .toList());
        }
        return schema;
    }
}
