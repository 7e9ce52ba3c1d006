package org.texelarium.render.frame;

/** One thing that the result of a pass can depend on. */
public enum PassInput {
  /** The view, the size and the clip. */
  CAMERA,
  TIME,
  /** The lights' positions, whatever moved them. */
  LIGHTS,
  EXPLOSIONS,
  LIGHTMAP,
  HIGHLIGHT,
  DRAFT;

  boolean differs(FrameInputs before, FrameInputs now) {
    FrameState a = before.state();
    FrameState b = now.state();
    return switch (this) {
      case CAMERA ->
          !a.view().equals(b.view())
              || !before.size().equals(now.size())
              || !before.clip().equals(now.clip());
      case TIME -> a.time() != b.time();
      case LIGHTS ->
          (now.lightsMove() && a.time() != b.time())
              || !a.movedLights().equals(b.movedLights())
              || !before.flashes().equals(now.flashes());
      case EXPLOSIONS -> (now.explodes() && a.time() != b.time()) || !a.blasts().equals(b.blasts());
      case LIGHTMAP -> !before.lightmap().equals(now.lightmap());
      case HIGHLIGHT -> !a.highlight().equals(b.highlight());
      case DRAFT -> before.draft() && !now.draft();
    };
  }
}
