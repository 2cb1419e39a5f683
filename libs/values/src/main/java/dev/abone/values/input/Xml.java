package dev.abone.values.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.values.problem.Problem;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML that comes from outside. A DOCTYPE is refused, so no entity is expanded and nothing is fetched. */
public final class Xml {
    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w-]+)");
    private static final String MALFORMED = "The file is not well-formed XML without a DOCTYPE";
    private static final int MOST_DEPTH = 100;
    /** The parser's code for it, which is the same in every language. */
    private static final String TOO_DEEP = "JAXP00010006";

    private Xml() {}

    public static Element parse(byte[] file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(MOST_DEPTH));
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(decoded(file).strip())))
                    .getDocumentElement();
        } catch (SAXParseException e) {
            String fault = String.valueOf(e.getMessage()).contains(TOO_DEEP)
                    ? "The file nests XML elements more than " + MOST_DEPTH + " deep"
                    : MALFORMED;
            throw Problem.unreadable(
                    fault + ": see line " + e.getLineNumber() + ", column " + e.getColumnNumber() + ".");
        } catch (SAXException e) {
            // The parser gives no place for a DOCTYPE inside an element.
            throw Problem.unreadable(MALFORMED + ".");
        } catch (IOException | ParserConfigurationException e) {
            throw new IllegalStateException("The XML parser cannot be set up", e);
        }
    }

    /** The elements of that name at any depth, in any namespace. */
    public static List<Element> all(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    /** The elements at a path of children, such as {@code Acct/Id}, in any namespace. */
    public static List<Element> at(Element parent, String path) {
        Stream<Element> found = Stream.of(parent);
        for (String name : path.split("/", -1)) {
            found = found.flatMap(element ->
                            Stream.iterate(element.getFirstChild(), Objects::nonNull, org.w3c.dom.Node::getNextSibling))
                    .filter(node -> node instanceof Element && name.equals(node.getLocalName()))
                    .map(Element.class::cast);
        }
        return found.toList();
    }

    /** Empty where there is no such element. */
    public static String text(Element parent, String name) {
        return all(parent, name).stream()
                .findFirst()
                .map(element -> element.getTextContent().strip())
                .orElse("");
    }

    /** An editor that saves a file in another encoding leaves its declaration as it was, so the bytes are believed first. */
    private static String decoded(byte[] file) {
        if (file.length > 1 && (file[0] == 0 || file[1] == 0 || (file[0] & 0xfe) == 0xfe)) {
            boolean bigEndian = file[0] == 0 || file[0] == (byte) 0xfe;
            return new String(file, bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                    .replace("\ufeff", "");
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(file)).toString().replace("\ufeff", "");
        } catch (CharacterCodingException e) {
            Matcher declared =
                    DECLARED.matcher(new String(file, 0, Math.min(200, file.length), StandardCharsets.ISO_8859_1));
            boolean usable = declared.find()
                    && Character.isLetter(declared.group(1).charAt(0))
                    && Charset.isSupported(declared.group(1))
                    && !declared.group(1).regionMatches(true, 0, "utf", 0, 3);
            return new String(file, Charset.forName(usable ? declared.group(1) : "windows-1254"));
        }
    }
}
