package dev.abone.invoice.features.ubl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import net.sf.saxon.TransformerFactoryImpl;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** The tax office's own XSDs and Schematron for UBL-TR. */
final class TaxOffice {
    private static final Pattern FAILED =
            Pattern.compile("<svrl:failed-assert.*?<svrl:text>(.*?)</svrl:text>", Pattern.DOTALL);

    private static final Path FOLDER =
            Path.of("../../shared/data/ubl-tr").toAbsolutePath().normalize();

    private static TaxOffice compiledOnce;

    private final TransformerFactoryImpl saxon = new TransformerFactoryImpl();
    private final Map<String, Templates> rules = new HashMap<>();
    private final javax.xml.validation.Schema schema;

    private TaxOffice() throws Exception {
        schema = SchemaFactory.newDefaultInstance()
                .newSchema(FOLDER.resolve("xsd/maindoc/UBL-Invoice-2.1.xsd").toFile());
        for (String type : List.of("efatura", "earchive")) {
            rules.put(type, compiled(type));
        }
    }

    static boolean isAtHand() {
        return Files.isDirectory(FOLDER);
    }

    static synchronized TaxOffice get() throws Exception {
        if (compiledOnce == null) {
            compiledOnce = new TaxOffice();
        }
        return compiledOnce;
    }

    List<String> faults(byte[] xml) throws IOException, TransformerException {
        try {
            schema.newValidator().validate(new StreamSource(new ByteArrayInputStream(xml)));
        } catch (SAXException fault) {
            return List.of(fault.getMessage());
        }
        StringWriter report = new StringWriter();
        rules.get(new String(xml, UTF_8).contains(">EARSIVFATURA<") ? "earchive" : "efatura")
                .newTransformer()
                .transform(new StreamSource(new ByteArrayInputStream(xml)), new StreamResult(report));
        return FAILED.matcher(report.toString())
                .results()
                .map(failed -> failed.group(1))
                .toList();
    }

    /** The file names no query language, though it uses XPath 2, and picks its kind of document by a variable. */
    private Templates compiled(String type) throws Exception {
        File main = FOLDER.resolve("schematron/UBL-TR_Main_Schematron.xml").toFile();
        Document schematron = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(main);
        schematron.getDocumentElement().setAttribute("queryBinding", "xslt2");
        ((org.w3c.dom.Element) schematron.getElementsByTagName("let").item(0)).setAttribute("value", "'" + type + "'");
        Source pipeline = new StreamSource(
                getClass().getResource("/xslt/2.0/pipeline-for-svrl.xsl").toString());
        StringWriter stylesheet = new StringWriter();
        saxon.newTransformer(pipeline)
                .transform(new DOMSource(schematron, main.toURI().toString()), new StreamResult(stylesheet));
        return saxon.newTemplates(new StreamSource(new StringReader(stylesheet.toString())));
    }
}
