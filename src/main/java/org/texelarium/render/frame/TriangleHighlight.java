package org.texelarium.render.frame;

import org.texelarium.math.Placement;
import org.texelarium.scene.SceneObject;

/** One triangle, of one of the places an object stands in, to be lit up. */
public record TriangleHighlight(SceneObject object, Placement placement, int triangle) {}
