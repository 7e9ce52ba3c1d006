package org.texelarium.bake;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import org.texelarium.image.Bitmap;
import org.texelarium.image.Checksum;
import org.texelarium.scene.MaterialSpec;
import org.texelarium.scene.SceneObject;
import org.texelarium.settings.Look;
import org.texelarium.trace.ImageSupply;
import org.texelarium.trace.MaterialEvaluator;

/**
 * A content hash of everything that a bake reads, so that it identifies the result on any later
 * run.
 */
final class BakeHash {
  /** Raise this with any change to what the baker works out, or to its files. */
  private static final int VERSION = 1;

  private final MessageDigest digest;

  private BakeHash() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  static String of(BakeRequest request, List<MaterialEvaluator> evaluators, ImageSupply images) {
    BakeHash print = new BakeHash();
    print.add(
        List.of(
            VERSION,
            request.side(),
            request.bounces(),
            request.shadows(),
            request.liveLights(),
            request.lights(),
            request.movingBounds(),
            request.level().scale()));
    if (request.sky().isUsers()) {
      print.add(images.sky(request.sky()).image().floats());
    } else {
      print.add(request.sky());
    }

    IdentityHashMap<Bitmap, Long> sums = new IdentityHashMap<>();
    for (MaterialEvaluator evaluator : evaluators) {
      SceneObject object = evaluator.object();
      MaterialSpec material = evaluator.appearance().material();
      Look look = evaluator.appearance().look();
      print.add(
          List.of(
              object.placements(),
              object.castsShadow(),
              object.traits().lightmapDensity(),
              object.role(),
              material.colour(),
              evaluator.appearance().emission(),
              material.transparency()));
      print.add(
          look.settings().stream()
              .map(setting -> setting + "=" + setting.textIn(look))
              .sorted()
              .toList());
      print.add(
          BakeRequest.MAPS.stream()
              .map(
                  map ->
                      List.of(
                          map.in(evaluator.appearance()).isPresent(),
                          map.textureTransform(evaluator.appearance())))
              .toList());
      print.add(
          evaluator.images().stream()
              .map(
                  image ->
                      List.of(
                          image.width(),
                          image.depth(),
                          sums.computeIfAbsent(image, Bitmap::checksum)))
              .toList());
      Checksum mesh = new Checksum();
      object.mesh().feed(mesh::add);
      print.add(mesh.value());
    }
    return HexFormat.of().formatHex(print.digest.digest(), 0, 16);
  }

  /** For values that {@code toString} describes completely. */
  private void add(Object value) {
    digest.update(value.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void add(float[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    for (int from = 0; from < values.length; from += bytes.capacity() / Float.BYTES) {
      int count = Math.min(values.length - from, bytes.capacity() / Float.BYTES);
      bytes.asFloatBuffer().put(values, from, count);
      digest.update(bytes.array(), 0, count * Float.BYTES);
    }
  }
}
