package org.texelarium.render.particle;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.texelarium.geometry.Vec3;
import org.texelarium.particle.Flights;
import org.texelarium.particle.Plume;
import org.texelarium.scene.View;

/**
 * The order in which particles are drawn: the farthest first. Those of small plumes are sorted one
 * by one, across plumes; a large plume goes in whole, where its source is. It is filled again for
 * each frame.
 */
public final class Layering {
  private static final int MOST_SORTED = 1000;

  // An item is a long, so that sorting moves no objects: its depth, its plume, and its number.
  private static final int NUMBER_BITS = 10;
  private static final int WHOLE = (1 << NUMBER_BITS) - 1;

  /** Particles that one material draws: all of a plume, or a stretch of the stream. */
  record Run(Optional<Plume> whole, int first, int count) {}

  private final Flights flights = new Flights();
  private final List<Run> runs = new ArrayList<>();
  private long[] items = new long[256];
  private int count;
  private FloatBuffer stream = FloatBuffer.allocate(0);

  public Layering arrange(List<Plume> plumes, View view) {
    Vec3 ahead = view.direction();
    double eyeDepth = view.position().dot(ahead);
    count = 0;
    for (int index = 0; index < plumes.size(); index++) {
      Plume plume = plumes.get(index);
      if (plume.kind() == Plume.Kind.FALLING) {
        add(0, index, WHOLE);
      } else if (plume.count() > MOST_SORTED) {
        add(plume.emitter().position().dot(ahead) - eyeDepth, index, WHOLE);
      } else {
        for (int number = 0; number < plume.count(); number++) {
          double depth =
              flights.find(plume, number)
                  ? flights.place(0) * ahead.x()
                      + flights.place(1) * ahead.y()
                      + flights.place(2) * ahead.z()
                      - eyeDepth
                  : 0;
          if (depth > 0) {
            add(depth, index, number);
          }
        }
      }
    }
    Arrays.sort(items, 0, count);
    fillStream(plumes);
    return this;
  }

  /**
   * Every plume's fields, and then a vector for each particle: where its plume's are, and its
   * number.
   */
  FloatBuffer stream() {
    return stream;
  }

  List<Run> runs() {
    return runs;
  }

  /** Floats that are not negative sort as their bits do. */
  private void add(double depth, int plume, int number) {
    if (count == items.length) {
      items = Arrays.copyOf(items, 2 * count);
    }
    long nearness = (long) Integer.MAX_VALUE - Float.floatToRawIntBits((float) Math.max(0, depth));
    items[count++] = nearness << Integer.SIZE | (long) plume << NUMBER_BITS | number;
  }

  private void fillStream(List<Plume> plumes) {
    int start = Plume.FIELDS * plumes.size();
    if (stream.capacity() < 4 * (start + count)) {
      stream = FloatBuffer.allocate(8 * (start + count));
    }
    stream.clear();
    for (int i = 0; i < plumes.size(); i++) {
      plumes.get(i).putFields(stream);
    }
    runs.clear();
    int from = start;
    for (int at = start; at < start + count; at++) {
      int plume = (int) items[at - start] >>> NUMBER_BITS;
      int number = (int) items[at - start] & WHOLE;
      stream.put((float) (Plume.FIELDS * plume)).put((float) number).put(0).put(0);
      if (number == WHOLE) {
        addRun(Optional.empty(), from, at - from);
        addRun(Optional.of(plumes.get(plume)), 0, plumes.get(plume).count());
        from = at + 1;
      }
    }
    addRun(Optional.empty(), from, start + count - from);
    stream.flip();
  }

  private void addRun(Optional<Plume> whole, int first, int length) {
    if (length > 0) {
      runs.add(new Run(whole, first, length));
    }
  }
}
