package dev.abone.system.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.ReferencedClassObject;
import dev.abone.system.harness.GatewayOnly;
import dev.abone.system.harness.Installation;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds what {@code ImageContents} gives the native compiler against what each service's code serialises and ships. */
@Tag(GatewayOnly.JARS)
class NativeImageIT {
    /** Jackson, Quarkus REST or Abone's own reader has code for these, and reflects on none. */
    private static final String WITHOUT_REFLECTION = String.join(
            "|",
            "java\\.(lang|math|time|util)\\.\\w+",
            "java\\.util\\.Map\\$Entry",
            "java\\.net\\.URI",
            "dev\\.abone\\.runtime\\.input\\.(Patch|\\w*Upload)",
            "java\\.io\\.(File|InputStream)",
            "com\\.fasterxml\\.jackson\\.databind\\.(JsonNode|node\\.\\w+)",
            "io\\.smallrye\\.mutiny\\.(Uni|Multi)",
            "io\\.vertx\\.(mutiny\\.)?core\\.buffer\\.Buffer",
            "jakarta\\.ws\\.rs\\.core\\.(Response|StreamingOutput)",
            "org\\.jboss\\.resteasy\\.reactive\\.Rest(Response|Multi)");

    private static final Set<String> SERIALISED_KINDS = Set.of("Input", "EventData", "Identified", "Coded");

    /** Quarkus reads the first while it builds, and registers the second itself. */
    private static final String QUARKUS_OWN = "META-INF/(microprofile-config.properties|resources/.*)";

    @ParameterizedTest
    @MethodSource("dev.abone.system.ops.Built#all")
    void everySerialisedTypeAndEveryFileIsRegistered(Built service) throws IOException, ReflectiveOperationException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : service.jars()) {
            urls.add(jar.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Class<?> image = loader.loadClass("dev.abone.runtime.image.ImageContents");
            Object contents =
                    image.getMethod("of", List.class, ClassLoader.class).invoke(null, service.jars(), loader);
            List<String> types = ((List<?>) image.getMethod("types").invoke(contents))
                    .stream().map(type -> ((Class<?>) type).getName()).toList();
            List<String> files = ((List<?>) image.getMethod("files").invoke(contents))
                    .stream().map(String::valueOf).toList();

            assertThatLibrariesHaveWhatIsNamed(loader);
            JavaClasses code = service.code();
            assertThat(code.stream()
                            .filter(type -> type.isAssignableTo("jakarta.persistence.AttributeConverter"))
                            .map(JavaClass::getName))
                    .isNotEmpty()
                    .isSubsetOf(types);

            List<String> serialised = serialised(code);
            assertThat(serialised).contains("dev.abone.runtime.db.AuditEntry", "dev.abone.values.money.Money");
            assertThat(serialised)
                    .filteredOn(type -> !types.contains(type))
                    .as("serialised, and not registered: make it a record or an enum")
                    .isEmpty();
            assertThat(shipped(service))
                    .contains("db/migration/V001__common.sql")
                    .isSubsetOf(files);
        }
        assertThat(Files.readString(Installation.HOME.resolve(
                        "libs/runtime/src/main/resources/META-INF/microprofile-config.properties")))
                .contains("--features=dev.abone.runtime.image.ImageFeature");
        assertThat(Files.readString(service.folders("src/main/resources").get(0).resolve("application.properties")))
                .as("it would replace the runtime library's, and drop the feature")
                .doesNotContain("quarkus.native.additional-build-args=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gateway", "dunning-service"})
    void aServiceWithoutSpreadsheetsCarriesNoCodeForThem(String module) {
        Built service = new Built(module);
        assertThat(service.libraries()).containsExactlyInAnyOrder("values", "contracts", "runtime", "entities");
        assertThat(service.jars())
                .map(jar -> jar.getFileName().toString())
                .noneMatch(jar -> jar.matches(".*(fastexcel|fastcsv|apache\\.poi|jsoup).*"));
    }

    /** A new version of a library may rename what {@code LibraryNeeds} lists. */
    private static void assertThatLibrariesHaveWhatIsNamed(ClassLoader loader) throws ReflectiveOperationException {
        Class<?> type = loader.loadClass("dev.abone.runtime.image.LibraryNeeds");
        for (Object needs : (List<?>) type.getField("ALL").get(null)) {
            if (loader.getResource(classFile(type.getMethod("library").invoke(needs))) != null) {
                assertThat((List<?>) type.getMethod("classes").invoke(needs))
                        .allMatch(name -> loader.getResource(classFile(name)) != null);
                assertThat((List<?>) type.getMethod("files").invoke(needs))
                        .allMatch(file -> loader.getResource(file.toString()) != null);
            }
        }
    }

    private static String classFile(Object name) {
        return name.toString().replace('.', '/') + ".class";
    }

    private static List<String> serialised(JavaClasses code) {
        Set<JavaClass> reached = new HashSet<>();
        code.stream().flatMap(NativeImageIT::roots).forEach(type -> reach(type, reached));
        return reached.stream().map(JavaClass::getName).toList();
    }

    /** Requests, events, rows and codes; what resources answer; and what is named to be read from JSON or SQL. */
    private static Stream<JavaType> roots(JavaClass type) {
        Stream<JavaType> itself = type.getAllRawInterfaces().stream()
                .filter(kind -> SERIALISED_KINDS.contains(kind.getSimpleName()))
                .map(kind -> type);
        Stream<JavaType> answers = type.getMethods().stream()
                .filter(method -> method.isMetaAnnotatedWith("jakarta.ws.rs.HttpMethod"))
                .map(method -> method.getReturnType());
        Stream<JavaType> named = type.getCodeUnits().stream()
                .filter(unit -> unit.getMethodCallsFromSelf().stream()
                        .anyMatch(call ->
                                call.getTargetOwner().getSimpleName().matches("Json|Peers|Database|Tx|Sql|Table")))
                .flatMap(unit -> unit.getReferencedClassObjects().stream())
                .map(ReferencedClassObject::getValue)
                .filter(literal -> literal.getPackageName().startsWith("dev.abone")
                        && !literal.isAssignableTo(Throwable.class)
                        && !literal.isAnnotatedWith("jakarta.inject.Singleton"))
                .map(literal -> literal);
        return Stream.of(itself, answers, named).flatMap(types -> types);
    }

    private static void reach(JavaType type, Set<JavaClass> reached) {
        for (JavaClass raw : type.getAllInvolvedRawTypes()) {
            if (!raw.isPrimitive()
                    && !raw.getName().matches(WITHOUT_REFLECTION)
                    && reached.add(raw)
                    && raw.isRecord()) {
                raw.getFields().stream()
                        .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                        .forEach(field -> reach(field.getType(), reached));
            }
        }
    }

    /** Templates, fonts, migrations and whatever else the build puts beside the classes. */
    private static List<String> shipped(Built service) {
        return service.folders("target/classes").stream()
                .flatMap(root -> Built.filesUnder(root).stream()
                        .map(file -> root.relativize(file).toString()))
                .filter(file ->
                        !file.endsWith(".class") && !file.matches(QUARKUS_OWN) && !file.equals("META-INF/jandex.idx"))
                .toList();
    }
}
