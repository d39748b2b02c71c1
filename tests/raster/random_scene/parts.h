/* What the parts of a random scene share. The order of their choices is part of the scene. */
#ifndef RASTER_RANDOM_SCENE_PARTS_H
#define RASTER_RANDOM_SCENE_PARTS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>

#include "raster/random_scene/scene.h"
#include "support/random.h"

/* choices.c */
extern random_source source;
extern scene_recipe recipe;

#define ONE_OF(...)                                                                                \
    pick((const GLenum[]){__VA_ARGS__}, sizeof((const GLenum[]){__VA_ARGS__}) / sizeof(GLenum))

GLenum pick(const GLenum *choices, int count);
bool chance(float probability);
/* Never true in a comparable scene. */
bool wild_chance(float probability);
float between(float least, float greatest);
/* Valid until the next call. */
GLfloat *four_between(float least, float greatest);
bool maybe_enable(GLenum capability, float probability);

/* vertex_state.c */
void set_view(void);
void set_lighting(void);

/* texture_state.c. Returns whether the texture has mipmaps. */
bool set_texture(GLuint name);

/* raster_state.c */
bool fills_polygons(void);
bool sums_colors(void);
void set_rasterization(void);
void set_fragment_operations(bool has_mipmaps);

/* primitives.c */
void draw_block(void);
void draw_rectangle_of_pixels(void);

#endif
