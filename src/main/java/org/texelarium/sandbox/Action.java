package org.texelarium.sandbox;

import com.jme3.input.KeyInput;
import java.util.Optional;
import java.util.stream.Stream;

/** Everything a key can do. The F1 list and the hints are made from this. */
public enum Action {
  FORWARD(Topic.MOVE, "W  ↑", "Forward", KeyInput.KEY_W, KeyInput.KEY_UP),
  BACK(Topic.MOVE, "S  ↓", "Back", KeyInput.KEY_S, KeyInput.KEY_DOWN),
  LEFT(Topic.MOVE, "A  ←", "Left", KeyInput.KEY_A, KeyInput.KEY_LEFT),
  RIGHT(Topic.MOVE, "D  →", "Right", KeyInput.KEY_D, KeyInput.KEY_RIGHT),
  RUN(Topic.MOVE, "Shift", "Run", KeyInput.KEY_LSHIFT, KeyInput.KEY_RSHIFT),
  JUMP(Topic.MOVE, "Space", "Jump, or rise when flying", KeyInput.KEY_SPACE),
  SINK(Topic.MOVE, "Ctrl", "Sink when flying", KeyInput.KEY_LCONTROL, KeyInput.KEY_RCONTROL),
  FLY(Topic.MOVE, "F", "Fly or walk", KeyInput.KEY_F),
  RESPAWN(Topic.MOVE, "Home", "Back to the start", KeyInput.KEY_HOME),
  PAUSE(Topic.MOVE, "1", "Pause time", KeyInput.KEY_1),
  SLOW(Topic.MOVE, "2", "Slow time", KeyInput.KEY_2),
  REWIND(Topic.MOVE, ",", "Scrub time back", KeyInput.KEY_COMMA),
  WIND(Topic.MOVE, ".", "Scrub time on", KeyInput.KEY_PERIOD),
  MATERIALS(Topic.CHANGE, "M", "Materials", KeyInput.KEY_M),
  PREVIOUS_MATERIAL(Topic.CHANGE, "Q", "Previous material", KeyInput.KEY_Q),
  NEXT_MATERIAL(Topic.CHANGE, "E", "Next material", KeyInput.KEY_E),
  EDITOR(Topic.CHANGE, "N", "Edit the material", KeyInput.KEY_N),
  GRAB(Topic.CHANGE, "G", "Take or leave a light", KeyInput.KEY_G),
  SETTINGS(Topic.CHANGE, "Tab", "Settings", KeyInput.KEY_TAB),

  FILES(Topic.CHANGE, "B", "Browse for a file", KeyInput.KEY_B),
  REMOVE(Topic.CHANGE, "Delete", "Remove a dropped model", KeyInput.KEY_DELETE),
  EXPLODE(Topic.CHANGE, "T", "Set off an explosion", KeyInput.KEY_T),
  BAKING(Topic.CHANGE, "K", "Stop or resume baking", KeyInput.KEY_K),
  UNDO(Topic.CHANGE, "Z", "Undo", KeyInput.KEY_Z),
  REDO(Topic.CHANGE, "Y", "Redo", KeyInput.KEY_Y),
  RESET(Topic.CHANGE, "Backspace", "Reset everything", KeyInput.KEY_BACK),
  COMPARE(Topic.COMPARE, "C", "Compare", KeyInput.KEY_C),
  NEXT_SIDE(Topic.COMPARE, "V", "Switch side", KeyInput.KEY_V),
  NEXT_LAYOUT(Topic.COMPARE, "L", "Next layout", KeyInput.KEY_L),
  FLIP(Topic.COMPARE, "4", "Flip between the looks", KeyInput.KEY_4),
  MAGNIFY(Topic.COMPARE, "5", "Magnifier", KeyInput.KEY_5),
  READOUT(Topic.COMPARE, "6", "Error and time in the labels", KeyInput.KEY_6),
  EXHIBIT(Topic.COMPARE, "X", "Set up the nearest exhibit", KeyInput.KEY_X),
  INSPECT(Topic.COMPARE, "I", "Inspect a pixel", KeyInput.KEY_I),
  UV_VIEW(Topic.COMPARE, "U", "UV view", KeyInput.KEY_U),
  REFLECTION_MAP(Topic.COMPARE, "O", "Reflection map", KeyInput.KEY_O),
  SHADOW_MAPS(Topic.COMPARE, "H", "Shadow maps", KeyInput.KEY_H),
  IMPOSTORS(Topic.COMPARE, "3", "Impostors and their counts", KeyInput.KEY_3),
  FROM_LIGHT(Topic.COMPARE, "J", "Look from each light", KeyInput.KEY_J),
  RECORD(Topic.MOVE, "R", "Record", KeyInput.KEY_R),
  SCREENSHOT(Topic.MOVE, "P", "Screenshot", KeyInput.KEY_P, KeyInput.KEY_F12),
  KEY_FRAME(Topic.CHANGE, "7", "Add a key to the camera path", KeyInput.KEY_7),
  PLAY(Topic.CHANGE, "8", "Play the take", KeyInput.KEY_8),
  STUDIO(Topic.CHANGE, "F2", "Studio", KeyInput.KEY_F2),
  KEYS(Topic.COMPARE, "F1", "Keys", KeyInput.KEY_F1),
  MENU(Topic.COMPARE, "Esc", "Menu", KeyInput.KEY_ESCAPE);

  /** The columns of the F1 list. */
  public enum Topic {
    MOVE,
    CHANGE,
    COMPARE
  }

  private final Topic topic;
  private final String keyName;
  private final String title;
  private final int keyCode;
  private final int otherKeyCode;

  Action(Topic topic, String keyName, String title, int keyCode) {
    this(topic, keyName, title, keyCode, keyCode);
  }

  Action(Topic topic, String keyName, String title, int keyCode, int otherKeyCode) {
    this.topic = topic;
    this.keyName = keyName;
    this.title = title;
    this.keyCode = keyCode;
    this.otherKeyCode = otherKeyCode;
  }

  static Optional<Action> ofKey(int code) {
    return Stream.of(values())
        .filter(action -> action.keyCode == code || action.otherKeyCode == code)
        .findFirst();
  }

  public Topic topic() {
    return topic;
  }

  public String keyName() {
    return keyName;
  }

  public String title() {
    return title;
  }

  int keyCode() {
    return keyCode;
  }
}
