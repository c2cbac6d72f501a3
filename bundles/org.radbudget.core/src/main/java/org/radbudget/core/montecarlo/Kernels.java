package org.radbudget.core.montecarlo;

import org.radbudget.core.graph.Operation;

/** Operations on blocks. The common ones have a loop of their own, which the JIT can vectorise. */
final class Kernels {
  private Kernels() {}

  static void apply(Operation operation, double[] a, double[] b, double[] out) {
    switch (operation) {
      case ADD -> add(a, b, out);
      case SUBTRACT -> subtract(a, b, out);
      case MULTIPLY -> multiply(a, b, out);
      case DIVIDE -> divide(a, b, out);
      case EXP -> exp(a, out);
      default -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = operation.apply(a[i], b[i]);
        }
      }
    }
  }

  private static void add(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] + b[i];
    }
  }

  private static void subtract(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void divide(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] / b[i];
    }
  }

  private static void exp(double[] a, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.exp(a[i]);
    }
  }
}
