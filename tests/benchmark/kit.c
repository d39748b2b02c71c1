#include "kit.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "math/elementary.h"
#include "support/random.h"

scene_settings settings = {1280, 720, 1};

float sine(float degrees)
{
    double result, other;
    ph_sincos_degrees(degrees, &result, &other);
    return (float)result;
}

float cosine(float degrees)
{
    double result, other;
    ph_sincos_degrees(degrees, &other, &result);
    return (float)result;
}

float noise(int item, int property)
{
    random_source source = {(uint64_t)item << 32 | (uint32_t)property};
    return random_float(&source, 0, 1);
}

int scaled_side(int count)
{
    return (int)(count * sqrt(settings.scale));
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    if (!memory) {
        fprintf(stderr, "out of memory\n");
        exit(EXIT_FAILURE);
    }
    return memory;
}

void clear_to(float red, float green, float blue)
{
    glClearColor(red, green, blue, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void apply_lens(double near_plane, double far_plane)
{
    const double top = near_plane * (sqrt(2) - 1);
    const double right = top * settings.width / settings.height;
    glFrustum(-right, right, -top, top, near_plane, far_plane);
}

void use_lens(double near_plane, double far_plane)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    apply_lens(near_plane, far_plane);
    glMatrixMode(GL_MODELVIEW);
}

void use_window_coordinates(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, settings.width, 0, settings.height, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

void orbit(float distance, float elevation, float azimuth)
{
    glLoadIdentity();
    glTranslatef(0, 0, -distance);
    glRotatef(elevation, 1, 0, 0);
    glRotatef(azimuth, 0, 1, 0);
}

void use_daylight(void)
{
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glLightfv(GL_LIGHT0, GL_POSITION, FLOATS(0.5F, 0.7F, 1, 0));
}

void use_highlights(float shininess)
{
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(0.8F, 0.8F, 0.8F, 1));
    glMaterialf(GL_FRONT, GL_SHININESS, shininess);
}

void use_alpha_blending(void)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

void color_of_item(int item, float alpha)
{
    glColor4f(0.2F + 0.8F * noise(item, 100), 0.2F + 0.8F * noise(item, 101),
              0.2F + 0.8F * noise(item, 102), alpha);
}
