package org.texelarium.render.frame;

import java.util.List;
import java.util.stream.Stream;

/** The inputs that a result depends on. */
public final class Dependencies {
  public static final Dependencies NONE = on();

  /** The dependencies of anything that is visible and lit. */
  public static final Dependencies LIT =
      on(PassInput.CAMERA, PassInput.LIGHTS, PassInput.EXPLOSIONS, PassInput.LIGHTMAP);

  private final List<PassInput> inputs;

  /** Precomputed, since passes are queried in every frame. */
  private final Dependencies withTime;

  private Dependencies(List<PassInput> inputs) {
    this.inputs = inputs;
    this.withTime =
        inputs.contains(PassInput.TIME)
            ? this
            : new Dependencies(Stream.concat(inputs.stream(), Stream.of(PassInput.TIME)).toList());
  }

  public static Dependencies on(PassInput... inputs) {
    return new Dependencies(List.of(inputs));
  }

  public Dependencies andTimeIf(boolean somethingMoves) {
    return somethingMoves ? withTime : this;
  }

  public boolean include(PassInput input) {
    return inputs.contains(input);
  }

  boolean differ(FrameInputs before, FrameInputs now) {
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).differs(before, now)) {
        return true;
      }
    }
    return false;
  }
}
