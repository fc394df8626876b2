package org.topbench.solver.learning.times;

import java.util.List;

/**
 * The multiples of their nominal times that travel and service take.
 *
 * @param travel that of legs
 * @param service that of services
 */
public record Delays(double travel, double service) {
  private static final double LEAST = 0.05;

  /** The weight, in typical spans, of the presumption that both are delayed alike. */
  private static final double RIDGE = 0.25;

  /** What a log shows: the time from one start of service to the next arrival. */
  public record Span(int from, int to, double travel, double service, double start, double time) {
    public double nominal() {
      return travel + service;
    }
  }

  /** Fits both by least squares. Where the spans cannot part them, they come out alike. */
  static Delays of(List<Span> spans) {
    double nominal = spans.stream().mapToDouble(Span::nominal).sum();
    double common = spans.stream().mapToDouble(Span::time).sum() / nominal;
    double travelSquares = RIDGE * nominal / spans.size();
    double serviceSquares = travelSquares;
    double products = 0;
    double travelErrors = 0;
    double serviceErrors = 0;
    for (Span span : spans) {
      double error = span.time / span.nominal() - common;
      travelSquares += span.travel * span.travel / span.nominal();
      serviceSquares += span.service * span.service / span.nominal();
      products += span.travel * span.service / span.nominal();
      travelErrors += span.travel * error;
      serviceErrors += span.service * error;
    }
    double determinant = travelSquares * serviceSquares - products * products;
    double travel = (serviceSquares * travelErrors - products * serviceErrors) / determinant;
    double service = (travelSquares * serviceErrors - products * travelErrors) / determinant;
    return new Delays(Math.max(LEAST, common + travel), Math.max(LEAST, common + service));
  }
}
