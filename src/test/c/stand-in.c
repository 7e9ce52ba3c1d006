/*
 * Makes Mesa answer as another maker's driver does, for the tests. It is an auditing library of
 * glibc's loader (LD_AUDIT), which is shown each symbol that LWJGL and GLFW look up.
 *
 * With -DAPPLE: the extensions and the 16 samplers of Apple's core profile, no entry point of an
 * extension that it lacks, and a timestamp of 0.
 * Without: exactly the version that was asked for, as Windows drivers are reported to give.
 */
#define _GNU_SOURCE
#include <link.h>
#include <stdint.h>
#include <string.h>

#define COUNT(array) (int)(sizeof(array) / sizeof *(array))

enum {
  GL_VERSION = 0x1F02,
  GL_MAJOR_VERSION = 0x821B,
  GL_MINOR_VERSION = 0x821C,
  GL_NUM_EXTENSIONS = 0x821D,
  GL_MAX_TEXTURE_IMAGE_UNITS = 0x8872,
  GL_SHADING_LANGUAGE_VERSION = 0x8B8C,
  GL_TIMESTAMP = 0x8E28,
  GLX_CONTEXT_MAJOR_VERSION = 0x2091,
  GLX_CONTEXT_MINOR_VERSION = 0x2092,
};

static void (*mesaGetIntegerv)(unsigned, int *);

#ifdef APPLE

/* Apple also has the anisotropic filter, but llvmpipe's can take minutes for a frame. */
#define ARB(name) "GL_ARB_" #name
#define EXT(name) "GL_EXT_" #name
static const char *const extensions[] = {
    ARB(ES2_compatibility), ARB(blend_func_extended), ARB(draw_buffers_blend), ARB(draw_indirect),
    ARB(explicit_attrib_location), ARB(gpu_shader5), ARB(gpu_shader_fp64), ARB(instanced_arrays),
    ARB(internalformat_query), ARB(occlusion_query2), ARB(sample_shading), ARB(sampler_objects),
    ARB(separate_shader_objects), ARB(shader_bit_encoding), ARB(shader_subroutine),
    ARB(shading_language_include), ARB(tessellation_shader), ARB(texture_buffer_object_rgb32),
    ARB(texture_cube_map_array), ARB(texture_gather), ARB(texture_query_lod),
    ARB(texture_rgb10_a2ui), ARB(texture_storage), ARB(texture_swizzle), ARB(timer_query),
    ARB(transform_feedback2), ARB(transform_feedback3), ARB(vertex_attrib_64bit),
    ARB(vertex_type_2_10_10_10_rev), ARB(viewport_array), EXT(debug_label), EXT(debug_marker),
    EXT(framebuffer_multisample_blit_scaled), EXT(texture_compression_s3tc),
    EXT(texture_sRGB_decode), "GL_NV_texture_barrier"};

static void (*mesaGetInteger64v)(unsigned, int64_t *);

static const char *extensionAt(unsigned list, unsigned index) {
  (void)list;
  return extensions[index];
}

static void getIntegerv(unsigned name, int *result) {
  switch (name) {
    case GL_NUM_EXTENSIONS: *result = COUNT(extensions); break;
    case GL_MAX_TEXTURE_IMAGE_UNITS: *result = 16; break;
    default: mesaGetIntegerv(name, result);
  }
}

static void getInteger64v(unsigned name, int64_t *result) {
  mesaGetInteger64v(name, result);
  *result *= name != GL_TIMESTAMP;
}

#else

static int major = 3, minor = 3;
static const char *(*mesaGetString)(unsigned);
static void *(*mesaCreateContext)(void *, void *, void *, int, const int *);

static void *createContext(void *display, void *config, void *share, int direct, const int *wishes) {
  for (const int *wish = wishes; *wish; wish += 2) {
    if (*wish == GLX_CONTEXT_MAJOR_VERSION) major = wish[1];
    if (*wish == GLX_CONTEXT_MINOR_VERSION) minor = wish[1];
  }
  return mesaCreateContext(display, config, share, direct, wishes);
}

static const char *getString(unsigned name) {
  static char version[] = "?.?.0 as asked", language[] = "?.?0 as asked";
  char *answer = name == GL_VERSION ? version : name == GL_SHADING_LANGUAGE_VERSION ? language : 0;
  if (!answer) return mesaGetString(name);
  answer[0] = '0' + major;
  answer[2] = '0' + minor;
  return answer;
}

static void getIntegerv(unsigned name, int *result) {
  switch (name) {
    case GL_MAJOR_VERSION: *result = major; break;
    case GL_MINOR_VERSION: *result = minor; break;
    default: mesaGetIntegerv(name, result);
  }
}

#endif

static void *(*mesaGlxLookUp)(const char *), *(*mesaEglLookUp)(const char *);
static void *glxLookUp(const char *), *eglLookUp(const char *);

/* A function's name, what takes its place, and where Mesa's own is kept if that is still called. */
static const struct {
  const char *name;
  void *ours;
  void *mesa;
} hooks[] = {
    {"glXGetProcAddress", glxLookUp, &mesaGlxLookUp},
    {"glXGetProcAddressARB", glxLookUp, &mesaGlxLookUp},
    {"eglGetProcAddress", eglLookUp, &mesaEglLookUp},
    {"glGetIntegerv", getIntegerv, &mesaGetIntegerv},
#ifdef APPLE
    {"glGetInteger64v", getInteger64v, &mesaGetInteger64v},
    {"glGetStringi", extensionAt, 0},
    {"glDrawArraysInstancedARB", 0, 0},
    {"glDrawElementsInstancedARB", 0, 0},
#else
    {"glGetString", getString, &mesaGetString},
    {"glXCreateContextAttribsARB", createContext, &mesaCreateContext},
#endif
};

static void *hooked(const char *name, void *function) {
  for (int i = 0; function && i < COUNT(hooks); i++) {
    if (strcmp(name, hooks[i].name) == 0) {
      if (hooks[i].mesa) memcpy(hooks[i].mesa, &function, sizeof function);
      return hooks[i].ours;
    }
  }
  return function;
}

static void *glxLookUp(const char *name) { return hooked(name, mesaGlxLookUp(name)); }

static void *eglLookUp(const char *name) { return hooked(name, mesaEglLookUp(name)); }

unsigned la_version(unsigned version) { return version; }

/* A library's cookie says whether its look-ups are to be changed; Mesa's own must not be. */
unsigned la_objopen(struct link_map *library, Lmid_t space, uintptr_t *cookie) {
  (void)space;
  *cookie = strstr(library->l_name, "lwjgl") != 0;
  return *cookie ? LA_FLG_BINDFROM : 0;
}

uintptr_t la_symbind64(Elf64_Sym *symbol, unsigned index, uintptr_t *asker, uintptr_t *owner,
                       unsigned *flags, const char *name) {
  (void)index, (void)owner, (void)flags;
  return *asker == 1 ? (uintptr_t)hooked(name, (void *)symbol->st_value) : symbol->st_value;
}
