package org.texelarium.metrics;

import java.util.stream.IntStream;
import org.texelarium.image.Bitmap;

/**
 * LDR-FLIP (Andersson, Nilsson, Akenine-Möller, Oskarsson, Åström and Fairchild 2020): how visible
 * the difference of two pictures is to someone who flips between them.
 */
public final class Flip {
  /** The paper's observer: 0.7 m from a screen 0.7 m wide with 3840 pixels across. */
  public static final double PIXELS_PER_DEGREE = 3840 * Math.PI / 180;

  private static final double COLOUR_EXPONENT = 0.7;

  /** The lowest 40% of colour distances take 95% of the scale. */
  private static final double KNEE = 0.4;

  private static final double KNEE_ERROR = 0.95;

  /** Rows are worked in bands, so that memory does not grow with the picture. */
  private static final int BAND = 64;

  /** That of green and blue, which no two colours exceed. */
  private static final double LARGEST_DISTANCE = largestDistance();

  private Flip() {}

  public static ErrorMap of(Bitmap reference, Bitmap test) {
    return of(reference, test, PIXELS_PER_DEGREE);
  }

  /** Both have one size. Light is clipped to 0 to 1, and alpha is not looked at. */
  public static ErrorMap of(Bitmap reference, Bitmap test, double pixelsPerDegree) {
    FlipObserver eye = new FlipObserver(pixelsPerDegree);
    int width = reference.width();
    int height = reference.height();
    float[] errors = new float[width * height];
    IntStream.range(0, (height + BAND - 1) / BAND)
        .parallel()
        .forEach(
            band -> {
              int bottom = band * BAND;
              int rows = Math.min(BAND, height - bottom);
              FlipObserver.Features first = eye.see(reference, bottom, rows);
              FlipObserver.Features second = eye.see(test, bottom, rows);
              for (int y = 0; y < rows; y++) {
                for (int x = 0; x < width; x++) {
                  errors[(bottom + y) * width + x] = error(first, second, x, y);
                }
              }
            });
    return new ErrorMap(width, height, errors);
  }

  private static float error(
      FlipObserver.Features first, FlipObserver.Features second, int x, int y) {
    double distance =
        distance(
            first.lightness()[y][x] - second.lightness()[y][x],
            first.a()[y][x] - second.a()[y][x],
            first.b()[y][x] - second.b()[y][x]);
    double knee = KNEE * LARGEST_DISTANCE;
    double colour =
        distance < knee
            ? KNEE_ERROR * distance / knee
            : KNEE_ERROR + (1 - KNEE_ERROR) * (distance - knee) / (LARGEST_DISTANCE - knee);
    double feature =
        Math.max(
            Math.abs(first.edges()[y][x] - second.edges()[y][x]),
            Math.abs(first.points()[y][x] - second.points()[y][x]));
    return (float) Math.pow(colour, 1 - Math.sqrt(feature / Math.sqrt(2)));
  }

  /** HyAB (Abasi et al. 2020), which holds for large differences, compressed. */
  private static double distance(double lightness, double a, double b) {
    return Math.pow(Math.abs(lightness) + Math.sqrt(a * a + b * b), COLOUR_EXPONENT);
  }

  private static double largestDistance() {
    float[] green = new float[3];
    float[] blue = new float[3];
    OpponentColours.huntLab(0, 1, 0, green);
    OpponentColours.huntLab(0, 0, 1, blue);
    return distance(green[0] - blue[0], green[1] - blue[1], green[2] - blue[2]);
  }
}
