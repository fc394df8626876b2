package org.topbench.solver.routes;

import java.util.Arrays;

/** A k-d tree of customers, held implicitly: the middle of each range of an array splits it. */
final class KdTree {
  private static final int LEAF_SIZE = 8;

  private final double[][] axes;
  private final int[] nodes;
  private final int[] order;
  private final int[] splitAxis;

  /** Takes each axis by node, and the nodes of the customers. */
  KdTree(double[][] nodeAxes, int[] nodes) {
    this.nodes = nodes;
    axes = new double[nodeAxes.length][nodes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      for (int customer = 0; customer < nodes.length; customer++) {
        axes[axis][customer] = nodeAxes[axis][nodes[customer]];
      }
    }
    order = new int[nodes.length];
    for (int customer = 0; customer < order.length; customer++) {
      order[customer] = customer;
    }
    splitAxis = new int[order.length];
    split(0, order.length);
  }

  /** Returns the nodes in an order in which near ones mostly stand together. */
  int[] inOrder() {
    return Arrays.stream(order).map(customer -> nodes[customer]).toArray();
  }

  private void split(int from, int to) {
    if (to - from > LEAF_SIZE) {
      int middle = (from + to) >>> 1;
      splitAxis[middle] = widestAxis(from, to);
      select(axes[splitAxis[middle]], from, to - 1, middle);
      split(from, middle);
      split(middle + 1, to);
    }
  }

  private int widestAxis(int from, int to) {
    int widest = 0;
    double widestSpan = 0;
    for (int axis = 0; axis < axes.length; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        low = Math.min(low, axes[axis][order[k]]);
        high = Math.max(high, axes[axis][order[k]]);
      }
      if (high - low > widestSpan) {
        widestSpan = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection: puts the customer of this rank in its place, with the lesser before it. */
  private void select(double[] key, int first, int last, int rank) {
    while (first < last) {
      double pivot = key[order[rank]];
      int left = first;
      int right = last;
      while (left <= right) {
        while (key[order[left]] < pivot) {
          left++;
        }
        while (key[order[right]] > pivot) {
          right--;
        }
        if (left <= right) {
          int held = order[left];
          order[left++] = order[right];
          order[right--] = held;
        }
      }
      first = right < rank ? left : first;
      last = rank < left ? right : last;
    }
  }

  void offerNearest(int customer, Shortlist shortlist) {
    descend(customer, 0, order.length, shortlist);
  }

  private void descend(int customer, int from, int to, Shortlist shortlist) {
    if (to - from <= LEAF_SIZE) {
      for (int k = from; k < to; k++) {
        offer(customer, order[k], shortlist);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double[] axis = axes[splitAxis[middle]];
    double offset = axis[customer] - axis[order[middle]];
    boolean below = offset < 0;
    descend(customer, below ? from : middle + 1, below ? middle : to, shortlist);
    // Everything on the far side is at least as distant as the splitting plane.
    if (offset * offset < shortlist.cutoff()) {
      offer(customer, order[middle], shortlist);
      descend(customer, below ? middle + 1 : from, below ? to : middle, shortlist);
    }
  }

  private void offer(int customer, int other, Shortlist shortlist) {
    if (other != customer) {
      double squared = 0;
      for (double[] axis : axes) {
        squared += (axis[customer] - axis[other]) * (axis[customer] - axis[other]);
      }
      shortlist.offer(other, squared);
    }
  }
}
