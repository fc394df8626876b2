package org.topbench.instances.text;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.topbench.solver.model.InvalidInputException;

/** An .xlsx workbook: its sheets, and the texts and formats that their cells refer to. */
final class Workbook {
  private final XmlParts parts;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private LocalDate epoch = LocalDate.of(1899, 12, 30);
  private boolean awaitsCalculation;

  private record Sheet(String title, boolean visible, String part) {}

  private record Link(String type, String part) {}

  private Workbook(XmlParts parts) throws IOException, XMLStreamException {
    this.parts = parts;
    String main = linked(links(""), "officeDocument").orElse("xl/workbook.xml");
    Map<String, Link> links = links(main);
    parts.read(
        main,
        (element, xml) -> {
          if (element.equals("sheet")) {
            Link link = Objects.requireNonNull(links.get(XmlParts.attribute(xml, "id")));
            sheets.add(
                new Sheet(
                    XmlParts.attribute(xml, "name"),
                    XmlParts.attribute(xml, "state").matches("|visible"),
                    link.part));
          }
          awaitsCalculation |= XmlParts.flag(xml, "fullCalcOnLoad");
          epoch = XmlParts.flag(xml, "date1904") ? LocalDate.of(1904, 1, 1) : epoch;
        });
    for (String part : linked(links, "sharedStrings").stream().toList()) {
      parts.read(
          part,
          (element, xml) -> {
            if (element.equals("si")) {
              texts.add(Words.clean(XmlParts.richText(xml)));
            }
          });
    }
    for (String part : linked(links, "styles").stream().toList()) {
      readStyles(part);
    }
  }

  static boolean isZip(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  /**
   * Returns the sheet that is wanted, or else the first that {@code suits}, or else the first with
   * a table.
   */
  static TextFile sheet(
      String name,
      byte[] bytes,
      Optional<String> wanted,
      Function<byte[], TextFile> maker,
      Predicate<TextFile> suits) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      return new Workbook(new XmlParts(zip)).choose(wanted, maker, suits);
    } catch (InvalidInputException clear) {
      throw new InvalidInputException(name + ": " + clear.getMessage(), clear);
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      throw new InvalidInputException(
          name + ": the workbook is damaged or cut short; save it again, or save the sheet as CSV",
          damaged);
    }
  }

  /** Returns the parts that a part refers to, by their ids. */
  private Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Link> links = new LinkedHashMap<>();
    parts.read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        (element, xml) -> {
          String target = XmlParts.attribute(xml, "Target");
          links.put(
              XmlParts.attribute(xml, "Id"),
              new Link(
                  XmlParts.attribute(xml, "Type"),
                  target.startsWith("/") ? target.substring(1) : folder + target));
        });
    return links;
  }

  private static Optional<String> linked(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type.endsWith("/" + type))
        .map(Link::part)
        .findFirst();
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<String, CellFormat> formats = new HashMap<>();
    parts.read(
        part,
        (list, xml) -> {
          if (list.equals("numFmts") || list.equals("cellXfs")) {
            XmlParts.inside(
                xml,
                (element, entry) -> {
                  String id = XmlParts.attribute(entry, "numFmtId");
                  if (element.equals("numFmt")) {
                    formats.put(id, CellFormat.of(XmlParts.attribute(entry, "formatCode")));
                  } else if (element.equals("xf")) {
                    styles.add(formats.computeIfAbsent(id, CellFormat::builtIn));
                  }
                });
          }
        });
  }

  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** Writes the saved value of a cell of this type and style as it would be typed. */
  String spell(String value, String type, String style) {
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    return switch (type) {
      case "s" -> texts.get(Integer.parseInt(value));
      case "b" -> Boolean.toString(value.equals("1") || value.equals("true"));
      case "d" -> CellFormat.spellIso(value);
      case "", "n" ->
          (index < styles.size() ? styles.get(index) : CellFormat.NUMBER)
              .spell(Double.parseDouble(value), epoch);
      default -> value;
    };
  }

  private TextFile choose(
      Optional<String> wanted, Function<byte[], TextFile> maker, Predicate<TextFile> suits)
      throws IOException, XMLStreamException {
    Optional<TextFile> first = Optional.empty();
    Set<String> read = new HashSet<>();
    for (Sheet sheet : sheets) {
      boolean eligible =
          wanted
              .map(title -> Words.caseless(title).equals(Words.caseless(sheet.title)))
              .orElse(sheet.visible);
      if (!eligible || !read.add(sheet.part)) {
        continue;
      }
      SheetText text = text(sheet);
      if (text.isTable() || wanted.isPresent() || sheets.size() == 1) {
        TextFile file = text.toFile(maker);
        tellOfOthers(file, sheet, wanted.isPresent());
        if (suits.test(file)) {
          return file;
        }
        first = first.or(() -> Optional.of(file));
      }
    }
    return first.orElseThrow(
        () ->
            new InvalidInputException(
                wanted
                        .map(title -> "there is no sheet " + Words.quote(title))
                        .orElse("no sheet has a table")
                    + ("; the sheets are " + titles(sheets.stream()))));
  }

  private SheetText text(Sheet sheet) throws IOException, XMLStreamException {
    SheetText text = new SheetText(this);
    parts.read(
        sheet.part,
        (element, xml) -> {
          if (element.equals("row")) {
            text.add(xml);
          }
        });
    return text;
  }

  private void tellOfOthers(TextFile file, Sheet sheet, boolean wanted) {
    if (sheets.size() > 1) {
      Consumer<String> tell = wanted ? file::note : file::warn;
      tell.accept(
          "read the sheet "
              + Words.quote(sheet.title)
              + ", and ignored "
              + titles(sheets.stream().filter(other -> !other.equals(sheet))));
    }
  }

  private static String titles(Stream<Sheet> sheets) {
    return Words.list(sheets.map(sheet -> Words.quote(sheet.title)).toList());
  }
}
