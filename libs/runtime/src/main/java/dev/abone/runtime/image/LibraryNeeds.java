package dev.abone.runtime.image;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a library loads by name for Abone's use of it, and Quarkus does not register.
 *
 * @param library one of its classes. A service that lacks it needs none of this.
 */
public record LibraryNeeds(String library, List<String> classes, List<String> files, List<String> bundles) {
    public static final List<LibraryNeeds> ALL = List.of(
            // Kafka's compression.
            ofClasses(
                    "net.jpountz.",
                    "lz4.LZ4Factory",
                    "lz4.LZ4JavaSafeCompressor",
                    "lz4.LZ4HCJavaSafeCompressor",
                    "lz4.LZ4JavaSafeFastDecompressor",
                    "lz4.LZ4JavaSafeSafeDecompressor",
                    "xxhash.XXHash32JavaSafe",
                    "xxhash.XXHash64JavaSafe",
                    "xxhash.StreamingXXHash32JavaSafe$Factory",
                    "xxhash.StreamingXXHash64JavaSafe$Factory"),
            ofClasses("org.postgresql.", "Driver", "ssl.DefaultJavaSSLFactory"),
            // An entry's class (PS) and a cache's (SS), for a maximum size (MS) with expiry after access (A), writing
            // (W), both or neither.
            ofClasses(
                    "com.github.benmanes.caffeine.cache.",
                    "Caffeine",
                    "PSMS",
                    "PSAMS",
                    "PSWMS",
                    "PSAWMS",
                    "SSMS",
                    "SSMSA",
                    "SSMSW",
                    "SSMSAW"),
            // Without its default style sheet, every element is laid out inline.
            new LibraryNeeds(
                    "com.openhtmltopdf.pdfboxout.PdfRendererBuilder",
                    List.of(),
                    List.of(
                            "resources/css/XhtmlNamespaceHandler.css",
                            "org/apache/pdfbox/resources/version.properties"),
                    List.of()),
            // The parser words its complaint about a malformed file before it throws it.
            new LibraryNeeds(
                    "javax.xml.parsers.DocumentBuilderFactory",
                    List.of(),
                    List.of(),
                    List.of(
                            "com.sun.org.apache.xerces.internal.impl.msg.XMLMessages",
                            "com.sun.org.apache.xerces.internal.impl.msg.SAXMessages",
                            "com.sun.org.apache.xerces.internal.impl.msg.DOMMessages")));

    private static LibraryNeeds ofClasses(String prefix, String library, String... classes) {
        return new LibraryNeeds(
                prefix + library, Stream.of(classes).map(name -> prefix + name).toList(), List.of(), List.of());
    }
}
