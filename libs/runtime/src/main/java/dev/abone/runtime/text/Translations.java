package dev.abone.runtime.text;

import dev.abone.runtime.config.BundledFiles;
import dev.abone.runtime.json.Json;
import dev.abone.values.text.Language;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The words of a document, from the {@code words-LANGUAGE.json} in one of the service's resource folders. */
public final class Translations {
    private static final Map<String, Map<String, String>> BY_PATH = new ConcurrentHashMap<>();

    private Translations() {}

    public static Map<String, String> of(Language language, String folder) {
        return BY_PATH.computeIfAbsent(
                folder + "/words-" + language.code() + ".json",
                path -> Map.copyOf(Json.<Map<String, String>>read(
                        BundledFiles.text(path),
                        Json.MAPPER.getTypeFactory().constructMapType(Map.class, String.class, String.class))));
    }
}
