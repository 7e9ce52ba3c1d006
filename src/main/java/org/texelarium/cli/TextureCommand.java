package org.texelarium.cli;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texelarium.capture.StillFormat;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Kernel;
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Resampler;
import org.texelarium.image.RipMap;
import org.texelarium.importer.Scenes;
import org.texelarium.report.Lookup;
import org.texelarium.report.UserError;
import org.texelarium.scene.FrameSize;
import org.texelarium.settings.Choice;
import org.texelarium.settings.MipKernel;
import org.texelarium.texture.Quilter;
import org.texelarium.texture.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code texelarium texture}. */
@Command(
    name = "texture",
    description = "Generates, synthesises or converts a texture.",
    sortOptions = false)
final class TextureCommand implements Runnable {
  private enum Task {
    GENERATE,
    SYNTHESISE,
    CONVERT
  }

  private static final Map<String, Task> TASKS =
      new TreeMap<>(
          Map.of(
              "generate",
              Task.GENERATE,
              "synthesise",
              Task.SYNTHESISE,
              "synthesize",
              Task.SYNTHESISE,
              "convert",
              Task.CONVERT));
  private static final FrameSize DEFAULT_SIZE = new FrameSize(1024, 1024);

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "TASK", description = "generate, synthesise or convert.")
  String task = "";

  @Parameters(
      index = "1",
      paramLabel = "SOURCE",
      description = "A recipe to generate; else an image.")
  String source = "";

  @Mixin StillOutput output = new StillOutput();

  @Option(
      names = "--size",
      paramLabel = "N|WxH",
      description = "1024 by default; convert keeps the image's.")
  @Nullable String size;

  @Option(
      names = "--patch",
      paramLabel = "N",
      description = "synthesise: the side of a patch; larger keeps more structure.")
  @Nullable Integer patch;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "synthesise: another number gives another texture.")
  @Nullable Long seed;

  @Option(
      names = "--as",
      paramLabel = "FORM",
      description = "convert: image, mipmap or ripmap; the last two show every level.")
  @Nullable String form;

  @Option(names = "--kernel", paramLabel = "NAME", description = "convert: box or lanczos.")
  @Nullable String kernel;

  @Mixin HelpOption help = new HelpOption();

  TextureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Task chosen = Lookup.byName("task", task, TASKS);
    StillFormat format = output.format(source);
    if (chosen != Task.SYNTHESISE && (patch != null || seed != null)) {
      throw new UserError("--patch and --seed are for 'texture synthesise'");
    }
    if (chosen != Task.CONVERT && (form != null || kernel != null)) {
      throw new UserError("--as and --kernel are for 'texture convert'");
    }
    Optional<FrameSize> wanted =
        Optional.ofNullable(size)
            .map(text -> FrameSize.parse(text.matches("\\d+") ? text + "x" + text : text));
    Bitmap texture =
        switch (chosen) {
          case GENERATE -> generate(wanted.orElse(DEFAULT_SIZE));
          case SYNTHESISE -> synthesise(wanted.orElse(DEFAULT_SIZE));
          case CONVERT -> convert(wanted);
        };
    byte[] file = format.encode(texture);
    output.write(file, terminal);
  }

  private Bitmap generate(FrameSize wanted) {
    Recipe recipe =
        Lookup.byName(
            "recipe",
            source,
            Stream.of(Recipe.values())
                .collect(
                    Collectors.toMap(each -> each.name().toLowerCase(Locale.ROOT), each -> each)));
    if (wanted.width() != wanted.height()) {
      throw new UserError("--size: a generated texture is square");
    }
    return recipe.generate(wanted.width());
  }

  private Bitmap synthesise(FrameSize wanted) {
    Bitmap sample = Scenes.image(source);
    int fitting =
        Math.max(
            Quilter.SMALLEST_PATCH,
            Math.min(Quilter.defaultPatch(sample), Math.min(wanted.width(), wanted.height())));
    return Quilter.quilt(
        sample,
        wanted.width(),
        wanted.height(),
        patch == null ? fitting : patch,
        seed == null ? 0 : seed);
  }

  private Bitmap convert(Optional<FrameSize> wanted) {
    MipFilter filter =
        new MipFilter(
            kernel != null && Choice.parse(MipKernel.class, "kernel", kernel) == MipKernel.LANCZOS
                ? Kernel.LANCZOS
                : Kernel.BOX,
            true,
            true);
    UnaryOperator<Bitmap> arrange =
        Lookup.byName(
            "form",
            form == null ? "image" : form,
            Map.<String, UnaryOperator<Bitmap>>of(
                "image",
                image -> image,
                "mipmap",
                image -> MipChain.of(image, filter).atlas(),
                "ripmap",
                image -> RipMap.of(image, filter).atlas()));
    if (kernel != null && form == null && wanted.isEmpty()) {
      terminal.warn("--kernel has no effect here: it needs --size or --as");
    }
    Bitmap image = Scenes.image(source);
    return arrange.apply(
        wanted
            .map(
                asked ->
                    String.valueOf(size).matches("\\d+")
                        ? withLongerSide(image, asked.width())
                        : asked)
            .map(
                smaller -> {
                  if (smaller.width() > image.width() || smaller.height() > image.height()) {
                    throw new UserError(
                        "--size: convert only shrinks, and the image is "
                            + image.width()
                            + "x"
                            + image.height());
                  }
                  return image.storing(
                      Resampler.shrink(image, smaller.width(), smaller.height(), filter));
                })
            .orElse(image));
  }

  private static FrameSize withLongerSide(Bitmap image, int side) {
    double factor = (double) side / Math.max(image.width(), image.height());
    return new FrameSize(
        (int) Math.max(1, Math.round(factor * image.width())),
        (int) Math.max(1, Math.round(factor * image.height())));
  }
}
