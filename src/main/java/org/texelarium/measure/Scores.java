package org.texelarium.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.texelarium.gl.FrameProfile;
import org.texelarium.image.Bitmap;
import org.texelarium.math.FrameSize;
import org.texelarium.metrics.ErrorMap;
import org.texelarium.metrics.Flip;
import org.texelarium.metrics.SignalMetrics;
import org.texelarium.settings.Look;

/**
 * Some pictures, measured against one reference.
 *
 * @param facts how they were measured, by their names in JSON
 */
public record Scores(
    String title,
    String referenceName,
    Optional<Bitmap> reference,
    List<Metric> metrics,
    List<Row> rows,
    Map<String, Object> facts) {
  /** One picture, with a figure for each of the metrics. */
  public record Row(
      String label,
      Look settings,
      Map<Metric, Double> figures,
      FrameProfile profile,
      Bitmap picture,
      Optional<ErrorMap> errors) {
    double get(Metric metric) {
      return Objects.requireNonNull(figures.get(metric));
    }
  }

  /** Of two images of one size. */
  public static Scores ofImages(
      String referenceName,
      Bitmap reference,
      String testName,
      Bitmap test,
      double pixelsPerDegree) {
    ErrorMap errors = Flip.of(reference, test, pixelsPerDegree);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("flip_max", errors.max());
    facts.put("size", new FrameSize(test.width(), test.height()).toString());
    facts.put("pixels_per_degree", pixelsPerDegree);
    return new Scores(
        testName,
        referenceName,
        Optional.of(reference),
        List.of(Metric.FLIP, Metric.PSNR),
        List.of(
            new Row(
                testName,
                Look.EMPTY,
                Map.of(
                    Metric.FLIP, errors.mean(), Metric.PSNR, SignalMetrics.psnr(reference, test)),
                FrameProfile.NONE,
                test,
                Optional.of(errors))),
        facts);
  }
}
