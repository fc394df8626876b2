package org.topbench.analysis.page;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a report says, before it is written: warnings and answers first, the rest on demand. */
public final class Page {
  private static final int LONGEST_FILE_NAME = 60;

  private static final int MOST_ANSWERS = 4;

  /** What opens the page: a question, a sentence, its figure's panels, and where more is said. */
  record Answer(String question, String sentence, List<Figure> panels, Chapter chapter) {}

  /** A sentence, and the chapter that holds its evidence. */
  record Finding(String sentence, Chapter chapter) {}

  private final String title;
  private final String subtitle;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Question, Answer> answers = new EnumMap<>(Question.class);
  private final List<Finding> findings = new ArrayList<>();
  private final List<Chapter> chapters = new ArrayList<>();
  private final Set<String> fileNames = new HashSet<>();

  public Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** Appends a chapter. One that stays empty is not shown. */
  public Chapter chapter(String heading) {
    Chapter chapter = new Chapter(this, heading);
    chapters.add(chapter);
    return chapter;
  }

  /** Adds something that the reader must know before trusting the findings. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<String> findings() {
    return findings.stream().map(Finding::sentence).toList();
  }

  /** Returns each question with its answer. */
  public List<String> answers() {
    return leadingAnswers().stream()
        .map(answer -> answer.question() + " " + answer.sentence())
        .toList();
  }

  List<Answer> leadingAnswers() {
    // The questions before that of speed are a run's whole purpose, and the rest only yardsticks.
    boolean single = answers.keySet().stream().anyMatch(each -> each.compareTo(Question.SPEED) < 0);
    return answers.values().stream().limit(single ? 1 : MOST_ANSWERS).toList();
  }

  /** The first answer to a question stands. */
  void add(Question question, Answer answer) {
    answers.putIfAbsent(question, answer);
  }

  void add(Finding finding) {
    findings.add(finding);
  }

  String title() {
    return title;
  }

  String subtitle() {
    return subtitle;
  }

  List<Finding> linkedFindings() {
    return findings;
  }

  List<Chapter> chapters() {
    return chapters.stream().filter(chapter -> !chapter.blocks().isEmpty()).toList();
  }

  /** Returns a new path in the report's folder, without an extension, that is safe everywhere. */
  String fileName(String folder, String wanted) {
    String safe = wanted.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String base =
        folder
            + "/"
            + safe.substring(0, Math.min(safe.length(), LONGEST_FILE_NAME)).replaceAll("^-|-$", "");
    String name = base;
    for (int copy = 2; !fileNames.add(name); copy++) {
      name = base + "-" + copy;
    }
    return name;
  }
}
