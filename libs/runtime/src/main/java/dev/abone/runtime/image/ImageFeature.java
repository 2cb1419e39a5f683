package dev.abone.runtime.image;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeProxyCreation;
import org.graalvm.nativeimage.hosted.RuntimeReflection;
import org.graalvm.nativeimage.hosted.RuntimeResourceAccess;

/** Runs inside the native compiler, and hands it the {@link ImageContents}. */
public final class ImageFeature implements Feature {
    /** What libraries load by name, for settings that Abone uses: Kafka's compression, and PostgreSQL's TLS. */
    private static final List<String> LOADED_BY_NAME = List.of(
            "net.jpountz.lz4.LZ4JavaSafeCompressor",
            "net.jpountz.lz4.LZ4HCJavaSafeCompressor",
            "net.jpountz.lz4.LZ4JavaSafeFastDecompressor",
            "net.jpountz.lz4.LZ4JavaSafeSafeDecompressor",
            "net.jpountz.xxhash.XXHash32JavaSafe",
            "net.jpountz.xxhash.XXHash64JavaSafe",
            "net.jpountz.xxhash.StreamingXXHash32JavaSafe$Factory",
            "net.jpountz.xxhash.StreamingXXHash64JavaSafe$Factory",
            "org.postgresql.ssl.DefaultJavaSSLFactory");

    @Override
    public void beforeAnalysis(BeforeAnalysisAccess access) {
        ImageContents contents = contents(access);
        contents.types().forEach(ImageFeature::register);
        contents.clients().forEach(RuntimeProxyCreation::register);
        LOADED_BY_NAME.forEach(name -> register(Objects.requireNonNull(access.findClassByName(name), name)));
        contents.files().forEach(file -> RuntimeResourceAccess.addResource(ImageFeature.class.getModule(), file));
        System.out.println("Abone registers " + contents.types().size() + " types and "
                + contents.files().size() + " files.");
    }

    private static ImageContents contents(BeforeAnalysisAccess access) {
        try {
            ImageContents contents =
                    ImageContents.of(access.getApplicationClassPath(), access.getApplicationClassLoader());
            if (!contents.types().contains(ImageContents.class)
                    || !contents.files().contains("application.properties")) {
                throw new IllegalStateException(
                        "The class path lacks the service's jar, or that of the runtime library");
            }
            return contents;
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("Abone's jars cannot be read", e);
        }
    }

    private static void register(Class<?> type) {
        RuntimeReflection.register(type);
        RuntimeReflection.registerAllDeclaredConstructors(type);
        RuntimeReflection.registerAllDeclaredMethods(type);
        RuntimeReflection.registerAllDeclaredFields(type);
        RuntimeReflection.register(type.getDeclaredConstructors());
        Arrays.stream(type.getDeclaredMethods())
                .filter(ImageFeature::isCalledByReflection)
                .forEach(RuntimeReflection::register);
        RuntimeReflection.register(type.getDeclaredFields());
        if (type.isRecord()) {
            RuntimeReflection.registerAllRecordComponents(type);
        }
    }

    /** Accessors, and what an annotation marks. Any other method would draw all that it calls into every service's image. */
    private static boolean isCalledByReflection(Method method) {
        return method.getAnnotations().length > 0
                || (method.getParameterCount() == 0
                        && (method.getName().matches("code|values|get[A-Z].*")
                                || Arrays.stream(method.getDeclaringClass().getDeclaredFields())
                                        .anyMatch(field -> field.getName().equals(method.getName()))));
    }
}
