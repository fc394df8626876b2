package org.topbench.analysis.page;

import org.topbench.analysis.charts.Chart;

/**
 * A chart with its words.
 *
 * @param name the name of its files
 * @param scope the runs that it shows, which is drawn into it so that it holds apart from the page
 * @param caption how to read it
 */
public record Figure(String name, String scope, String caption, Chart chart) {
  Figure named(String file) {
    return new Figure(file, scope, caption, chart);
  }
}
