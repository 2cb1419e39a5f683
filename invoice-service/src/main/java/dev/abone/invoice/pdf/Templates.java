package dev.abone.invoice.pdf;

import dev.abone.common.json.Json;
import io.quarkus.qute.Engine;
import io.quarkus.qute.IfSectionHelper;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.ValueResolvers;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Fills in a Qute template. It is given maps, lists and text and no resolver that reflects, so it reaches nothing else; and
 * with no {@code raw}, every value is escaped.
 */
@Singleton
class Templates {
    /** What XML cannot hold at all. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    static String html(String template, Object data) {
        Engine engine = Engine.builder()
                .addSectionHelpers(new IfSectionHelper.Factory(), new LoopSectionHelper.Factory())
                .addValueResolvers(
                        ValueResolvers.mapResolver(),
                        ValueResolvers.mapperResolver(),
                        ValueResolvers.collectionResolver(),
                        ValueResolvers.thisResolver(),
                        ValueResolvers.orResolver())
                .addResultMapper((result, expression) -> escaped(result.toString()))
                .strictRendering(true)
                .build();
        return engine.parse(template).render(Json.MAPPER.convertValue(data, Map.class));
    }

    private static String escaped(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
