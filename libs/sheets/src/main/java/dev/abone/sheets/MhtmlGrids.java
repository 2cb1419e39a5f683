package dev.abone.sheets;

import dev.abone.values.input.Encodings;
import dev.abone.values.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.BodyDescriptor;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.jspecify.annotations.Nullable;

/** What Excel calls a single file web page. Each page in it is a sheet. */
final class MhtmlGrids {
    private static final int MOST_PARTS = 100;

    private MhtmlGrids() {}

    static List<Grid> of(byte[] file, @Nullable String encoding) {
        HeldCells cells = new HeldCells(file);
        List<Grid> grids = new ArrayList<>();
        MimeTokenStream parts =
                new MimeTokenStream(MimeConfig.custom().setMaxLineLen(-1).build());
        parts.parse(new ByteArrayInputStream(file));
        try {
            int count = 0;
            for (EntityState at = parts.getState(); at != EntityState.T_END_OF_STREAM; at = parts.next()) {
                if (at == EntityState.T_END_HEADER && ++count > MOST_PARTS) {
                    throw HeldCells.beyond(MOST_PARTS + " parts");
                }
                if (at == EntityState.T_BODY) {
                    BodyDescriptor part = parts.getBodyDescriptor();
                    if ("text/html".equals(part.getMimeType())) {
                        byte[] page = parts.getDecodedInputStream().readAllBytes();
                        grids.add(HtmlGrid.of(Encodings.ofMarkup(page, encoding, part.getCharset()), cells));
                    }
                }
            }
        } catch (IOException | MimeException e) {
            throw Problem.invalid("file", "is a damaged web page: open it in Excel and save it as .xlsx");
        }
        return grids;
    }
}
