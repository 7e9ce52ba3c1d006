package org.texelarium.render.shadow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texelarium.gl.Gpu;
import org.texelarium.gl.MeshCache;
import org.texelarium.render.frame.Renderable;
import org.texelarium.scene.Light;
import org.texelarium.settings.Look;

/** A level's shadow maps. Panes whose casters and lights are alike share theirs. */
public final class ShadowMapPool {
  /**
   * Everything that determines a pane's shadow maps. {@code forest} holds the settings of the
   * forest group.
   */
  public record Key(
      int size,
      int cascades,
      List<Light> lights,
      boolean liveSun,
      Look forest,
      List<Renderable.ShadowKey> casters) {}

  private final Gpu gpu;
  private final MeshCache meshes;
  private final Map<Key, Lease> leases = new HashMap<>();

  public ShadowMapPool(Gpu gpu, MeshCache meshes) {
    this.meshes = meshes;
    this.gpu = gpu;
  }

  /** {@code key} is equal for panes that can share. Each call needs its own {@link Lease#close}. */
  public Lease lease(Key key) {
    Lease lease = leases.computeIfAbsent(key, Lease::new);
    lease.holders++;
    return lease;
  }

  /** The maps shared by panes with equal keys. */
  public final class Lease implements AutoCloseable {
    private final Key key;
    private final List<ShadowMap> maps = new ArrayList<>();
    private int holders;

    private Lease(Key key) {
      this.key = key;
    }

    public List<ShadowMap> maps(int lights) {
      while (maps.size() < lights) {
        maps.add(new ShadowMap(gpu, meshes));
      }
      return List.copyOf(maps.subList(0, lights));
    }

    @Override
    public void close() {
      if (--holders == 0) {
        leases.remove(key);
        maps.forEach(ShadowMap::close);
      }
    }
  }
}
