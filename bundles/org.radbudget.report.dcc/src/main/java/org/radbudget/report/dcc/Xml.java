package org.radbudget.report.dcc;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.report.Printable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Builds the certificate's tree. Names are in the DCC's namespace unless they begin with si:. */
final class Xml {
  private static final String DCC = "https://ptb.de/dcc";
  private static final String SI = "https://ptb.de/si";

  private final Document document;
  private final Locale locale;
  private Element open;

  Xml(Locale wanted) {
    locale = Locale.forLanguageTag(message("language").text(wanted));
    try {
      document = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    document.setXmlStandalone(true);
    open = document.createElementNS(DCC, "dcc:digitalCalibrationCertificate");
    open.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:si", SI);
    open.setAttribute("schemaVersion", "3.3.0");
    document.appendChild(open);
  }

  static Message message(String key, Object... arguments) {
    return Labels.of(Xml.class).message(key, arguments);
  }

  /** The language that the texts are really in. */
  Locale locale() {
    return locale;
  }

  /** Adds nested elements, written as {@code a/b/c}, and fills the innermost. */
  void in(String path, Runnable content) {
    Element outer = open;
    for (String name : path.split("/", -1)) {
      boolean si = name.startsWith("si:");
      Element element = document.createElementNS(si ? SI : DCC, si ? name : "dcc:" + name);
      open.appendChild(element);
      open = element;
    }
    content.run();
    open = outer;
  }

  /** Adds an element that holds one line of text, unless there is none. */
  void value(String path, String text) {
    String line = Printable.line(text).strip();
    if (!line.isEmpty()) {
      in(path, () -> open.setTextContent(line));
    }
  }

  /** Adds a text in the certificate's language. */
  void text(String path, Message text) {
    in(path, () -> content(text));
  }

  /** Adds one paragraph of a text. */
  void content(Message text) {
    in(
        "content",
        () -> {
          open.setAttribute("lang", locale.getLanguage());
          open.setTextContent(Printable.lines(text.text(locale)).strip());
        });
  }

  /** Adds a text that the user typed, whose language is not known, unless there is none. */
  void typed(String path, String text) {
    if (!text.isBlank()) {
      in(path + "/content", () -> open.setTextContent(Printable.lines(text).strip()));
    }
  }

  void writeTo(OutputStream out) throws IOException {
    try {
      Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
      transformer.setOutputProperty(OutputKeys.INDENT, "yes");
      transformer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
      transformer.setOutputProperty("http://www.oracle.com/xml/is-standalone", "yes");
      transformer.transform(new DOMSource(document), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IOException(e);
    }
    out.flush();
  }
}
