package org.texelarium.settings;

import java.util.List;
import java.util.Locale;
import org.texelarium.util.NameLookup;

/** An enum constant that a user can choose by name, with a sentence on what it does. */
public interface Choice {
  String name();

  String help();

  /** The name as users type it: {@code SHAPE_NORMAL} is {@code shape-normal}. */
  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant of {@code type} that {@code text} names, in any letter case. */
  static <E extends Enum<E> & Choice> E parse(Class<E> type, String kind, String text) {
    return NameLookup.byName(kind, text, List.of(type.getEnumConstants()), choice -> choice.key());
  }
}
