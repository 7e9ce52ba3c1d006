package org.texelarium.compare;

import com.google.common.collect.Comparators;
import com.jme3.texture.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.Lightmap;
import org.texelarium.math.FrameSize;
import org.texelarium.math.PixelRect;
import org.texelarium.render.SceneResources;
import org.texelarium.render.frame.FrameState;
import org.texelarium.render.frame.Redraw;
import org.texelarium.render.frame.RenderMode;
import org.texelarium.render.lightmap.LightmapBinding;
import org.texelarium.scene.LabelledLook;
import org.texelarium.settings.DisplaySettings;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;

/**
 * The panes, reused from frame to frame: one for each look, then one for the reference unless a
 * look already is the reference.
 */
final class Panes implements AutoCloseable {
  private record LookSet(List<LabelledLook> looks, Optional<Look> reference) {}

  private final SceneResources resources;
  private final Image.Format format;
  private @Nullable LookSet lookSet;
  private List<Pane> all = List.of();
  private final List<Pane> active = new ArrayList<>();
  private final List<BakeRequest> wantedBakes = new ArrayList<>();
  private final List<Lightmap> shownLightmaps = new ArrayList<>();
  private Optional<ReferenceLook> referenceLook = Optional.empty();
  private List<String> labels = List.of();
  private List<String> briefLabels = List.of();

  Panes(SceneResources resources, Image.Format format) {
    this.resources = resources;
    this.format = format;
  }

  /** Draws as much of each pane as the frame needs. */
  void draw(Frame frame, PaneLayout arranged, RenderMode mode) {
    matchLooks(frame);
    List<PaneCell> cells = arranged.cells();
    FrameSize size = cells.get(0).picture().size();
    Optional<PixelRect> magnified = arranged.magnifier().map(Magnifier::source);
    active.clear();
    for (int i = 0; i < all.size(); i++) {
      Pane pane = all.get(i);
      boolean shows = i < cells.size() && cells.get(i).shows();
      PixelRect part =
          shows ? cells.get(i).visible().within(cells.get(i).picture()) : PixelRect.EMPTY;
      PixelRect needed =
          referenceLook.isPresent()
                  && (shows || pane.equals(reference()) || frame.layout() == Layout.FLIP)
              ? PixelRect.of(size)
              : magnified.isPresent() ? part.union(magnified.get()) : part;
      if (shows && frame.reads(Readout.TIME)) {
        pane.time(frame.frameState(), size, mode);
      } else if (!needed.isEmpty()) {
        pane.draw(frame.frameState(), size, needed, mode);
      }
      if (!needed.isEmpty()) {
        active.add(pane);
      }
    }
    if (!resources.gpu().isDryRun()) {
      keepOnlyBakesInUse();
    }
  }

  private void keepOnlyBakesInUse() {
    wantedBakes.clear();
    shownLightmaps.clear();
    for (int i = 0; i < all.size(); i++) {
      LightmapBinding lightmap = all.get(i).renderer().lightmap();
      if (lightmap.request().isPresent()) {
        wantedBakes.add(lightmap.request().get());
        lightmap.shown().ifPresent(shownLightmaps::add);
      }
    }
    resources.bakes().keepOnly(wantedBakes, shownLightmaps);
  }

  Pane get(int pane) {
    return all.get(pane);
  }

  Optional<Pane> find(int pane) {
    return pane < all.size() ? Optional.of(all.get(pane)) : Optional.empty();
  }

  /** Present if the frame shows errors. */
  Optional<ReferenceLook> referenceLook() {
    return referenceLook;
  }

  Pane reference() {
    return all.get(referenceLook.orElseThrow().pane().orElse(all.size() - 1));
  }

  String label(int pane, boolean brief) {
    return (brief ? briefLabels : labels).get(pane);
  }

  /** The fraction of its samples that the least finished pane in use has, 0 to 1. */
  double completion() {
    double least = 1;
    for (int i = 0; i < active.size(); i++) {
      least = Math.min(least, active.get(i).completion());
    }
    return least;
  }

  /** Whether drawing the same frame again would change nothing. */
  boolean areSettled() {
    for (int i = 0; i < active.size(); i++) {
      if (!active.get(i).isSettled()) {
        return false;
      }
    }
    return true;
  }

  /** The most that any pane in use would have to draw again. */
  Redraw redrawFor(FrameState frameState) {
    Redraw most = Redraw.NOTHING;
    for (int i = 0; i < active.size(); i++) {
      most = Comparators.max(most, active.get(i).redrawFor(frameState));
    }
    return most;
  }

  @Override
  public void close() {
    all.forEach(Pane::close);
  }

  /** Keeps each pane whose look is still wanted, with its picture. */
  private void matchLooks(Frame frame) {
    LookSet wanted =
        new LookSet(
            frame.looks(),
            frame.showsError()
                ? Optional.of(frame.display().only(DisplaySettings.REFERENCE::equals))
                : Optional.empty());
    if (wanted.equals(lookSet)) {
      return;
    }
    Optional<ReferenceLook> against =
        wanted
            .reference()
            .map(display -> ReferenceLook.of(resources.level(), frame.looks(), display));
    List<Pane> unused = new ArrayList<>(all);
    all =
        Stream.concat(
                frame.looks().stream().map(LabelledLook::look),
                against.filter(each -> each.pane().isEmpty()).map(ReferenceLook::look).stream())
            .map(
                look -> {
                  Optional<Pane> kept =
                      unused.stream().filter(pane -> pane.look().equals(look)).findFirst();
                  kept.ifPresent(unused::remove);
                  return kept.orElseGet(() -> new Pane(resources, look, format));
                })
            .toList();
    active.clear();
    unused.forEach(Pane::close);
    referenceLook = against;
    lookSet = wanted;
    labels = PaneLabels.of(resources.level(), frame.looks());
    briefLabels = PaneLabels.brief(resources.level(), frame.looks());
  }
}
