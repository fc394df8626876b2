package org.topbench.instances.text;

import java.util.List;
import java.util.stream.Stream;

/** A column that a table is searched for. Case, spacing and units in a heading do not matter. */
public final class Column {
  private final String name;
  private final List<String> synonyms;
  private final List<String> keys;
  private final boolean required;
  private final boolean measured;

  private Column(String name, String[] synonyms, boolean required, boolean measured) {
    this.measured = measured;
    this.name = name;
    this.synonyms = List.of(synonyms);
    this.keys = Stream.concat(Stream.of(name), Stream.of(synonyms)).map(Words::key).toList();
    this.required = required;
  }

  /**
   * Declares a column that must be there. Of several matching headings, the earliest listed wins.
   */
  public static Column required(String name, String... synonyms) {
    return new Column(name, synonyms, true, false);
  }

  public static Column optional(String name, String... synonyms) {
    return new Column(name, synonyms, false, false);
  }

  /** Returns this column as one whose heading may end in a unit, as "duration_min" does. */
  public Column measured() {
    return new Column(name, synonyms.toArray(String[]::new), required, true);
  }

  boolean isMeasured() {
    return measured;
  }

  /** Returns the advice that ends every refusal about this column. */
  public String advice() {
    return "give --column " + name + "=HEADING";
  }

  public String name() {
    return name;
  }

  List<String> synonyms() {
    return synonyms;
  }

  List<String> keys() {
    return keys;
  }

  boolean isRequired() {
    return required;
  }
}
