/* The benchmark's scenes. They use plain OpenGL 1.5 and portable maths, so that each gives every
 * renderer, on every machine, exactly the same calls. */
#ifndef BENCHMARK_SCENE_H
#define BENCHMARK_SCENE_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <stddef.h>

typedef struct {
    const char *name;
    const char *description;
    /* Runs once, in a fresh context. May be NULL. */
    void (*set_up)(void);
    /* Draws all of one frame. The frames differ, and cost about the same. */
    void (*draw)(int frame);
} scene;

/* Each list ends with a null name. */
extern const scene solid_scenes[], textured_scenes[], effect_scenes[], flat_scenes[];
extern const scene picking_scenes[], fill_scenes[];

/* Set before set_up. `scale` multiplies the amount of geometry. */
typedef struct {
    int width, height, scale;
} scene_settings;
extern scene_settings settings;

/* What the latest frame of a picking scene hit. */
typedef struct {
    GLint count;
    GLuint words[4096];
} hit_records;
extern hit_records hits;

#endif
