package dev.abone.sheets;

import dev.abone.values.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Unpacks an xlsx file once, keeping nothing, to refuse what would fill the heap. The sizes that a zip declares are not trusted. */
final class XlsxGuard {
    private static final long MEGABYTE = 1024 * 1024;
    private static final long SHEETS = 400 * MEGABYTE;
    /** Shared strings, styles and the like are held in memory. */
    private static final long HELD = 48 * MEGABYTE;

    private static final int MOST_PARTS = 2_000;
    private static final int HIGHEST_RATIO = 200;

    private XlsxGuard() {}

    static void check(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MOST_PARTS) {
                throw Problem.invalid("file", "has more than " + MOST_PARTS + " parts");
            }
            if (parts.stream().noneMatch(part -> part.getName().endsWith("workbook.xml"))) {
                throw Problem.invalid(
                        "file",
                        "is a zip archive but no .xlsx workbook, as .ods, .xlsb and .numbers are not: save it as .xlsx");
            }
            long left = Math.min(SHEETS, Math.max(10 * MEGABYTE, (long) HIGHEST_RATIO * file.length));
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = zip.getInputStream(part)) {
                    left -= measure(
                            content,
                            part.getName().contains("worksheets/") ? left : Math.min(left, HELD),
                            part.getName().matches(".*\\.(xml|rels)"));
                }
            }
        }
    }

    private static long measure(InputStream content, long limit, boolean isXml) throws IOException {
        byte[] buffer = new byte[64 * 1024];
        long size = 0;
        long untagged = 0;
        for (int read = content.readNBytes(buffer, 0, buffer.length);
                read > 0;
                read = content.readNBytes(buffer, 0, buffer.length)) {
            String text = isXml ? new String(buffer, 0, read, StandardCharsets.ISO_8859_1) : "<";
            if (size == 0 && text.contains("<!DOCTYPE")) {
                throw Problem.invalid("file", "holds an XML DOCTYPE, which no spreadsheet writes");
            }
            size += read;
            untagged = text.indexOf('<') < 0 ? untagged + read : 0;
            if (size > limit || untagged > MEGABYTE) {
                throw Problem.invalid(
                        "file",
                        "unpacks to too much: the limits are 400 MB, 48 MB of shared text, 1 MB a cell, and "
                                + HIGHEST_RATIO + " times its own size");
            }
        }
        return size;
    }
}
