package org.texelarium.app.hud.overlay;

import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texelarium.app.hud.widget.Canvas;
import org.texelarium.app.hud.widget.DisplayNames;
import org.texelarium.app.hud.widget.Theme;
import org.texelarium.app.hud.widget.Widgets;
import org.texelarium.app.session.LevelSession;
import org.texelarium.app.session.Picker;
import org.texelarium.app.session.ScreenState;
import org.texelarium.gl.GlTexture2D;
import org.texelarium.mapping.ProjectionBounds;
import org.texelarium.mapping.UvLayout;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.scene.Appearance;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Settings;
import org.texelarium.settings.UvRay;
import org.texelarium.util.Background;

/** The UV view: the aimed mesh unfolded over its texture. It stays up while walking. */
public final class UvInset implements InsetPart {
  private static final int SIDE = 340;

  /** All that the unfolded picture depends on. */
  private record Subject(SceneObject object, Appearance appearance, Vec3 eye, int pixels) {}

  private record Drawn(Subject subject, UvPicture picture) {}

  private final Supplier<LevelSession> current;
  private final ScreenState screens;
  private int pixels = SIDE;
  private Optional<Drawn> drawn = Optional.empty();
  private @Nullable CompletableFuture<Drawn> drawing;

  public UvInset(Supplier<LevelSession> current, ScreenState screens) {
    this.current = current;
    this.screens = screens;
  }

  @Override
  public Object state() {
    if (!isShown()) {
      return false;
    }
    Optional<Picker.Hit> hit = current.get().aimed();
    hit.ifPresent(this::keepUp);
    return List.of(hit, drawn);
  }

  @Override
  public Optional<Panel> build(Widgets widgets) {
    if (!isShown()) {
      return Optional.empty();
    }
    pixels = widgets.pixels(SIDE);
    Optional<Picker.Hit> hit = current.get().aimed();
    Optional<UvPicture> picture =
        drawn
            .filter(
                found -> hit.map(Picker.Hit::object).equals(Optional.of(found.subject().object())))
            .map(Drawn::picture);
    List<Panel> rows =
        new ArrayList<>(
            List.of(
                widgets.strong(
                    hit.map(
                            found ->
                                "UV view of "
                                    + DisplayNames.shortened(found.object().name(), 28)
                                    + (picture.filter(UvPicture::isPartial).isPresent()
                                        ? ", where you aim"
                                        : ""))
                        .orElse("UV view: aim at an object"),
                    Theme.TEXT)));
    picture.ifPresent(
        found ->
            rows.addAll(
                List.of(
                    widgets.picture(
                        "unfolded",
                        widgets
                            .overlays()
                            .picture(
                                found.withLit(hit.orElseThrow().triangle()), widgets.pixels(4))),
                    widgets.row(
                        12,
                        List.of(
                            key(widgets, Canvas.ACCENT, "triangle " + hit.orElseThrow().triangle()),
                            key(widgets, UvPicture.SEAM, found.seamCount() + " seam edges"),
                            key(
                                widgets,
                                UvPicture.SHARED,
                                Math.round(100 * found.sharedShare()) + "% shared"))))));
    return Optional.of(widgets.panel(widgets.column(8, rows)));
  }

  private boolean isShown() {
    return screens.shows(ScreenState.Inset.UV);
  }

  /** Collects a finished picture, and starts another if it is out of date; one at a time. */
  private void keepUp(Picker.Hit hit) {
    if (drawing != null && drawing.isDone()) {
      drawn = Optional.of(Background.await(drawing));
      drawing = null;
    }
    LevelSession levelSession = current.get();
    Appearance appearance = levelSession.appearance(hit.object());
    boolean followsEye = appearance.look().effective(Settings.UV_RAY) == UvRay.REFLECTION;
    Subject subject =
        new Subject(
            hit.object(),
            appearance,
            followsEye
                ? hit.placement().unapply(levelSession.frame().view().position())
                : Vec3.ZERO,
            pixels);
    UvPicture.Aim aim =
        new UvPicture.Aim(
            hit.triangle(),
            hit.object().mesh().shares(hit.triangle(), hit.placement().unapply(hit.point())));
    // The hit on a moving object is not where its mesh rests.
    boolean current =
        drawn
            .filter(
                last ->
                    last.subject().equals(subject)
                        && (hit.object().moves() || last.picture().shows(aim)))
            .isPresent();
    if (drawing == null && !levelSession.isLoading() && !current) {
      Optional<GlTexture2D> flat = levelSession.scene().textures().texture2D(appearance);
      drawing =
          CompletableFuture.supplyAsync(
              () ->
                  new Drawn(
                      subject,
                      new UvPicture(
                          UvLayout.of(
                              hit.object().mesh(),
                              ProjectionBounds.of(hit.object().whole()),
                              appearance.look(),
                              levelSession.level().scale(),
                              subject.eye()),
                          flat.map(found -> new WrappedTexture(found.pyramid(), appearance.look())),
                          appearance.look(),
                          flat.map(GlTexture2D::repeats).orElse(new Vec2(1, 1)),
                          subject.pixels(),
                          aim)));
    }
  }

  private static Panel key(Widgets widgets, int rgb, String meaning) {
    return widgets.row(5, List.of(widgets.swatch(rgb, 12, 12), widgets.note(meaning, Theme.TEXT)));
  }
}
