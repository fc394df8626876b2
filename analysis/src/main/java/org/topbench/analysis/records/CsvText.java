package org.topbench.analysis.records;

/** Keeps a text cell from being read as a formula. Numbers are written unguarded. */
public final class CsvText {
  /** The apostrophe is among these so that guarding can be undone. */
  private static final String RISKY_STARTS = "=+-@\t\r'";

  private CsvText() {}

  /** Puts an apostrophe before text that a spreadsheet would evaluate. */
  public static String guard(String text) {
    return isRisky(text, 0) ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && isRisky(cell, 1) ? cell.substring(1) : cell;
  }

  private static boolean isRisky(String text, int index) {
    return index < text.length() && RISKY_STARTS.indexOf(text.charAt(index)) >= 0;
  }
}
