package org.topbench.instances.formats;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.Line;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;

/** TSPLIB's syntax, which OPLib and VRPLIB share: keywords, then sections. */
public final class TsplibFile {
  private static final Pattern KEYWORD =
      Pattern.compile("([A-Za-z_]{1,40}) ?:(.*)|(?i)([a-z_]{1,40}_SECTION|EOF)");
  private static final Pattern SPACE = Pattern.compile(" ");
  private static final int MAX_KEYWORDS = 100;

  private final TextFile file;
  private final Map<String, Line> keywords = new LinkedHashMap<>();
  private final Set<String> asked = new HashSet<>();
  private final NumberReader numbers;

  /** Reads the keywords, and notes which sections there are. */
  public TsplibFile(TextFile file) {
    this.file = file;
    this.numbers =
        new NumberReader(
            file,
            true,
            note -> eachRow((section, row) -> row.values().forEach(v -> note.accept(v, 0))));
    for (Line line : file.lines()) {
      Matcher keyword = KEYWORD.matcher(line.text());
      if (keyword.matches()) {
        String name = nameOf(keyword);
        Line value =
            new Line(line.number(), keyword.group(2) == null ? "" : keyword.group(2).strip());
        if (keywords.put(name, value) != null && !name.equals("COMMENT")) {
          throw file.fault(line.number(), name + " appears twice");
        }
        if (keywords.size() > MAX_KEYWORDS) {
          throw file.fault(line.number(), "there are more keywords than TSPLIB has");
        }
      }
    }
  }

  static boolean recognises(List<Line> opening) {
    return opening.stream()
        .map(line -> KEYWORD.matcher(line.text()))
        .filter(Matcher::matches)
        .map(TsplibFile::nameOf)
        .anyMatch(name -> name.equals("DIMENSION") || name.endsWith("_SECTION"));
  }

  private static String nameOf(Matcher keyword) {
    return (keyword.group(1) == null ? keyword.group(3) : keyword.group(1))
        .toUpperCase(Locale.ROOT);
  }

  /** Returns a keyword's value, which is empty for a section, and its line. */
  public Optional<Line> find(String keyword) {
    asked.add(keyword);
    return Optional.ofNullable(keywords.get(keyword));
  }

  /** Returns the keywords with a value that no one has asked for. */
  List<String> unread() {
    return keywords.keySet().stream()
        .filter(name -> !asked.contains(name) && !name.endsWith("_SECTION"))
        .toList();
  }

  public Line require(String keyword) {
    return find(keyword).orElseThrow(() -> file.fault(keyword + " is missing"));
  }

  public Optional<Double> amount(String keyword) {
    return find(keyword).map(line -> numbers.amount(line.text(), 0, line.number(), keyword));
  }

  public NumberReader numbers() {
    return numbers;
  }

  /** Hands over each row of data with the name of its section. */
  public void eachRow(BiConsumer<String, Cells> action) {
    String section = "";
    for (Line line : file.lines()) {
      Matcher keyword = KEYWORD.matcher(line.text());
      if (keyword.matches()) {
        section = nameOf(keyword);
      } else if (section.endsWith("_SECTION")) {
        action.accept(section, new Cells(line.number(), List.of(SPACE.split(line.text()))));
      }
    }
  }
}
