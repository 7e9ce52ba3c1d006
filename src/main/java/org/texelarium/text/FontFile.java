package org.texelarium.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.stb.STBTruetype;
import org.lwjgl.system.MemoryUtil;

/** One font file, read by stb_truetype. Lengths are in ems. Safe on any thread. */
final class FontFile {
  private static final Map<String, FontFile> OPEN = new ConcurrentHashMap<>();

  private final STBTTFontinfo font = STBTTFontinfo.calloc();
  private final float emsPerUnit;
  private final Map<Integer, Float> advances = new HashMap<>();
  private final Map<Long, Float> kernings = new HashMap<>();

  private FontFile(String name) {
    try (InputStream in =
        FontFile.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/" + name)) {
      byte[] bytes = Objects.requireNonNull(in, name).readAllBytes();
      // Never freed: stb reads from this memory for as long as the program runs.
      if (!STBTruetype.stbtt_InitFont(font, MemoryUtil.memAlloc(bytes.length).put(bytes).flip())) {
        throw new IOException(name + " is not a font");
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    emsPerUnit = STBTruetype.stbtt_ScaleForMappingEmToPixels(font, 1);
  }

  static FontFile named(String name) {
    return OPEN.computeIfAbsent(name, FontFile::new);
  }

  synchronized float advance(String line) {
    int[] points = line.codePoints().toArray();
    float total = 0;
    for (int i = 0; i < points.length; i++) {
      total += step(points, i);
    }
    return total;
  }

  /** How many chars of the line fit the width; at least its first character. */
  synchronized int fittingLength(String line, float width) {
    int[] points = line.codePoints().toArray();
    int count = 1;
    float used = step(points, 0);
    while (count < points.length && used + step(points, count) <= width) {
      used += step(points, count++);
    }
    return line.offsetByCodePoints(0, count);
  }

  boolean has(int codePoint) {
    return STBTruetype.stbtt_FindGlyphIndex(font, codePoint) != 0;
  }

  synchronized void draw(String line, float size, int baseline, TextMask mask) {
    int[] points = line.codePoints().toArray();
    float scale = emsPerUnit * size;
    int[] width = new int[1];
    int[] height = new int[1];
    int[] left = new int[1];
    int[] top = new int[1];
    float pen = 0;
    for (int i = 0; i < points.length; i++) {
      ByteBuffer glyph =
          STBTruetype.stbtt_GetCodepointBitmapSubpixel(
              font, scale, scale, pen % 1, 0, points[i], width, height, left, top);
      if (glyph != null) {
        for (int at = 0; at < width[0] * height[0]; at++) {
          mask.add(
              (int) pen + left[0] + at % width[0],
              baseline + top[0] + at / width[0],
              glyph.get(at) & 0xff);
        }
        STBTruetype.stbtt_FreeBitmap(glyph);
      }
      pen += step(points, i) * size;
    }
  }

  private float step(int[] points, int i) {
    float advance =
        advances.computeIfAbsent(
            points[i],
            point -> {
              int[] units = new int[1];
              STBTruetype.stbtt_GetCodepointHMetrics(font, point, units, null);
              return units[0] * emsPerUnit;
            });
    return i + 1 == points.length
        ? advance
        : advance
            + kernings.computeIfAbsent(
                (long) points[i] << 32 | points[i + 1],
                pair ->
                    STBTruetype.stbtt_GetCodepointKernAdvance(font, points[i], points[i + 1])
                        * emsPerUnit);
  }
}
