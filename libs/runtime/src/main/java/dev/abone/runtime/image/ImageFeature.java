package dev.abone.runtime.image;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeProxyCreation;
import org.graalvm.nativeimage.hosted.RuntimeReflection;
import org.graalvm.nativeimage.hosted.RuntimeResourceAccess;

/** Runs inside the native compiler, and hands it the {@link ImageContents} and the {@link LibraryNeeds}. */
public final class ImageFeature implements Feature {

    @Override
    public void beforeAnalysis(BeforeAnalysisAccess access) {
        ImageContents contents = contents(access);
        contents.types().forEach(ImageFeature::register);
        contents.clients().forEach(RuntimeProxyCreation::register);
        LibraryNeeds.ALL.forEach(needs -> register(needs, access));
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

    private static void register(LibraryNeeds needs, BeforeAnalysisAccess access) {
        Class<?> library = access.findClassByName(needs.library());
        if (library != null) {
            needs.classes().forEach(name -> register(Objects.requireNonNull(access.findClassByName(name), name)));
            needs.files().forEach(file -> RuntimeResourceAccess.addResource(library.getModule(), file));
            needs.bundles().forEach(bundle -> RuntimeResourceAccess.addResourceBundle(library.getModule(), bundle));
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
