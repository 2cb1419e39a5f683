package dev.abone.system.ops;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import dev.abone.system.harness.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.kafka.clients.admin.AdminClientConfig;

/** The variables that a built service reads: its own, Quarkus's and the Kafka client's. */
final class KnownSettings {
    private static final Pattern IN_QUARKUS_MODEL = Pattern.compile("\"environmentVariable\" : \"(\\w+)\"");
    private static final Pattern IN_TEXT = Pattern.compile("(?:\\$\\{|\")(ABONE_\\w+)[:}\"]");

    private final Set<String> names = new HashSet<>();

    private KnownSettings() {}

    static Set<String> of(Built service) throws IOException {
        KnownSettings known = new KnownSettings();
        service.code().forEach(known::addDeclaredIn);
        AdminClientConfig.configNames().forEach(name -> known.add("kafka." + name));
        for (Path jar : service.jars()) {
            known.addQuarkusOwn(jar);
        }
        for (Path folder : service.folders("src/main/resources")) {
            for (Path file : Built.filesUnder(folder)) {
                if (file.toString().endsWith(".properties")) {
                    known.addFound(IN_TEXT, Files.readString(file));
                }
            }
        }
        // These are read before Quarkus starts.
        for (Path file :
                Built.filesUnder(Installation.HOME.resolve("libs/runtime/src/main/java/dev/abone/runtime/start"))) {
            known.addFound(IN_TEXT, Files.readString(file));
        }
        return known.names;
    }

    private void addDeclaredIn(JavaClass type) {
        type.getMethods().stream()
                .flatMap(method -> method.tryGetAnnotationOfType("io.quarkus.scheduler.Scheduled").stream())
                .forEach(schedule -> addFound(IN_TEXT, schedule.getProperties().toString()));
        type.tryGetAnnotationOfType("io.smallrye.config.ConfigMapping")
                .ifPresent(mapping ->
                        addMapping(String.valueOf(mapping.get("prefix").orElseThrow()), type));
        type.getCodeUnits().stream()
                .flatMap(unit -> unit.getParameterAnnotations().stream().flatMap(Set::stream))
                .filter(annotation -> annotation.getRawType().getSimpleName().equals("ConfigProperty"))
                .forEach(property -> add(String.valueOf(property.get("name").orElseThrow())));
    }

    private void addMapping(String prefix, JavaClass mapping) {
        for (JavaMethod method : mapping.getMethods()) {
            String name = prefix + "." + method.getName().replaceAll("([A-Z])", "-$1");
            add(name);
            method.getReturnType().getAllInvolvedRawTypes().stream()
                    .filter(group -> group.isInterface()
                            && group.getEnclosingClass().filter(mapping::equals).isPresent())
                    .forEach(group -> addMapping(name, group));
            if (method.getName().equals("peers") && method.getRawReturnType().isEquivalentTo(Map.class)) {
                Stream.of("subscription", "invoice", "payment", "dunning").forEach(peer -> add(name + "." + peer));
            }
        }
    }

    private void addQuarkusOwn(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry model = zip.getEntry("META-INF/quarkus-config-doc/quarkus-config-model.json");
            if (model != null) {
                addFound(IN_QUARKUS_MODEL, new String(zip.getInputStream(model).readAllBytes(), UTF_8));
            }
        }
    }

    private void addFound(Pattern pattern, String text) {
        pattern.matcher(text).results().forEach(found -> names.add(found.group(1)));
    }

    private void add(String property) {
        names.add(property.replaceAll("\\W", "_").toUpperCase(Locale.ROOT));
    }
}
