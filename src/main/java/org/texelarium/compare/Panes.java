package org.texelarium.compare;

import com.google.common.collect.Comparators;
import com.jme3.texture.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.bake.BakeRequest;
import org.texelarium.bake.Lightmap;
import org.texelarium.render.Region;
import org.texelarium.scene.FrameSize;
import org.texelarium.scene.LabelledLook;
import org.texelarium.settings.Display;
import org.texelarium.settings.Layout;
import org.texelarium.settings.Look;
import org.texelarium.settings.Readout;

/**
 * The panes of one frame after another: one for each look, and after them the reference's if no
 * look is that.
 */
final class Panes implements AutoCloseable {
  private record Casting(List<LabelledLook> looks, Optional<Look> reference) {}

  private final SharedScene shared;
  private final Image.Format format;
  private @Nullable Casting casting;
  private List<Pane> all = List.of();
  private final List<Pane> active = new ArrayList<>();
  private final List<BakeRequest> wantedBakes = new ArrayList<>();
  private final List<Lightmap> shownLightmaps = new ArrayList<>();
  private Optional<Truth> truth = Optional.empty();
  private List<String> labels = List.of();
  private List<String> briefLabels = List.of();

  Panes(SharedScene shared, Image.Format format) {
    this.shared = shared;
    this.format = format;
  }

  /** Draws as much of each pane as the frame needs. */
  void draw(Frame frame, Arrangement arranged, Effort effort) {
    dress(frame);
    List<Cell> cells = arranged.cells();
    FrameSize size = cells.get(0).picture().size();
    Optional<Region> magnified = arranged.magnifier().map(Magnifier::source);
    active.clear();
    for (int i = 0; i < all.size(); i++) {
      Pane pane = all.get(i);
      boolean shows = i < cells.size() && cells.get(i).shows();
      Region part =
          shows ? cells.get(i).visible().within(cells.get(i).picture()) : new Region(0, 0, 0, 0);
      Region needed =
          truth.isPresent() && (shows || pane.equals(reference()) || frame.layout() == Layout.FLIP)
              ? Region.of(size)
              : magnified.isPresent() ? part.union(magnified.get()) : part;
      if (shows && frame.reads(Readout.TIME)) {
        pane.time(frame.moment(), size, effort);
      } else if (!needed.isEmpty()) {
        pane.draw(frame.moment(), size, needed, effort);
      }
      if (!needed.isEmpty()) {
        active.add(pane);
      }
    }
    keepOnlyBakesInUse();
  }

  private void keepOnlyBakesInUse() {
    wantedBakes.clear();
    shownLightmaps.clear();
    for (int i = 0; i < all.size(); i++) {
      PaneLightmap lightmap = all.get(i).renderer().lightmap();
      if (lightmap.request().isPresent()) {
        wantedBakes.add(lightmap.request().get());
        lightmap.shown().ifPresent(shownLightmaps::add);
      }
    }
    shared.bakes().keepOnly(wantedBakes, shownLightmaps);
  }

  Pane get(int pane) {
    return all.get(pane);
  }

  Optional<Pane> find(int pane) {
    return pane < all.size() ? Optional.of(all.get(pane)) : Optional.empty();
  }

  /** Present if the frame shows errors. */
  Optional<Truth> truth() {
    return truth;
  }

  Pane reference() {
    return all.get(truth.orElseThrow().pane().orElse(all.size() - 1));
  }

  String label(int pane, boolean brief) {
    return (brief ? briefLabels : labels).get(pane);
  }

  /** The share of its samples that the least finished pane in use has, 0 to 1. */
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
  Redraw redrawFor(Moment moment) {
    Redraw most = Redraw.NOTHING;
    for (int i = 0; i < active.size(); i++) {
      most = Comparators.max(most, active.get(i).redrawFor(moment));
    }
    return most;
  }

  @Override
  public void close() {
    all.forEach(Pane::close);
  }

  /** Keeps each pane whose look is still wanted, with its picture. */
  private void dress(Frame frame) {
    Casting wanted =
        new Casting(
            frame.looks(),
            frame.showsError()
                ? Optional.of(frame.display().only(Display.REFERENCE::equals))
                : Optional.empty());
    if (wanted.equals(casting)) {
      return;
    }
    Optional<Truth> against =
        wanted.reference().map(display -> Truth.of(shared.level(), frame.looks(), display));
    List<Pane> unused = new ArrayList<>(all);
    all =
        Stream.concat(
                frame.looks().stream().map(LabelledLook::look),
                against.filter(each -> each.pane().isEmpty()).map(Truth::look).stream())
            .map(
                look -> {
                  Optional<Pane> kept =
                      unused.stream().filter(pane -> pane.look().equals(look)).findFirst();
                  kept.ifPresent(unused::remove);
                  return kept.orElseGet(() -> new Pane(shared, look, format));
                })
            .toList();
    active.clear();
    unused.forEach(Pane::close);
    truth = against;
    casting = wanted;
    labels = Labels.of(shared.level(), frame.looks());
    briefLabels = Labels.brief(shared.level(), frame.looks());
  }
}
