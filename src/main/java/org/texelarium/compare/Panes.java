package org.texelarium.compare;

import com.jme3.texture.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
  private Optional<Casting> casting = Optional.empty();
  private List<Pane> all = List.of();
  private List<Pane> active = List.of();
  private Optional<Truth> truth = Optional.empty();
  private List<String> labels = List.of();
  private List<String> briefLabels = List.of();

  Panes(SharedScene shared, Image.Format format) {
    this.shared = shared;
    this.format = format;
  }

  /** Draws as much of each pane as the frame needs. */
  void draw(Frame frame, Effort effort) {
    dress(frame);
    List<Cell> cells = frame.cells();
    FrameSize size = cells.get(0).picture().size();
    Optional<Region> magnified = Magnifier.of(frame).map(Magnifier::source);
    List<Pane> drawn = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Pane pane = all.get(i);
      boolean shows = i < cells.size() && cells.get(i).shows();
      Region part =
          shows ? cells.get(i).visible().within(cells.get(i).picture()) : new Region(0, 0, 0, 0);
      Region needed =
          truth.isPresent() && (shows || pane.equals(reference()) || frame.layout() == Layout.FLIP)
              ? Region.of(size)
              : magnified.map(part::union).orElse(part);
      if (shows && frame.reads(Readout.TIME)) {
        pane.time(frame.moment(), size, effort);
      } else if (!needed.isEmpty()) {
        pane.draw(frame.moment(), size, needed, effort);
      }
      if (!needed.isEmpty()) {
        drawn.add(pane);
      }
    }
    active = drawn;
    List<BakeRequest> wanted = new ArrayList<>();
    List<Lightmap> shown = new ArrayList<>();
    for (Pane pane : all) {
      pane.lightmap().request().ifPresent(wanted::add);
      pane.lightmap().shown().ifPresent(shown::add);
    }
    shared.bakes().keepOnly(wanted, shown);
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
    for (Pane pane : active) {
      least = Math.min(least, pane.completion());
    }
    return least;
  }

  /** Whether drawing the same frame again would change nothing. */
  boolean areSettled() {
    return completion() == 1 && active.stream().noneMatch(Pane::isStale);
  }

  boolean showCostlyMotion() {
    return active.stream().anyMatch(Pane::showsCostlyMotion);
  }

  boolean showMotion() {
    return active.stream().anyMatch(Pane::showsMotion);
  }

  @Override
  public void close() {
    all.forEach(Pane::close);
  }

  /** Keeps each pane whose look is still wanted, with its picture. */
  private void dress(Frame frame) {
    Optional<Casting> wanted =
        Optional.of(
            new Casting(
                frame.looks(),
                frame.showsError()
                    ? Optional.of(frame.display().only(Display.REFERENCE::equals))
                    : Optional.empty()));
    if (wanted.equals(casting)) {
      return;
    }
    Optional<Truth> against =
        wanted.get().reference().map(display -> Truth.of(shared.level(), frame.looks(), display));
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
    active = List.of();
    unused.forEach(Pane::close);
    truth = against;
    casting = wanted;
    labels = Labels.of(shared.level(), frame.looks());
    briefLabels = Labels.brief(shared.level(), frame.looks());
  }
}
