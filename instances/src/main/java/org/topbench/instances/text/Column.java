package org.topbench.instances.text;

import java.util.List;
import java.util.stream.Stream;

/** A column that a table is searched for. Case, spacing and units in a heading do not matter. */
public final class Column {
  private final String name;
  private final List<String> synonyms;
  private final List<String> keys;
  private final boolean required;

  private Column(String name, String[] synonyms, boolean required) {
    this.name = name;
    this.synonyms = List.of(synonyms);
    this.keys = Stream.concat(Stream.of(name), Stream.of(synonyms)).map(Words::key).toList();
    this.required = required;
  }

  /**
   * Declares a column that must be there. Of several matching headings, the earliest listed wins.
   */
  public static Column required(String name, String... synonyms) {
    return new Column(name, synonyms, true);
  }

  public static Column optional(String name, String... synonyms) {
    return new Column(name, synonyms, false);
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
