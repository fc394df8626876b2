package org.topbench.analysis.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.tables.Table;
import org.topbench.analysis.text.Numbers;

/** Contenders on a scale of mean rank, with a bar over each group that no test tells apart. */
public final class CriticalDifferenceDiagram implements Chart {
  private static final int AXIS_Y = 52;
  private static final int BAR_SPACING = 8;
  private static final int ROW_HEIGHT = 21;
  private static final int WIDEST_NAME = 300;
  private static final int SCALE_WIDTH = 340;
  private static final int ARM = 44;
  private static final int TICK_LABEL_SPACE = 24;

  // Both from the best rank on.
  private final List<String> names;
  private final double[] ranks;

  private final List<int[]> groups = new ArrayList<>();

  /** Takes each contender's mean rank, and the corrected p-value of every pair. */
  public CriticalDifferenceDiagram(List<String> names, double[] ranks, double[][] pValues) {
    List<Integer> order =
        IntStream.range(0, ranks.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> ranks[i]))
            .toList();
    this.names = order.stream().map(names::get).toList();
    this.ranks = Arrays.stream(ranks).sorted().toArray();
    int covered = 0;
    for (int first = 0; first < ranks.length; first++) {
      int last = first;
      while (last + 1 < ranks.length
          && alike(pValues[order.get(last + 1)], order.subList(first, last + 1))) {
        last++;
      }
      if (last > first && last > covered) {
        groups.add(new int[] {first, last});
        covered = last;
      }
    }
  }

  private static boolean alike(double[] pValues, List<Integer> members) {
    return members.stream().allMatch(member -> pValues[member] >= PairedComparison.LEVEL);
  }

  @Override
  public Optional<Table> data() {
    Table table = new Table("", "").text("Configuration").number("Mean rank").text("Bars");
    for (int place = 0; place < ranks.length; place++) {
      int at = place;
      String bars =
          IntStream.range(0, groups.size())
              .filter(bar -> groups.get(bar)[0] <= at && at <= groups.get(bar)[1])
              .mapToObj(bar -> Integer.toString(bar + 1))
              .collect(Collectors.joining(" "));
      table.row(names.get(place), ranks[place], bars);
    }
    return Optional.of(table);
  }

  @Override
  public Drawing draw() {
    double widest = Math.min(WIDEST_NAME, Canvas.widest(names.stream()));
    return drawAt(Math.max(Frame.WIDTH, (int) (2 * (widest + ARM + 14)) + SCALE_WIDTH));
  }

  @Override
  public Drawing drawAt(int width) {
    Canvas canvas = new Canvas();
    int count = ranks.length;
    List<String> labels =
        names.stream()
            .map(n -> Canvas.shortened(n, Math.min(WIDEST_NAME, 0.4 * width - ARM - 14)))
            .toList();
    double side = Canvas.widest(labels.stream()) + ARM + 14;

    DoubleUnaryOperator x = rank -> side + (rank - 1) / (count - 1) * (width - 2 * side);
    scale(canvas, x, width);
    int rows = (count + 1) / 2;
    double firstRow = AXIS_Y + 28.0 + groups.size() * BAR_SPACING;
    for (int place = 0; place < count; place++) {

      boolean onLeft = place < rows;
      double y = firstRow + (onLeft ? place : count - 1 - place) * ROW_HEIGHT;
      double at = x.applyAsDouble(ranks[place]);
      double end = onLeft ? side - ARM : width - side + ARM;
      double anchor = onLeft ? Canvas.LEFT : Canvas.RIGHT;
      canvas.line(at, AXIS_Y, at, y, Palette.MUTED, 1);
      canvas.line(at, y, end, y, Palette.MUTED, 1);
      canvas.small(Numbers.fixed(ranks[place], 2), end, y - 7, anchor, Palette.INK);
      canvas.text(labels.get(place), end + (onLeft ? -6 : 6), y, 1 - anchor);
    }
    for (int group = 0; group < groups.size(); group++) {
      double y = AXIS_Y + 12.0 + group * BAR_SPACING;
      double from = x.applyAsDouble(ranks[groups.get(group)[0]]);
      double to = x.applyAsDouble(ranks[groups.get(group)[1]]);
      canvas.line(from - 4, y, to + 4, y, Palette.color(0), 4);
    }
    return canvas.finish(width, (int) firstRow + rows * ROW_HEIGHT);
  }

  private void scale(Canvas canvas, DoubleUnaryOperator x, int width) {
    int count = ranks.length;
    canvas.text("Mean rank (1 is best)", width / 2.0, 14, Canvas.CENTRE);
    canvas.line(x.applyAsDouble(1), AXIS_Y, x.applyAsDouble(count), AXIS_Y, Palette.INK, 1.2);
    int every = (int) Math.ceil(TICK_LABEL_SPACE / (x.applyAsDouble(2) - x.applyAsDouble(1)));
    for (int rank = 1; rank <= count; rank++) {
      double at = x.applyAsDouble(rank);
      canvas.line(at, AXIS_Y - 5, at, AXIS_Y, Palette.INK, 1.2);
      if ((rank - 1) % every == 0) {
        canvas.text(String.valueOf(rank), at, AXIS_Y - 15, Canvas.CENTRE);
      }
    }
  }
}
