#include "kit.h"

#include <math.h>
#include <stdlib.h>

static void set(float color[4], float red, float green, float blue, float alpha)
{
    color[0] = red;
    color[1] = green;
    color[2] = blue;
    color[3] = alpha;
}

/* 1 in the middle, and 0 from the inscribed circle outwards. */
static float falloff(float s, float t)
{
    return fmaxf(0, 1 - 4 * ((s - 0.5F) * (s - 0.5F) + (t - 0.5F) * (t - 0.5F)));
}

void bricks(float s, float t, float color[4])
{
    const float y = 8 * t, x = 4 * s + 0.5F * (float)((int)y % 2);
    const float grain = 0.8F + 0.2F * noise((int)(256 * s), (int)(256 * t));
    const float tone = grain * (0.7F + 0.3F * noise((int)x % 4, (int)y));
    if (x - floorf(x) < 0.06F || y - floorf(y) < 0.12F)
        set(color, 0.8F * grain, 0.8F * grain, 0.75F * grain, 1);
    else
        set(color, 0.9F * tone, 0.45F * tone, 0.3F * tone, 1);
}

void light_patches(float s, float t, float color[4])
{
    const float light = 0.35F + 0.65F * falloff(s, t);
    set(color, light, light, 0.9F * light, 1);
}

void glow(float s, float t, float color[4])
{
    set(color, 1, 1, 1, falloff(s, t) * falloff(s, t));
}

void leaves(float s, float t, float color[4])
{
    const float leaf = noise((int)(24 * s), (int)(24 * t));
    if (t < 0.3F && fabsf(s - 0.5F) < 0.04F)
        set(color, 0.4F, 0.25F, 0.1F, 1);
    else
        set(color, 0.1F + 0.2F * leaf, 0.3F + 0.6F * leaf, 0.1F,
            leaf < 2 * falloff(s, 1.25F * t - 0.25F));
}

void sky(float s, float t, float color[4])
{
    const float cloud = fmaxf(0, sine(720 * s + 90 * sine(1080 * t)) * sine(900 * t));
    set(color, 0.2F + 0.4F * t + 0.4F * cloud, 0.4F + 0.3F * t + 0.3F * cloud, 0.95F, 1);
}

GLubyte *paint(picture *source, int width, int height)
{
    GLubyte *bytes = allocate((size_t)width * height, 4), *next = bytes;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            float color[4];
            source((x + 0.5F) / width, (y + 0.5F) / height, color);
            for (int i = 0; i < 4; i++)
                *next++ = (GLubyte)(255 * color[i]);
        }
    }
    return bytes;
}

static void halve(GLubyte *bytes, int size)
{
    GLubyte *next = bytes;
    for (int y = 0; y < size; y += 2) {
        for (int x = 0; x < size; x += 2) {
            const GLubyte *low = bytes + 4 * (y * size + x), *high = low + 4 * size;
            for (int i = 0; i < 4; i++)
                *next++ = (GLubyte)((low[i] + low[i + 4] + high[i] + high[i + 4] + 2) / 4);
        }
    }
}

GLuint make_texture(picture *source, int size, GLint format, GLint min_filter)
{
    const bool mipmapped = min_filter != GL_NEAREST && min_filter != GL_LINEAR;
    GLubyte *bytes = paint(source, size, size);
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, min_filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER,
                    min_filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
    for (int level = 0;; level++, size /= 2) {
        glTexImage2D(GL_TEXTURE_2D, level, format, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
        if (!mipmapped || size == 1)
            break;
        halve(bytes, size);
    }
    free(bytes);
    return texture;
}
