package dev.abone.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.abone.values.input.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.w3c.dom.Element;

/** The merged cells of an xlsx file, which its reader passes over. They stand after a sheet's rows, so they need a pass of their own. */
final class XlsxMerges {
    private static final int CHUNK = 64 * 1024;
    private static final int LONGEST_TAG = 100;
    private static final int LONGEST_INDEX = 1024 * 1024;
    private static final Pattern RANGE =
            Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})[\"']");

    private XlsxMerges() {}

    /** By the id that the workbook has for each sheet. */
    static Map<String, List<Merge>> of(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            Map<String, String> ids = new HashMap<>();
            for (ZipArchiveEntry part : parts) {
                if (part.getName().endsWith("workbook.xml.rels")) {
                    Element index = Xml.parse(zip.getInputStream(part).readNBytes(LONGEST_INDEX));
                    Xml.at(index, "Relationship")
                            .forEach(link -> ids.put(fileName(link.getAttribute("Target")), link.getAttribute("Id")));
                }
            }
            Map<String, List<Merge>> merges = new HashMap<>();
            int count = 0;
            for (ZipArchiveEntry part : parts) {
                String id = ids.get(fileName(part.getName()));
                if (id != null && part.getName().contains("worksheets/")) {
                    try (InputStream sheet = zip.getInputStream(part)) {
                        List<Merge> own = in(sheet, count);
                        merges.put(id, own);
                        count += own.size();
                    }
                }
            }
            return merges;
        }
    }

    private static List<Merge> in(InputStream sheet, int before) throws IOException {
        List<Merge> merges = new ArrayList<>();
        String rest = "";
        for (byte[] chunk = sheet.readNBytes(CHUNK); chunk.length > 0; chunk = sheet.readNBytes(CHUNK)) {
            String text = rest + new String(chunk, ISO_8859_1);
            int done = Math.max(0, text.length() - LONGEST_TAG);
            for (Matcher range = RANGE.matcher(text); range.find(); done = Math.max(done, range.end())) {
                merges.add(new Merge(
                        Integer.parseInt(range.group(2)),
                        Integer.parseInt(range.group(4)),
                        ColumnMapping.indexOf(range.group(1)),
                        ColumnMapping.indexOf(range.group(3))));
            }
            Merge.checkCount(before + merges.size());
            rest = text.substring(done);
        }
        return merges;
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
