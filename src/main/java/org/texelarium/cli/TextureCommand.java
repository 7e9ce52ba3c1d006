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
import org.texelarium.image.MipChain;
import org.texelarium.image.MipFilter;
import org.texelarium.image.Resampler;
import org.texelarium.image.ResamplingKernel;
import org.texelarium.image.RipMap;
import org.texelarium.io.toml.SceneReader;
import org.texelarium.math.FrameSize;
import org.texelarium.procedural.texture.ImageQuilter;
import org.texelarium.procedural.texture.TextureRecipe;
import org.texelarium.settings.Choice;
import org.texelarium.settings.MipKernel;
import org.texelarium.util.NameLookup;
import org.texelarium.util.UserError;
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
      description = "The recipe to generate, or the input image.")
  String source = "";

  @Mixin StillOutput output = new StillOutput();

  @Option(
      names = "--size",
      paramLabel = "N|WxH",
      description = "The size: 1024 by default; convert keeps the image's.")
  @Nullable String size;

  @Option(
      names = "--patch",
      paramLabel = "N",
      description = "synthesise: the patch size; larger keeps more structure.")
  @Nullable Integer patch;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "synthesise: the random seed; each gives another texture.")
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
    Task chosen = NameLookup.byName("task", task, TASKS);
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
    TextureRecipe recipe =
        NameLookup.byName(
            "recipe",
            source,
            Stream.of(TextureRecipe.values())
                .collect(
                    Collectors.toMap(each -> each.name().toLowerCase(Locale.ROOT), each -> each)));
    if (wanted.width() != wanted.height()) {
      throw new UserError("--size: a generated texture is square");
    }
    return recipe.generate(wanted.width());
  }

  private Bitmap synthesise(FrameSize wanted) {
    Bitmap sample = SceneReader.image(source);
    int fitting =
        Math.max(
            ImageQuilter.SMALLEST_PATCH,
            Math.min(ImageQuilter.defaultPatch(sample), Math.min(wanted.width(), wanted.height())));
    return ImageQuilter.quilt(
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
                ? ResamplingKernel.LANCZOS
                : ResamplingKernel.BOX,
            true,
            true);
    UnaryOperator<Bitmap> arrange =
        NameLookup.byName(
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
    Bitmap image = SceneReader.image(source);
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
