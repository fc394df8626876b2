package org.topbench.solver.routes;

public final class P {
  public static double g(String n, double d) {
    String s = System.getProperty(n);
    return s == null ? d : Double.parseDouble(s);
  }
}
