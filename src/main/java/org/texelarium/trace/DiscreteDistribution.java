package org.texelarium.trace;

/** Samples from a list in proportion to its weights. */
final class DiscreteDistribution {
  private final double[] sums;

  DiscreteDistribution(double[] weights) {
    sums = new double[weights.length + 1];
    for (int i = 0; i < weights.length; i++) {
      sums[i + 1] = sums[i] + weights[i];
    }
  }

  double total() {
    return sums[sums.length - 1];
  }

  /** The entry that a number from 0 to 1 falls on. */
  int draw(double random) {
    double wanted = random * total();
    int low = 0;
    for (int high = sums.length - 1; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (sums[middle] <= wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Where in that entry the number falls, from 0 to 1, so that it can be reused as a uniform
   * sample.
   */
  double rest(double random, int entry) {
    return Math.min(1, (random * total() - sums[entry]) / (sums[entry + 1] - sums[entry]));
  }

  double probability(int entry) {
    return (sums[entry + 1] - sums[entry]) / total();
  }
}
