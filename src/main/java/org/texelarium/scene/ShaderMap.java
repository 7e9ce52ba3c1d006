package org.texelarium.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texelarium.settings.BumpSlopes;
import org.texelarium.settings.Look;
import org.texelarium.settings.Relief;
import org.texelarium.settings.Settings;
import org.texelarium.settings.Switch;
import org.texelarium.settings.Synthesis;
import org.texelarium.settings.TextureKind;
import org.texelarium.settings.UvSource;

/**
 * The two-dimensional textures that the surface shader reads, and which image each is under a look.
 */
public enum ShaderMap {
  COLOUR("ColourMap"),
  /** Occlusion, roughness, metalness and specular in one, so that they cost one lookup. */
  FINISH("FinishMap"),
  /**
   * Occlusion alone, where its texture transform differs from that of the rest of the finish map.
   */
  OCCLUSION("OcclusionMap"),
  EMISSION("EmissionMap"),
  NORMAL("NormalMap"),
  HEIGHT("HeightMap"),
  DERIVATIVE("DerivativeMap");

  private final String parameter;

  ShaderMap(String parameter) {
    this.parameter = parameter;
  }

  /** Whether it can have a transform of its own. Heights are read where the object's UVs say. */
  public boolean takesTransform() {
    return this != HEIGHT && this != DERIVATIVE;
  }

  private Stream<MapSlot> slots() {
    return this == OCCLUSION
        ? Stream.of(MapSlot.OCCLUSION)
        : Stream.of(MapSlot.values())
            .filter(slot -> slot.texture == this)
            .sorted(Comparator.comparing(slot -> slot.channels));
  }

  /** Its UV transform. A projection has only one set of coordinates, shared by all maps. */
  public TextureTransform textureTransform(Appearance appearance) {
    return slots()
        .filter(slot -> takesTransform() && slot != MapSlot.ALPHA)
        .flatMap(slot -> appearance.material().map(slot).stream())
        .map(MapSpec::textureTransform)
        .filter(unused -> appearance.look().get(Settings.UV_SOURCE) == UvSource.AUTHORED)
        .findFirst()
        .orElse(TextureTransform.COMMON);
  }

  /** Its name in {@code Surface.j3md}. */
  public String parameter() {
    return parameter;
  }

  /** Empty where the look reads no such texture. */
  public Optional<ImageSource> in(Appearance appearance) {
    Look look = appearance.look();
    Relief relief = appearance.relief();
    Optional<ImageSource> height =
        appearance.material().map(MapSlot.HEIGHT).map(map -> alone(DerivedImages.Channel.of(map)));
    return switch (this) {
      case COLOUR -> colour(appearance);
      case OCCLUSION ->
          used(appearance, MapSlot.OCCLUSION)
              .filter(unused -> occlusionApart(appearance))
              .map(ShaderMap::alone);
      case NORMAL ->
          relief != Relief.NORMAL
              ? Optional.empty()
              : appearance
                  .material()
                  .map(MapSlot.NORMAL)
                  .map(ShaderMap::greenUp)
                  .or(() -> height.map(DerivedImages.NormalsFromHeight::new));
      case HEIGHT -> height.filter(unused -> relief.bumps());
      case DERIVATIVE ->
          height
              .filter(
                  unused -> relief.bumps() && look.get(Settings.RELIEF_SLOPES) == BumpSlopes.MAP)
              .map(DerivedImages.DerivativesOfHeight::new);
      default -> ofSlots(appearance);
    };
  }

  /** The one image of a colour slot, or the scalar slots packed into their channels. */
  private Optional<ImageSource> ofSlots(Appearance appearance) {
    List<Optional<DerivedImages.Channel>> packed =
        new ArrayList<>(Collections.nCopies(4, Optional.empty()));
    for (MapSlot slot : slots().toList()) {
      Optional<DerivedImages.Channel> map = used(appearance, slot);
      if (!slot.isScalar()) {
        return map.map(DerivedImages.Channel::source);
      }
      if (packed.get(slot.channels.index).isEmpty()
          && !(slot == MapSlot.OCCLUSION && occlusionApart(appearance))) {
        packed.set(
            slot.channels.index,
            slot.channels == MapSlot.Channels.GREEN_INVERTED
                ? map.map(DerivedImages.Channel::inverted)
                : map);
      }
    }
    return pack(true, packed);
  }

  private static boolean occlusionApart(Appearance appearance) {
    return !OCCLUSION.textureTransform(appearance).equals(FINISH.textureTransform(appearance));
  }

  /** A texture whose red is this channel. */
  private static ImageSource alone(DerivedImages.Channel channel) {
    return channel.equals(DerivedImages.Channel.of(channel.source(), 0))
        ? new DerivedImages.Data(channel.source())
        : new DerivedImages.Packed(
            List.of(Optional.of(channel), Optional.empty(), Optional.empty(), Optional.empty()),
            true);
  }

  private static ImageSource greenUp(MapSpec normals) {
    ImageSource image = normals.source();
    return normals.directX()
        ? new DerivedImages.Packed(
            List.of(
                channel(image, 0),
                channel(image, 1).map(DerivedImages.Channel::inverted),
                channel(image, 2),
                Optional.empty()),
            true)
        : new DerivedImages.Data(image);
  }

  private static Optional<ImageSource> colour(Appearance appearance) {
    Look look = appearance.look();
    if (look.get(Settings.TEXTURE_KIND) != TextureKind.TWO_D) {
      return look.get(Settings.TEXTURE_KIND) == TextureKind.IMAGE
          ? Optional.of(new DerivedImages.Slice(look.get(Settings.TEXTURE_PATTERN)))
          : Optional.empty();
    }
    Optional<ImageSource> own =
        appearance
            .material()
            .colourMap()
            .filter(unused -> look.get(Settings.MAPS_COLOUR) == Switch.ON);
    Optional<DerivedImages.Channel> alpha =
        appearance.material().map(MapSlot.ALPHA).map(DerivedImages.Channel::of);
    Optional<ImageSource> whole =
        alpha.isEmpty()
            ? own
            : pack(
                false,
                List.of(
                    own.flatMap(image -> channel(image, 0)),
                    own.flatMap(image -> channel(image, 1)),
                    own.flatMap(image -> channel(image, 2)),
                    alpha));
    Synthesis synthesis = look.get(Settings.TEXTURE_SYNTHESIS);
    return synthesis == Synthesis.OFF
        ? whole
        : whole.map(image -> new DerivedImages.Synthesised(image, synthesis));
  }

  private static Optional<DerivedImages.Channel> used(Appearance appearance, MapSlot slot) {
    Look look = appearance.look();
    boolean on =
        slot.toggle().stream()
            .allMatch(toggle -> toggle.appliesIn(look) && look.get(toggle) == Switch.ON);
    return appearance
        .material()
        .map(slot)
        .filter(unused -> on && appearance.isLit())
        .map(DerivedImages.Channel::of);
  }

  private static Optional<DerivedImages.Channel> channel(ImageSource source, int index) {
    return Optional.of(DerivedImages.Channel.of(source, index));
  }

  private static Optional<ImageSource> pack(
      boolean data, List<Optional<DerivedImages.Channel>> channels) {
    return channels.stream().allMatch(Optional::isEmpty)
        ? Optional.empty()
        : Optional.of(new DerivedImages.Packed(List.copyOf(channels), data));
  }
}
