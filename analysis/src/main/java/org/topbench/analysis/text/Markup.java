package org.topbench.analysis.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Escapes text, so that a name from a user's file never becomes markup. */
public final class Markup {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\x{FFFE}\\x{FFFF}]");
  private static final Pattern MARKDOWN_SPECIALS = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#!]");
  private static final String LATEX_PLAIN_ESCAPES = "&%$#_{}";

  // Combining accents, and at the same places their commands.
  private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030A\u030C\u0327";
  private static final String ACCENT_COMMANDS = "`'^~\"rvc";

  /** The letters beyond ASCII that LaTeX's default font encoding can set. */
  private static final Pattern LATEX_LETTER =
      Pattern.compile("[ßæÆøØœŒłŁ]|[A-Za-z][" + ACCENTS + "]");

  private static final Map<Character, String> LATEX_COMMANDS =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('"', "\\texttt{\\char34}"),
          Map.entry('`', "\\textasciigrave{}"),
          // After a row's end, a bare bracket or star would be read as that command's argument.
          Map.entry('[', "{[}"),
          Map.entry(']', "{]}"),
          Map.entry('*', "{*}"),
          Map.entry('–', "\\textendash{}"),
          Map.entry('×', "$\\times$"),
          Map.entry('±', "$\\pm$"),
          Map.entry('α', "$\\alpha$"),
          Map.entry('β', "$\\beta$"),
          Map.entry('µ', "$\\mu$"));

  private Markup() {}

  /** Returns the text on one line, with control characters turned into spaces. */
  public static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  /** Escapes for HTML and XML, in content and in quoted attributes. */
  public static String html(String text) {
    return oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  public static String markdown(String text) {
    return MARKDOWN_SPECIALS.matcher(oneLine(text)).replaceAll("\\\\$0");
  }

  /** Escapes for pdflatex. A character that it cannot set is written as its code point. */
  public static String latex(String text) {
    return oneLine(text)
        .codePoints()
        .mapToObj(Markup::latex)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  private static String latex(int codePoint) {
    String character = Character.toString(codePoint);
    if (LATEX_PLAIN_ESCAPES.contains(character)) {
      return "\\" + character;
    }
    String command = LATEX_COMMANDS.get(character.charAt(0));
    if (command != null) {
      return command;
    }
    // Accents are written as commands, since pdflatex knows only some accented letters.
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    if (codePoint <= '~') {
      return character;
    }
    if (!LATEX_LETTER.matcher(parts).matches()) {
      return String.format(Locale.ROOT, "(U+%04X)", codePoint);
    }
    return parts.length() == 1
        ? character
        : "\\"
            + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1)))
            + "{"
            + parts.charAt(0)
            + "}";
  }
}
