package org.texelarium.render.particle;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.texelarium.math.Vec3;
import org.texelarium.particle.EmitterState;
import org.texelarium.particle.ParticleMotion;
import org.texelarium.scene.View;

/**
 * Sorts particles back to front, anew for each frame. Those of small emitters are sorted
 * individually, across emitters; a large emitter is sorted as a whole, by its origin.
 */
public final class ParticleSorter {
  private static final int MOST_SORTED = 1000;

  // A sort key is a long, so that sorting moves no objects: the particle's depth, emitter and
  // number.
  private static final int NUMBER_BITS = 10;
  private static final int WHOLE = (1 << NUMBER_BITS) - 1;

  /** Particles that one material draws: a whole emitter, or a range of the stream. */
  record Run(Optional<EmitterState> whole, int first, int count) {}

  private final ParticleMotion motion = new ParticleMotion();
  private final List<Run> runs = new ArrayList<>();
  private long[] items = new long[256];
  private int count;
  private FloatBuffer stream = FloatBuffer.allocate(0);

  public ParticleSorter arrange(List<EmitterState> emitterStates, View view) {
    Vec3 ahead = view.direction();
    double eyeDepth = view.position().dot(ahead);
    count = 0;
    for (int index = 0; index < emitterStates.size(); index++) {
      EmitterState emitterState = emitterStates.get(index);
      if (emitterState.kind() == EmitterState.Kind.FALLING) {
        add(0, index, WHOLE);
      } else if (emitterState.count() > MOST_SORTED) {
        add(emitterState.emitter().position().dot(ahead) - eyeDepth, index, WHOLE);
      } else {
        for (int number = 0; number < emitterState.count(); number++) {
          double depth =
              motion.find(emitterState, number)
                  ? motion.place(0) * ahead.x()
                      + motion.place(1) * ahead.y()
                      + motion.place(2) * ahead.z()
                      - eyeDepth
                  : 0;
          if (depth > 0) {
            add(depth, index, number);
          }
        }
      }
    }
    Arrays.sort(items, 0, count);
    fillStream(emitterStates);
    return this;
  }

  /**
   * Every emitter's fields, then a vector for each particle: the offset of its emitter's fields,
   * and its number.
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

  private void fillStream(List<EmitterState> emitterStates) {
    int start = EmitterState.FIELDS * emitterStates.size();
    if (stream.capacity() < 4 * (start + count)) {
      stream = FloatBuffer.allocate(8 * (start + count));
    }
    stream.clear();
    for (int i = 0; i < emitterStates.size(); i++) {
      emitterStates.get(i).putFields(stream);
    }
    runs.clear();
    int from = start;
    for (int at = start; at < start + count; at++) {
      int plume = (int) items[at - start] >>> NUMBER_BITS;
      int number = (int) items[at - start] & WHOLE;
      stream.put((float) (EmitterState.FIELDS * plume)).put((float) number).put(0).put(0);
      if (number == WHOLE) {
        addRun(Optional.empty(), from, at - from);
        addRun(Optional.of(emitterStates.get(plume)), 0, emitterStates.get(plume).count());
        from = at + 1;
      }
    }
    addRun(Optional.empty(), from, start + count - from);
    stream.flip();
  }

  private void addRun(Optional<EmitterState> whole, int first, int length) {
    if (length > 0) {
      runs.add(new Run(whole, first, length));
    }
  }
}
