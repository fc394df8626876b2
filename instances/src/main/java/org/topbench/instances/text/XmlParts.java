package org.topbench.instances.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.topbench.solver.model.InvalidInputException;

/** The XML parts of a workbook's zip, read as streams and within limits. */
final class XmlParts {
  private static final int MAX_PARTS = 10_000;
  private static final int CHUNK_BYTES = 1 << 16;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final ZipFile zip;

  /** Hears of each element as it opens, and may read on into it. */
  interface Visitor {
    void visit(String element, XMLStreamReader xml) throws XMLStreamException;
  }

  /** Counts what really unpacks, since the sizes that a zip states may be false. */
  XmlParts(ZipFile zip) throws IOException {
    this.zip = zip;
    List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
    if (zip.getEntry("[Content_Types].xml") == null || parts.size() > MAX_PARTS) {
      throw new InvalidInputException(
          "this zip is no .xlsx workbook; unpack it, or save the sheet as CSV");
    }
    long left = TextFile.MAX_BYTES;
    for (ZipArchiveEntry part : parts) {
      try (InputStream input = zip.getInputStream(part)) {
        left -= scan(input, part.getName().endsWith(".xml"), left);
      }
    }
  }

  private static long scan(InputStream part, boolean xml, long limit) throws IOException {
    long size = 0;
    long sinceTag = 0;
    for (byte[] chunk = part.readNBytes(CHUNK_BYTES);
        chunk.length > 0;
        chunk = part.readNBytes(CHUNK_BYTES)) {
      size += chunk.length;
      if (size > limit) {
        throw tooLarge();
      }
      sinceTag =
          new String(chunk, StandardCharsets.ISO_8859_1).contains("<")
              ? 0
              : sinceTag + chunk.length;
      if (xml && sinceTag > RowLimit.MAX_CHARS) {
        throw cellPastLimit();
      }
    }
    return size;
  }

  static InvalidInputException tooLarge() {
    return new InvalidInputException(
        "the workbook unpacks past the limit of " + (TextFile.MAX_BYTES >> 20) + " MB");
  }

  static InvalidInputException cellPastLimit() {
    return new InvalidInputException("a cell is past the limit of what a sheet can hold");
  }

  void read(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new NoSuchFileException(part);
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream input = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(input);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(xml.getLocalName(), xml);
        }
      }
    }
  }

  /** Visits what lies inside the element that has just opened. */
  static void inside(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
    String parent = xml.getLocalName();
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(parent)) {
      if (xml.isStartElement()) {
        visitor.visit(xml.getLocalName(), xml);
      }
    }
  }

  /** Returns the runs of a text as one, without its phonetic guides. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    inside(
        xml,
        (element, run) -> {
          if (element.equals("t")) {
            text.append(run.getElementText());
          } else if (element.equals("rPh")) {
            inside(run, (skipped, guide) -> {});
          }
        });
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Returns an attribute in any namespace, which is empty if it is absent. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  static boolean flag(XMLStreamReader xml, String name) {
    return attribute(xml, name).equals("1") || attribute(xml, name).equals("true");
  }
}
