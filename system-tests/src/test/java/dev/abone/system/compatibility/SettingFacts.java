package dev.abone.system.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaParameter;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.abone.system.harness.Commands;
import dev.abone.system.harness.Installation;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The environment variables that a version reads, with their types and defaults, and those that each service insists on. */
final class SettingFacts {
    private static final String IS_READ = " is read";
    private static final String WITH_DEFAULT = "io.smallrye.config.WithDefault";
    private static final Pattern IN_EXPRESSION = Pattern.compile("\\$\\{(ABONE_\\w+)(?::([^}]*))?}");
    private static final Pattern IN_CODE = Pattern.compile("\"(ABONE_\\w+)\"");
    private static final Pattern WITH_A_VALUE = Pattern.compile("\"((?:ABONE|QUARKUS)_\\w+)\",\\s*\"([^\"]+)\"");
    private static final Pattern IN_DOCS = Pattern.compile("`((?:ABONE|QUARKUS|KAFKA)_\\w+)`");
    private static final Pattern PROPERTY = Pattern.compile("^(quarkus\\.[^=]+)=(.*)$", Pattern.MULTILINE);
    private static final Pattern MISSING = Pattern.compile("(\\w+) is not set");

    private SettingFacts() {}

    static Facts of(Checkout built) {
        JavaClasses code = new ClassFileImporter()
                .importPaths(Stream.concat(Installation.MODULES.stream().map(built.home()::resolve), built.libraries())
                        .map(module -> module.resolve("target/classes"))
                        .toList());
        Stream<String> demands = Installation.MODULES.stream().flatMap(module -> demandsOf(built, module));
        return Facts.of(Stream.of(declaredIn(code), writtenIn(built), demands).flatMap(facts -> facts));
    }

    private static Stream<String> declaredIn(JavaClasses code) {
        List<String> mapped = code.stream()
                .flatMap(type -> type.tryGetAnnotationOfType("io.smallrye.config.ConfigMapping").stream()
                        .flatMap(mapping -> mapped(valueOf(mapping, "prefix"), type)))
                .toList();
        // Where a setting is mapped and injected too, its mapping says what it is.
        Stream<String> injected = code.stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .flatMap(unit -> unit.getParameters().stream())
                .flatMap(SettingFacts::injected)
                .filter(fact -> !mapped.contains(fact.substring(0, fact.indexOf(' ')) + IS_READ));
        return Stream.concat(mapped.stream(), injected);
    }

    static Stream<String> mapped(String prefix, JavaClass mapping) {
        return mapping.getMethods().stream()
                .filter(method -> method.getModifiers().contains(JavaModifier.ABSTRACT))
                .flatMap(method -> mapped(prefix + "." + method.getName().replaceAll("([A-Z])", "-$1"), method));
    }

    private static Stream<String> mapped(String property, JavaMethod method) {
        Optional<JavaClass> group = method.getReturnType().getAllInvolvedRawTypes().stream()
                .filter(type -> type.isInterface() && type.isNestedClass())
                .findFirst();
        if (group.isPresent()) {
            return mapped(property, group.get());
        }
        return describe(
                property,
                method.getReturnType(),
                method.tryGetAnnotationOfType(WITH_DEFAULT).map(fallback -> valueOf(fallback, "value")));
    }

    private static Stream<String> injected(JavaParameter parameter) {
        return parameter.getAnnotations().stream()
                .filter(annotation -> annotation.getRawType().getSimpleName().equals("ConfigProperty"))
                .filter(annotation -> valueOf(annotation, "name").startsWith("abone."))
                .flatMap(annotation -> describe(
                        valueOf(annotation, "name"),
                        parameter.getType(),
                        annotation
                                .tryGetExplicitlyDeclaredProperty("defaultValue")
                                .map(String::valueOf)));
    }

    private static Stream<String> describe(String property, JavaType type, Optional<String> fallback) {
        String name = variableOf(property);
        String declared = type.getName().replaceAll("[\\w.]+[.$]", "");
        Stream<String> whenUnset = fallback
                .map(value -> name + " defaults to " + value)
                .or(() -> Optional.of(name + " is empty by default").filter(fact -> declared.startsWith("Optional<")))
                .stream();
        return Stream.concat(
                Stream.of(name + IS_READ, name + " has the type " + declared.replaceFirst("^Optional<(.*)>$", "$1")),
                whenUnset);
    }

    /** What is read before Quarkus starts, by the launcher, through an expression, or by Quarkus and Kafka themselves. */
    static Stream<String> writtenIn(Checkout checkout) {
        String properties = textOf(checkout.files("src/main/resources", ".properties"));
        String launcher = textOf(checkout.files("src/main/java/dev/abone/local", ".java"));
        // The first release has it in the second place.
        String early = textOf(checkout.files("src/main/java/dev/abone/runtime/start", ".java"))
                + textOf(checkout.files("src/main/java/dev/abone/common/start", ".java"));
        List<String> documented = found(IN_DOCS, Checkout.read(checkout.home().resolve("docs/configuration.md")))
                .map(name -> name.group(1))
                .toList();
        return Stream.of(
                        documented.stream().map(name -> name + " is documented"),
                        found(IN_CODE, launcher + early)
                                .filter(name -> documented.contains(name.group(1)))
                                .map(name -> name.group(1) + IS_READ),
                        found(WITH_A_VALUE, launcher)
                                .filter(pair -> documented.contains(pair.group(1)))
                                .map(pair -> pair.group(1) + " defaults to " + pair.group(2) + " under the launcher"),
                        found(IN_EXPRESSION, properties + textOf(checkout.files("src/main/java", ".java")))
                                .filter(expression -> expression.group(2) != null)
                                .map(expression -> expression.group(1) + " defaults to " + expression.group(2)),
                        found(PROPERTY, properties)
                                .filter(line -> documented.contains(variableOf(line.group(1))))
                                .map(line -> variableOf(line.group(1)) + " defaults to " + line.group(2)))
                .flatMap(facts -> facts);
    }

    /** A service that is given nothing names all that it lacks. */
    private static Stream<String> demandsOf(Checkout built, String module) {
        Path jar = built.home().resolve(module).resolve("target/quarkus-app/quarkus-run.jar");
        ProcessBuilder start = new ProcessBuilder(Commands.JAVA, "-XX:TieredStopAtLevel=1", "-jar", jar.toString());
        start.environment().clear();
        String complaint = Commands.run(start).output();
        assertThat(complaint).containsPattern(MISSING);
        return Stream.concat(
                Stream.of(module), found(MISSING, complaint).map(name -> module + Facts.NEEDS + name.group(1)));
    }

    private static Stream<MatchResult> found(Pattern pattern, String text) {
        return pattern.matcher(text).results();
    }

    private static String textOf(List<Path> files) {
        return files.stream().map(Checkout::read).collect(joining("\n"));
    }

    private static String valueOf(JavaAnnotation<?> annotation, String property) {
        return String.valueOf(annotation.get(property).orElseThrow());
    }

    private static String variableOf(String property) {
        return property.replaceAll("\\W", "_").toUpperCase(Locale.ROOT);
    }
}
