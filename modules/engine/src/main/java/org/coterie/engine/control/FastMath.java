package org.coterie.engine.control;

import java.util.stream.IntStream;

/**
 * Logarithms and exponentials for inner loops, accurate to about 1e-14. {@link Math} may round
 * differently on each JVM and processor, and {@link StrictMath} is several times slower.
 */
public final class FastMath {
  private static final int TABLE_BITS = 8;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;
  private static final int MANTISSA_BITS = 52;
  private static final int EXPONENT_BIAS = 1023;
  private static final long MANTISSA_MASK = (1L << MANTISSA_BITS) - 1;
  private static final double LN_2 = StrictMath.log(2);
  private static final int SMALL_FACTORIAL = 50;
  private static final double UNDERFLOW = -700;

  private static final double[] LOGS = new double[TABLE_SIZE];
  private static final double[] INVERSES = new double[TABLE_SIZE];
  private static final double[] POWERS = new double[TABLE_SIZE];

  static {
    for (int index = 0; index < TABLE_SIZE; index++) {
      double mantissa = 1 + (index + 0.5) / TABLE_SIZE;
      LOGS[index] = StrictMath.log(mantissa);
      INVERSES[index] = 1 / mantissa;
      POWERS[index] = StrictMath.exp(index * LN_2 / TABLE_SIZE);
    }
  }

  private FastMath() {}

  /**
   * 1 if the two are equal, and else 0. Whether a link stays inside its community is a branch that
   * no processor can predict, so loops over links multiply by this instead.
   */
  public static int equal(int one, int other) {
    int difference = one ^ other;
    return ~(difference | -difference) >>> (Integer.SIZE - 1);
  }

  /** The natural logarithm of a positive, finite value. */
  public static double log(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int index = (int) (bits >>> (MANTISSA_BITS - TABLE_BITS)) & (TABLE_SIZE - 1);
    double mantissa =
        Double.longBitsToDouble((bits & MANTISSA_MASK) | ((long) EXPONENT_BIAS << MANTISSA_BITS));
    double rest = mantissa * INVERSES[index] - 1;
    double square = rest * rest;
    double series = rest - 0.5 * square + square * rest * (1.0 / 3 - 0.25 * rest);
    return ((int) (bits >>> MANTISSA_BITS) - EXPONENT_BIAS) * LN_2 + LOGS[index] + series;
  }

  /** The logarithm of a factorial: a product for small values, and then Stirling's series. */
  public static double logFactorial(int value) {
    if (value > SMALL_FACTORIAL) {
      double inverse = 1.0 / value;
      double series = inverse / 12 - inverse * inverse * inverse / 360;
      return value * (log(value) - 1) + log(2 * Math.PI * value) / 2 + series;
    }
    return value < 2
        ? 0
        : log(IntStream.rangeClosed(2, value).asDoubleStream().reduce(1, (a, b) -> a * b));
  }

  /** The exponential of a value that is at most 700; far below 0 it is 0. */
  public static double exp(double value) {
    if (value < UNDERFLOW) {
      return 0;
    }
    int steps = (int) (value * (TABLE_SIZE / LN_2));
    double rest = value - steps * (LN_2 / TABLE_SIZE);
    double series = 1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24))));
    long exponent = (long) (steps >> TABLE_BITS) + EXPONENT_BIAS;
    return Double.longBitsToDouble(exponent << MANTISSA_BITS)
        * POWERS[steps & (TABLE_SIZE - 1)]
        * series;
  }
}
