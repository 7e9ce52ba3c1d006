package org.texelarium.render.guide;

import com.jme3.math.ColorRGBA;
import com.jme3.scene.Mesh;
import org.texelarium.geometry.MeshBuilder;
import org.texelarium.geometry.Placement;
import org.texelarium.render.Gpu;
import org.texelarium.render.Jme;
import org.texelarium.render.Meshes;
import org.texelarium.scene.SceneObject;

/** One triangle, of one of the places an object stands in, to be lit up. */
public record Highlight(SceneObject object, Placement placement, int triangle) {
}
