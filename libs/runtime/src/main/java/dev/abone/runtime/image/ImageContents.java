package dev.abone.runtime.image;

import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What a native image must hold although no code names it: Abone's records, enums and interfaces, which Jackson and
 * {@code Table} read by reflection, the converters that Hibernate makes, and the files that lie beside Abone's classes.
 */
public record ImageContents(List<Class<?>> types, List<String> files) {
    private static final String OWN = "dev/abone/";
    private static final String CLASS = ".class";

    public static ImageContents of(List<Path> classPath, ClassLoader loader)
            throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        List<String> files = new ArrayList<>();
        for (Path jar : classPath) {
            for (String entry : ownEntries(jar)) {
                if (entry.startsWith(OWN) && entry.endsWith(CLASS)) {
                    String name = entry.substring(0, entry.length() - CLASS.length());
                    reflected(name.replace('/', '.'), loader).ifPresent(types::add);
                } else if (!entry.endsWith(CLASS) && !entry.startsWith("META-INF/")) {
                    files.add(entry);
                }
            }
        }
        return new ImageContents(types, files);
    }

    /** The interfaces of other services, which {@code Peers} makes proxies of. */
    public List<Class<?>> clients() {
        return types.stream()
                .filter(type -> type.isInterface() && type.getPackageName().endsWith(".client"))
                .toList();
    }

    /** A shared class that needs a library which this service lacks is of no use in it. */
    private static Optional<Class<?>> reflected(String name, ClassLoader loader) throws ClassNotFoundException {
        try {
            Class<?> type = Class.forName(name, false, loader);
            Member[][] unused = {type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields()};
            boolean isValue = type.isRecord() || Enum.class.isAssignableFrom(type) || type.isInterface();
            return (isValue || isConverter(type)) ? Optional.of(type) : Optional.empty();
        } catch (NoClassDefFoundError e) {
            return Optional.empty();
        }
    }

    private static boolean isConverter(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return Arrays.stream(type.getInterfaces())
                        .anyMatch(kind -> kind.getName().equals("jakarta.persistence.AttributeConverter"))
                || (parent != null && isConverter(parent));
    }

    /** Nothing, for a library's jar. */
    private static List<String> ownEntries(Path jar) throws IOException {
        if (!Files.isRegularFile(jar)) {
            return List.of();
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            return entries.stream().anyMatch(entry -> entry.startsWith(OWN)) ? entries : List.of();
        }
    }
}
