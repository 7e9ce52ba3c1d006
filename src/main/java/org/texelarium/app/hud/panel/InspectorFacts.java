package org.texelarium.app.hud.panel;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.texelarium.compare.PixelInspection;
import org.texelarium.gl.Gpu;
import org.texelarium.image.RipMap;
import org.texelarium.mapping.FilterResult;
import org.texelarium.mapping.Footprint;
import org.texelarium.mapping.WrappedTexture;
import org.texelarium.math.Vec2;
import org.texelarium.math.Vec3;
import org.texelarium.render.PixelTrace;
import org.texelarium.render.SceneResources;
import org.texelarium.render.surface.LookupStage;
import org.texelarium.settings.Look;
import org.texelarium.settings.Settings;

/** The inspector's numbers, as lines of a name and its value. */
final class InspectorFacts {
  record Fact(String name, String value) {}

  private InspectorFacts() {}

  static List<Fact> of(SceneResources scene, PixelInspection inspection, PixelTrace trace) {
    if (trace.share() == 0) {
      return List.of(new Fact("sawn face", "it has no coordinates, so no texture is read"));
    }
    List<Fact> facts = new ArrayList<>();
    Vec3 argument = trace.argument();
    Look look = trace.appearance().look();
    switch (look.get(Settings.TEXTURE_KIND)) {
      case ONE_D -> facts.add(new Fact("ramp at", number(argument.x())));
      case CUBE -> facts.add(new Fact("direction", triple(argument)));
      case THREE_D, PROCEDURAL -> facts.add(new Fact("point", triple(argument)));
      case TWO_D, IMAGE -> {
        Footprint footprint = trace.footprint();
        facts.add(
            new Fact(
                "u, v",
                pair(footprint.uv(), "%.5f")
                    + (trace.share() < 1 && trace.share() > 0
                        ? format("   (%.0f%% of the triplanar blend)", 100 * trace.share())
                        : "")));
        facts.add(new Fact("∂u/∂x, ∂v/∂x", pair(footprint.dUvDx(), "%.6f")));
        facts.add(new Fact("∂u/∂y, ∂v/∂y", pair(footprint.dUvDy(), "%.6f")));
      }
    }
    inspection
        .texels()
        .ifPresent(
            texels ->
                facts.addAll(
                    lookup(scene.gpu(), trace, texels, inspection.reading().orElseThrow())));
    scene
        .textures()
        .nonPlanar(trace.appearance())
        .ifPresent(
            image ->
                facts.add(
                    new Fact(
                        "memory",
                        bytes(image.getData().stream().mapToLong(ByteBuffer::capacity).sum())
                            + " with mips")));
    if (trace.samples() > 1) {
      facts.add(
          new Fact("samples", "this is one of " + trace.samples() + ", each at the same cost"));
    }
    return facts;
  }

  private static List<Fact> lookup(
      Gpu gpu, PixelTrace trace, WrappedTexture texels, FilterResult reading) {
    Vec2 size = texels.size(new FilterResult.Level(0, 0));
    double level = trace.footprint().level(size);
    Footprint.Ellipse ellipse = trace.footprint().ellipse(size);
    double bias = trace.appearance().look().effective(Settings.MIP_BIAS);
    boolean inShader =
        level + bias <= 0
            ? LookupStage.shaderMagnifies(gpu, trace.appearance())
            : LookupStage.shaderMinifies(gpu, trace.appearance());
    long base = texels.pyramid().base().byteCount();
    double growth = (double) texels.pyramid().byteCount() / base;
    return List.of(
        new Fact("footprint", format("%.2f × %.2f texels", ellipse.major(), ellipse.minor())),
        new Fact(
            "level",
            format("log₂ %.2f = %.2f", Math.pow(2, level), level)
                + (bias == 0 ? "" : format(", bias %+.2f", bias))
                + format(
                    texels.pyramid() instanceof RipMap ? "; mean of u and v %.2f" : "; reads %.2f",
                    trace.level())),
        new Fact(
            "cost",
            reading.method()
                + (inShader ? ", in the shader: " : ", by the sampler: ")
                + reading.cost()),
        new Fact(
            "memory",
            format("%.0f×%.0f: %s; ", size.x(), size.y(), bytes(base))
                + (texels.pyramid() instanceof RipMap
                    ? format("rip-map %.0f×", growth)
                    : format("mips +%.0f%%", 100 * (growth - 1)))
                + " = "
                + bytes(texels.pyramid().byteCount())));
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String bytes(long count) {
    return count < 1 << 10
        ? count + " B"
        : count < 1 << 20
            ? format("%.1f KiB", count / 1024.0)
            : format("%.2f MiB", count / 1048576.0);
  }

  private static String number(double value) {
    return format("%.4f", value);
  }

  private static String pair(Vec2 value, String each) {
    return format(each + ",  " + each, value.x(), value.y());
  }

  private static String triple(Vec3 value) {
    return number(value.x()) + ",  " + number(value.y()) + ",  " + number(value.z());
  }
}
