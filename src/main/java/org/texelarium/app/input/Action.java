package org.texelarium.app.input;

import com.jme3.input.KeyInput;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Everything a key can do. The F1 list and the hints are made from this. */
public enum Action {
  FORWARD(Topic.MOVE, "Forward", KeyInput.KEY_W, KeyInput.KEY_UP),
  BACK(Topic.MOVE, "Back", KeyInput.KEY_S, KeyInput.KEY_DOWN),
  LEFT(Topic.MOVE, "Left", KeyInput.KEY_A, KeyInput.KEY_LEFT),
  RIGHT(Topic.MOVE, "Right", KeyInput.KEY_D, KeyInput.KEY_RIGHT),
  RUN(Topic.MOVE, "Run", KeyInput.KEY_LSHIFT, KeyInput.KEY_RSHIFT),
  JUMP(Topic.MOVE, "Jump, or rise when flying", KeyInput.KEY_SPACE),
  SINK(Topic.MOVE, "Sink when flying", KeyInput.KEY_LCONTROL, KeyInput.KEY_RCONTROL),
  FLY(Topic.MOVE, "Fly or walk", KeyInput.KEY_F),
  RESPAWN(Topic.MOVE, "Back to the start", KeyInput.KEY_HOME),
  PAUSE(Topic.MOVE, "Pause time", KeyInput.KEY_1),
  SLOW(Topic.MOVE, "Slow time", KeyInput.KEY_2),
  REWIND(Topic.MOVE, "Scrub time back", KeyInput.KEY_COMMA),
  WIND(Topic.MOVE, "Scrub time on", KeyInput.KEY_PERIOD),
  MATERIALS(Topic.CHANGE, "Materials", KeyInput.KEY_M),
  PREVIOUS_MATERIAL(Topic.CHANGE, "Previous material", KeyInput.KEY_Q),
  NEXT_MATERIAL(Topic.CHANGE, "Next material", KeyInput.KEY_E),
  EDITOR(Topic.CHANGE, "Edit the material", KeyInput.KEY_N),
  GRAB(Topic.CHANGE, "Take or leave a light", KeyInput.KEY_G),
  SETTINGS(Topic.CHANGE, "Settings", KeyInput.KEY_TAB),

  FILES(Topic.CHANGE, "Browse for a file", KeyInput.KEY_B),
  // A MacBook's key marked "delete" is Backspace.
  REMOVE(Topic.CHANGE, "Remove a dropped model", KeyInput.KEY_DELETE, KeyInput.KEY_BACK),
  EXPLODE(Topic.CHANGE, "Set off an explosion", KeyInput.KEY_T),
  BAKING(Topic.CHANGE, "Stop or resume baking", KeyInput.KEY_K),
  UNDO(Topic.CHANGE, "Undo", KeyInput.KEY_Z),
  REDO(Topic.CHANGE, "Redo", KeyInput.KEY_Y),
  RESET(Topic.CHANGE, "Reset everything", KeyInput.KEY_0),
  COMPARE(Topic.COMPARE, "Compare", KeyInput.KEY_C),
  NEXT_SIDE(Topic.COMPARE, "Switch side", KeyInput.KEY_V),
  NEXT_LAYOUT(Topic.COMPARE, "Next layout", KeyInput.KEY_L),
  FLIP(Topic.COMPARE, "Flip between the looks", KeyInput.KEY_4),
  MAGNIFY(Topic.COMPARE, "Magnifier", KeyInput.KEY_5),
  READOUT(Topic.COMPARE, "Error and time in the labels", KeyInput.KEY_6),
  EXHIBIT(Topic.COMPARE, "Set up the nearest exhibit", KeyInput.KEY_X),
  NEXT_EXHIBIT(Topic.COMPARE, "Next exhibit", KeyInput.KEY_RBRACKET, KeyInput.KEY_PGDN),
  PREVIOUS_EXHIBIT(Topic.COMPARE, "Previous exhibit", KeyInput.KEY_LBRACKET, KeyInput.KEY_PGUP),
  INSPECT(Topic.COMPARE, "Inspect a pixel", KeyInput.KEY_I),
  UV_VIEW(Topic.COMPARE, "UV view", KeyInput.KEY_U),
  REFLECTION_MAP(Topic.COMPARE, "Reflection map", KeyInput.KEY_O),
  SHADOW_MAPS(Topic.COMPARE, "Shadow maps", KeyInput.KEY_H),
  IMPOSTORS(Topic.COMPARE, "Impostors and their counts", KeyInput.KEY_3),
  FROM_LIGHT(Topic.COMPARE, "Look from each light", KeyInput.KEY_J),
  RECORD(Topic.MOVE, "Record", KeyInput.KEY_R),
  SCREENSHOT(Topic.MOVE, "Screenshot", KeyInput.KEY_P, KeyInput.KEY_F12),
  KEY_FRAME(Topic.CHANGE, "Add a key to the camera path", KeyInput.KEY_7),
  PLAY(Topic.CHANGE, "Play the take", KeyInput.KEY_8),
  STUDIO(Topic.CHANGE, "Studio", KeyInput.KEY_F2),
  STATS(Topic.COMPARE, "Frame times and passes", KeyInput.KEY_F3),
  FULL_SCREEN(Topic.COMPARE, "Full screen", KeyInput.KEY_F11),
  KEYS(Topic.MOVE, "Keys", KeyInput.KEY_F1),
  MENU(Topic.COMPARE, "Menu", KeyInput.KEY_ESCAPE);

  /** The columns of the F1 list. */
  public enum Topic {
    MOVE,
    CHANGE,
    COMPARE
  }

  private final Topic topic;
  private final String title;
  private final int keyCode;
  private final int otherKeyCode;

  Action(Topic topic, String title, int keyCode) {
    this(topic, title, keyCode, keyCode);
  }

  Action(Topic topic, String title, int keyCode, int otherKeyCode) {
    this.topic = topic;
    this.title = title;
    this.keyCode = keyCode;
    this.otherKeyCode = otherKeyCode;
  }

  public Topic topic() {
    return topic;
  }

  public String title() {
    return title;
  }

  /** Its name in the preferences file. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its default keys. */
  public List<Integer> usualCodes() {
    return Stream.of(keyCode, otherKeyCode).distinct().toList();
  }
}
