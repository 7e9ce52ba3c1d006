package org.texelarium.render.particle;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texelarium.geometry.Vec3;
import org.texelarium.particle.Flights;
import org.texelarium.particle.Plume;
import org.texelarium.scene.View;

/**
 * The order in which particles are drawn: the farthest first. Those of small plumes are sorted one
 * by one, across plumes; a large plume goes in whole, where its source is.
 */
public record Layering(FloatBuffer stream, List<Run> runs) {
  private static final int MOST_SORTED = 1000;

  /** Particles that one material draws: all of a plume, or a stretch of the stream. */
  public record Run(Optional<Plume> whole, int first, int count) {}

  private record Item(double depth, Plume plume, int fields, int number) {}

  public static Layering of(List<Plume> plumes, View view) {
    List<Item> items = new ArrayList<>();
    Vec3 ahead = view.direction();
    List<Plume> sorted = new ArrayList<>();
    for (Plume plume : plumes) {
      boolean falls = plume.kind() == Plume.Kind.FALLING;
      if (falls || plume.count() > MOST_SORTED) {
        items.add(
            new Item(
                falls
                    ? Double.NEGATIVE_INFINITY
                    : plume.emitter().position().minus(view.position()).dot(ahead),
                plume,
                0,
                -1));
        continue;
      }
      Flights flights = new Flights(plume);
      double eyeDepth = view.position().dot(ahead);
      for (int i = 0; i < plume.count(); i++) {
        double depth =
            flights.find(i)
                ? flights.place(0) * ahead.x()
                    + flights.place(1) * ahead.y()
                    + flights.place(2) * ahead.z()
                    - eyeDepth
                : 0;
        if (depth > 0) {
          items.add(new Item(depth, plume, Plume.FIELDS * sorted.size(), i));
        }
      }
      sorted.add(plume);
    }
    items.sort(Comparator.comparingDouble(item -> -item.depth()));
    int start = Plume.FIELDS * sorted.size();
    float[] stream = new float[4 * (start + items.size())];
    IntStream.range(0, sorted.size())
        .forEach(
            i ->
                System.arraycopy(
                    sorted.get(i).fields(), 0, stream, 4 * Plume.FIELDS * i, 4 * Plume.FIELDS));
    List<Run> runs = new ArrayList<>();
    int from = start;
    for (int at = start; at < start + items.size(); at++) {
      Item item = items.get(at - start);
      stream[4 * at] = item.fields();
      stream[4 * at + 1] = item.number();
      if (item.number() < 0) {
        runs.add(new Run(Optional.empty(), from, at - from));
        runs.add(new Run(Optional.of(item.plume()), 0, item.plume().count()));
        from = at + 1;
      }
    }
    runs.add(new Run(Optional.empty(), from, start + items.size() - from));
    return new Layering(
        FloatBuffer.wrap(stream), runs.stream().filter(run -> run.count() > 0).toList());
  }
}
