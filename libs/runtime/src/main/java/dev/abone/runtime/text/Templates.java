package dev.abone.runtime.text;

import dev.abone.runtime.json.Json;
import io.quarkus.qute.Engine;
import io.quarkus.qute.IfSectionHelper;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.ValueResolvers;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Fills in a Qute template. It is given maps, lists and text and no resolver that reflects, so it reaches nothing else; and
 * with no {@code raw}, every value in HTML is escaped.
 */
public final class Templates {
    /** What XML cannot hold at all. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    private static final Engine HTML = engine(Templates::escaped);
    private static final Engine TEXT = engine(UnaryOperator.identity());

    private Templates() {}

    public static String html(String template, Object data) {
        return HTML.parse(template).render(Json.MAPPER.convertValue(data, Map.class));
    }

    public static String text(String template, Object data) {
        return TEXT.parse(template).render(Json.MAPPER.convertValue(data, Map.class));
    }

    private static Engine engine(UnaryOperator<String> escape) {
        return Engine.builder()
                .addSectionHelpers(new IfSectionHelper.Factory(), new LoopSectionHelper.Factory())
                .addValueResolvers(
                        ValueResolvers.mapResolver(),
                        ValueResolvers.mapperResolver(),
                        ValueResolvers.collectionResolver(),
                        ValueResolvers.thisResolver(),
                        ValueResolvers.orResolver())
                .addResultMapper((result, expression) -> escape.apply(result.toString()))
                .strictRendering(true)
                .build();
    }

    public static String escaped(String text) {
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
