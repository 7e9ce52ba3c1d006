package org.texelarium.trace;

import org.texelarium.image.Rgb;

/**
 * A material's maps and constants, evaluated at one point.
 *
 * @param specular multiplies the highlight
 * @param ambientOcclusion multiplies ambient light
 */
public record MaterialSample(
    Rgb albedo,
    Rgb emission,
    float roughness,
    float metalness,
    float specular,
    float ambientOcclusion) {}
