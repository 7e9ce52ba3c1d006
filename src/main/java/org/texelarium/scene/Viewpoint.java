package org.texelarium.scene;

import org.texelarium.settings.Look;

/**
 * A level's named view.
 *
 * @param flying whether the window starts here in the air
 * @param settings applied when a command uses this view
 */
public record Viewpoint(View view, boolean flying, Look settings) {}
