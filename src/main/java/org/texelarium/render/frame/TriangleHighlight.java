package org.texelarium.render.frame;

import org.texelarium.math.Placement;
import org.texelarium.scene.SceneObject;

/** One triangle of one instance of an object, to be highlighted. */
public record TriangleHighlight(SceneObject object, Placement placement, int triangle) {}
