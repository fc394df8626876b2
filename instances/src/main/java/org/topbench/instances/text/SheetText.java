package org.topbench.instances.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.csv.CSVFormat;
import org.topbench.solver.model.InvalidInputException;

/** A workbook's sheet as tab-separated text, whose lines are its rows. */
final class SheetText {
  /** Stands for a formula without a result, which must pass neither for a blank nor for 0. */
  static final String UNCALCULATED = "#UNCALCULATED! formula";

  private static final int MAX_ROWS = 1 << 20;
  private static final int LETTERS = 26;
  private static final int MAX_COLUMNS = 1 << 14;

  private final Workbook book;
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private final List<String> hidden = new ArrayList<>();
  private int line = 1;
  private long widest;

  SheetText(Workbook book) {
    this.book = book;
    // The mark says that this is UTF-8, whatever --encoding says of other files.
    text.writeBytes("\uFEFF".getBytes(StandardCharsets.UTF_8));
  }

  /** Takes the row that has just opened. */
  void add(XMLStreamReader row) throws XMLStreamException {
    String stated = XmlParts.attribute(row, "r");
    int number = stated.isEmpty() ? line : Integer.parseInt(stated);
    boolean isHidden = XmlParts.flag(row, "hidden");
    if (Math.max(line, number) > MAX_ROWS) {
      throw new InvalidInputException("the sheet is past the limit of " + MAX_ROWS + " rows");
    }
    for (; line < number; line++) {
      text.write('\n');
    }
    List<String> cells = new ArrayList<>();
    XmlParts.inside(
        row,
        (element, cell) -> {
          if (element.equals("c")) {
            int skipped = column(XmlParts.attribute(cell, "r"), cells.size()) - cells.size();
            cells.addAll(Collections.nCopies(skipped, ""));
            cells.add(spelled(cell));
          }
        });
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    widest = Math.max(widest, filled.size());
    if (isHidden && !filled.isEmpty()) {
      hidden.add(line + " (" + Words.quote(filled.get(0)) + ")");
    }
    append(cells);
  }

  /** Returns the position of a cell such as "AB7", from 0. */
  private static int column(String reference, int next) {
    int number = 0;
    for (char letter : reference.toUpperCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetter(letter) && number <= MAX_COLUMNS) {
        number = number * LETTERS + letter - 'A' + 1;
      }
    }
    if (Math.max(number, next) > MAX_COLUMNS) {
      throw XmlParts.cellPastLimit();
    }
    return number == 0 ? next : number - 1;
  }

  private String spelled(XMLStreamReader cell) throws XMLStreamException {
    String type = XmlParts.attribute(cell, "t");
    String style = XmlParts.attribute(cell, "s");
    Map<String, String> content = new HashMap<>();
    XmlParts.inside(
        cell,
        (element, xml) -> {
          if (element.equals("is")) {
            content.put("v", XmlParts.richText(xml));
          } else if (element.equals("v") || element.equals("f")) {
            content.put(element, xml.getElementText());
          }
        });
    String value = Words.clean(content.getOrDefault("v", ""));
    // Programs that write formulas save nothing or 0 for them, and ask to have them calculated.
    boolean unsaved =
        book.awaitsCalculation() ? value.matches("0?") : value.isEmpty() && !type.equals("str");
    return content.containsKey("f") && unsaved
        ? UNCALCULATED
        : value.isEmpty() ? "" : book.spell(value, type, style);
  }

  private void append(List<String> cells) {
    if (cells.stream().mapToLong(String::length).sum() > RowLimit.MAX_CHARS) {
      throw new InvalidInputException(
          "a row is past the limit of " + RowLimit.MAX_CHARS + " characters");
    }
    byte[] bytes = (CSVFormat.TDF.format(cells.toArray()) + "\n").getBytes(StandardCharsets.UTF_8);
    if (text.size() + bytes.length > TextFile.MAX_BYTES / 2) {
      throw XmlParts.tooLarge();
    }
    text.writeBytes(bytes);
    line++;
  }

  /** A sheet of one column holds notes. */
  boolean isTable() {
    return widest > 1;
  }

  TextFile toFile(Function<byte[], TextFile> maker) {
    TextFile file = maker.apply(text.toByteArray());
    if (!hidden.isEmpty()) {
      file.warn(
          "a hidden row counts like any other, so delete it to leave it out: row "
              + Words.list(hidden));
    }
    return file;
  }
}
