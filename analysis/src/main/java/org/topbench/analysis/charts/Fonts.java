package org.topbench.analysis.charts;

import java.util.Optional;

/** Finds out whether text can be drawn. Servers and containers often have no fonts. */
public final class Fonts {
  private static final String HEADLESS = "java.awt.headless";

  private Fonts() {}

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
