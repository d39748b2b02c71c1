/* What scenes share: cameras, lights, models and pictures. */
#ifndef BENCHMARK_KIT_H
#define BENCHMARK_KIT_H

#include "scene.h"

#include <stdbool.h>

#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})

float sine(float degrees);
float cosine(float degrees);
/* A fixed number from 0 to 1 for each pair. */
float noise(int item, int property);
/* A count along one side of a grid whose area grows with the scale. */
int scaled_side(int count);
void *allocate(size_t count, size_t size);

void clear_to(float red, float green, float blue);
/* Multiplies the current matrix by a 45 degree lens. */
void apply_lens(double near_plane, double far_plane);
void use_lens(double near_plane, double far_plane);
void use_window_coordinates(void);
void orbit(float distance, float elevation, float azimuth);
/* Depth test, culling and one directional light that shines on glColor. */
void use_daylight(void);
void use_highlights(float shininess);
void use_alpha_blending(void);
void color_of_item(int item, float alpha);

/* Laid out as GL_T2F_N3F_V3F. */
typedef struct {
    GLfloat texture[2], normal[3], position[3];
} vertex;

/* A grid of (columns + 1) * (rows + 1) vertices, and its counter-clockwise triangles. */
typedef struct {
    int columns, rows, index_count;
    vertex *vertices;
    GLuint *indices;
} mesh;

/* Gives the point at u and v, which run from 0 to 1. */
typedef void surface(float u, float v, GLfloat point[3]);
surface sphere, cone, torus, knot, hills;

mesh make_mesh(surface *shape, int columns, int rows);
size_t mesh_bytes(const mesh *model);
void free_mesh(mesh *model);
void draw_strips(const mesh *model, bool textured);
void draw_triangles(const mesh *model);
void draw_elements(const mesh *model);
GLuint make_list(surface *shape, int columns, int rows);
/* From -1 to 1. */
void draw_cube(void);
void draw_floor(float half_size, float repeats);
void draw_textured_rectangle(float x, float y, float width, float height);

/* Gives red, green, blue and alpha at s and t, which run from 0 to 1. */
typedef void picture(float s, float t, float color[4]);
picture bricks, light_patches, glow, leaves, sky;

/* RGBA bytes, for the caller to free. */
GLubyte *paint(picture *source, int width, int height);
/* Leaves the texture bound. It has mipmaps if the filter needs them. */
GLuint make_texture(picture *source, int size, GLint format, GLint min_filter);

#endif
