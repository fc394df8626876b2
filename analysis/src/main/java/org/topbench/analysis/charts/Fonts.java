package org.topbench.analysis.charts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;

/** The figures' font. Servers and containers often lack what Java needs to draw any. */
public final class Fonts {
  private static final String HEADLESS = "java.awt.headless";

  /** Liberation Sans, which comes with PDFBox, so that a figure is the same on every machine. */
  private static final class Bundled {
    static final Font FONT = load();

    private static Font load() {
      try (InputStream file = open()) {
        return Font.createFont(Font.TRUETYPE_FONT, file);
      } catch (IOException | FontFormatException failure) {
        throw new IllegalStateException(failure);
      }
    }
  }

  private Fonts() {}

  static InputStream open() {
    return Objects.requireNonNull(
        Fonts.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
  }

  /** Returns the bundled font, or the machine's own for text in a script that it lacks. */
  static Font of(String text, int size) {
    return Bundled.FONT.canDisplayUpTo(text) < 0
        ? Bundled.FONT.deriveFont((float) size)
        : new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  /** Returns what to install, if no figure can be drawn here. */
  public static Optional<String> problem() {
    if (System.getProperty(HEADLESS) == null) {
      // A stale DISPLAY, as in a cluster job, would otherwise stop the graphics from starting.
      System.setProperty(HEADLESS, "true");
    }
    try {
      new Canvas().text("probe", 0, 0, Canvas.LEFT);
      return Optional.empty();
    } catch (OutOfMemoryError unrelated) {
      throw unrelated;
    } catch (RuntimeException | Error noFonts) {
      // The JDK throws something else for each part that can be missing, even a plain Error.
      return Optional.of(
          "No figure can be drawn, because Java finds no fonts. Install them with 'apt install"
              + " fontconfig libfreetype6 libharfbuzz0b fonts-dejavu-core', 'dnf install fontconfig"
              + " dejavu-sans-fonts' or 'apk add fontconfig ttf-dejavu'.");
    }
  }
}
