package org.texelarium.render.shadow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texelarium.render.Gpu;
import org.texelarium.render.Meshes;

/** A level's shadow maps. Panes whose casters and lights are alike share theirs. */
public final class ShadowMaps {
  private final Gpu gpu;
  private final Meshes meshes;
  private final Map<Object, Lease> leases = new HashMap<>();

  public ShadowMaps(Gpu gpu, Meshes meshes) {
    this.meshes = meshes;
    this.gpu = gpu;
  }

  /**
   * {@code likeness} is equal for panes that can share. Each call needs its own {@link
   * Lease#close}.
   */
  public Lease lease(Object likeness) {
    Lease lease = leases.computeIfAbsent(likeness, Lease::new);
    lease.holders++;
    return lease;
  }

  /** The maps of one kind of pane. */
  public final class Lease implements AutoCloseable {
    private final Object likeness;
    private final List<ShadowMap> maps = new ArrayList<>();
    private int holders;

    private Lease(Object likeness) {
      this.likeness = likeness;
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
        leases.remove(likeness);
        maps.forEach(ShadowMap::close);
      }
    }
  }
}
