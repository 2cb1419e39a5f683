package dev.abone.system.ops;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.abone.system.CompiledCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What works on the JVM, but is settled once and for all when a native image is built. */
class FrozenByBuildTest {
    private static final JavaClasses CODE = CompiledCode.ALL;

    private static final String ID_SOURCE = "dev.abone.values.entity.Ids$Source";

    /** Calls whose answer belongs to one process. A currency does, as it is compared by identity. */
    private static final Pattern OF_ONE_PROCESS = Pattern.compile(String.join(
            "|",
            "java\\.util\\.Currency\\.getInstance",
            "java\\.[\\w.]*Random\\w*\\..*",
            "java\\.[\\w.]*\\.(random|randomUUID|shuffle)",
            "com\\.fasterxml\\.uuid\\..*",
            "at\\.favre\\..*\\.BCrypt\\.with.*",
            "java\\.security\\.Key(PairGenerator|Factory|Store)\\..*",
            "javax\\.(crypto|net\\.ssl)\\..*",
            "java\\.time\\.\\w+\\.(now|system\\w*)",
            "java\\.util\\.(Locale|TimeZone)\\.getDefault",
            "java\\.nio\\.charset\\.Charset\\.defaultCharset",
            "java\\.lang\\.System\\.(getenv|getPropert\\w+|currentTimeMillis|nanoTime)",
            "java\\.lang\\.(Boolean\\.getBoolean|Integer\\.getInteger|Long\\.getLong)",
            "java\\.lang\\.(Runtime|ProcessHandle|Thread)\\.(getRuntime|current|<init>)",
            "java\\.util\\.concurrent\\.Executors\\..*",
            "java\\.net\\.InetAddress\\.getLocalHost",
            "(org\\.eclipse\\.microprofile|io\\.smallrye)\\.config\\..*"));

    static final class Frozen {
        static final List<Currency> CURRENCIES = List.of(lira());

        private Frozen() {}

        private static Currency lira() {
            return Currency.getInstance("TRY");
        }
    }

    @Test
    void noStaticFieldHoldsWhatBelongsToOneProcess() {
        assertThat(CODE.stream()
                        .filter(type -> !type.getName().equals(ID_SOURCE))
                        .flatMap(FrozenByBuildTest::frozenIn))
                .as("static fields are set while an image is built: use a method or a bean")
                .isEmpty();
    }

    @Test
    void aCallIsFoundBehindAnother() {
        assertThat(frozenIn(new ClassFileImporter().importClass(Frozen.class)))
                .singleElement()
                .asString()
                .endsWith("java.util.Currency.getInstance");
    }

    @Test
    void idsAreSeededWhenTheProcessStarts() throws IOException {
        assertThat(frozenIn(CODE.get(ID_SOURCE))).isNotEmpty();
        assertThat(Files.readString(
                        Path.of("../libs/runtime/src/main/resources/META-INF/microprofile-config.properties")))
                .contains("--initialize-at-run-time=" + ID_SOURCE + ",");
    }

    @Test
    void noRouteBeanOrSettingIsChosenByTheBuild() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "io\\.quarkus\\..*\\.(EndpointDisabled|(If|Unless)Build(Property|Profile)|StaticInitSafe)")
                .check(CODE);
    }

    /** Caffeine loads a class by name for each mix of features, and {@code LibraryNeeds} has those of these. */
    @Test
    void cachesUseOnlyRegisteredFeatures() {
        List<List<String>> caches = CODE.stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .map(unit -> unit.getMethodCallsFromSelf().stream()
                        .filter(call -> call.getTargetOwner().getSimpleName().equals("Caffeine"))
                        .map(call -> call.getName())
                        .toList())
                .filter(calls -> !calls.isEmpty())
                .toList();
        assertThat(caches)
                .isNotEmpty()
                .allSatisfy(calls -> assertThat(calls)
                        .contains("maximumSize")
                        .isSubsetOf("newBuilder", "maximumSize", "expireAfterAccess", "expireAfterWrite", "build"));
    }

    /** Only the interfaces in a {@code client} package are registered as proxies. */
    @Test
    void onlyClientsAreProxied() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Peers")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("java.lang.reflect.Proxy")
                .check(CODE);
        noClasses()
                .that()
                .areInterfaces()
                .and()
                .containAnyMethodsThat(DescribedPredicate.describe(
                        "are routes",
                        method -> method.getAnnotations().stream()
                                .anyMatch(annotation ->
                                        annotation.getRawType().getName().startsWith("jakarta.ws.rs."))))
                .should()
                .resideOutsideOfPackage("..client")
                .check(CODE);
    }

    private static Stream<String> frozenIn(JavaClass type) {
        Set<String> called = new HashSet<>();
        type.getStaticInitializer().ifPresent(initializer -> follow(initializer, new HashSet<>(), called));
        return called.stream().filter(OF_ONE_PROCESS.asMatchPredicate()).map(call -> type.getName() + " calls " + call);
    }

    /** A lambda is taken to run later. */
    private static void follow(JavaCodeUnit unit, Set<JavaCodeUnit> seen, Set<String> called) {
        if (!unit.getOwner().getPackageName().startsWith("dev.abone") || !seen.add(unit)) {
            return;
        }
        for (JavaCall<?> call : unit.getCallsFromSelf()) {
            if (!call.isDeclaredInLambda()) {
                called.add(call.getTargetOwner().getName() + "." + call.getName());
                call.getTarget().resolveMember().ifPresent(target -> follow(target, seen, called));
            }
        }
    }
}
