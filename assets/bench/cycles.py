"""Bakes the triangles of scene.json onto their own atlas with Cycles, for `texelarium bench bake`.

Run as: blender --background --factory-startup --python cycles.py -- FOLDER
It writes the atlas's RGBA floats to light.raw, and the seconds that the bake took to seconds.txt.
A denoiser also needs each half of the samples alone; if asked, those go to half-0.raw and half-1.raw.
"""
import array
import json
import pathlib
import sys
import time

import bpy

folder = pathlib.Path(sys.argv[-1])
given = json.loads((folder / "scene.json").read_text())
bpy.ops.wm.read_factory_settings(use_empty=True)
scene = bpy.context.scene
scene.render.engine = "CYCLES"
scene.cycles.use_adaptive_sampling = given["threshold"] > 0
scene.cycles.adaptive_threshold = given["threshold"]
scene.cycles.use_denoising = False
scene.cycles.max_bounces = scene.cycles.diffuse_bounces = 32
scene.cycles.sample_clamp_indirect = 0
atlas = bpy.data.images.new("atlas", given["side"], given["side"], float_buffer=True)


def material(albedo, emission, texture=None):
    """Lambertian, and glowing from its front alone."""
    made = bpy.data.materials.new("surface")
    made.use_nodes = True
    nodes, links = made.node_tree.nodes, made.node_tree.links
    shader = nodes.new("ShaderNodeBsdfDiffuse")
    shader.inputs["Color"].default_value = (*albedo, 1)
    if texture:
        coordinates = nodes.new("ShaderNodeUVMap")
        coordinates.uv_map = "maps"
        image = nodes.new("ShaderNodeTexImage")
        image.image = bpy.data.images.load(str(folder / texture))
        links.new(coordinates.outputs[0], image.inputs[0])
        tinted = nodes.new("ShaderNodeVectorMath")
        tinted.operation = "MULTIPLY"
        tinted.inputs[1].default_value = albedo
        links.new(image.outputs["Color"], tinted.inputs[0])
        links.new(tinted.outputs[0], shader.inputs["Color"])
    if max(emission) > 0:
        glow = nodes.new("ShaderNodeEmission")
        glow.inputs["Color"].default_value = (*emission, 1)
        front = nodes.new("ShaderNodeMixShader")
        links.new(nodes.new("ShaderNodeNewGeometry").outputs["Backfacing"], front.inputs[0])
        links.new(glow.outputs[0], front.inputs[1])
        both = nodes.new("ShaderNodeAddShader")
        links.new(shader.outputs[0], both.inputs[0])
        links.new(front.outputs[0], both.inputs[1])
        shader = both
    links.new(shader.outputs[0], nodes["Material Output"].inputs["Surface"])
    nodes.active = nodes.new("ShaderNodeTexImage")
    nodes.active.image = atlas
    return made


corners = given["corners"]
mesh = bpy.data.meshes.new("scene")
mesh.from_pydata(
    [corners[at : at + 3] for at in range(0, len(corners), 3)],
    [],
    [(at, at + 1, at + 2) for at in range(0, len(corners) // 3, 3)],
)
mesh.uv_layers.new().data.foreach_set("uv", given["uvs"])
mesh.uv_layers.new(name="maps").data.foreach_set("uv", given["map_uvs"])
mesh.polygons.foreach_set("use_smooth", [True] * len(mesh.polygons))
if hasattr(mesh, "use_auto_smooth"):  # Blender 4.1 has dropped it.
    mesh.use_auto_smooth = True
normals = given["normals"]
mesh.normals_split_custom_set([normals[at : at + 3] for at in range(0, len(normals), 3)])
for each in given["materials"]:
    mesh.materials.append(material(**each))
mesh.polygons.foreach_set("material_index", given["owners"])
whole = bpy.data.objects.new("scene", mesh)
scene.collection.objects.link(whole)
whole.select_set(True)
bpy.context.view_layer.objects.active = whole



def bake(samples, first):
    scene.cycles.samples = samples
    scene.cycles.sample_offset = first
    started = time.perf_counter()
    bpy.ops.object.bake(type="DIFFUSE", pass_filter={"DIRECT", "INDIRECT"}, margin=2)
    return time.perf_counter() - started


def save(name):
    (folder / name).write_bytes(array.array("f", atlas.pixels[:]).tobytes())


(folder / "seconds.txt").write_text(str(bake(given["samples"], 0)))
save("light.raw")
for half in range(2 if given["halves"] else 0):
    bake(given["samples"] // 2, half * given["samples"] // 2)
    save(f"half-{half}.raw")
