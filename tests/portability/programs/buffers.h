#ifndef PORTABILITY_BUFFERS_H
#define PORTABILITY_BUFFERS_H

#include <GL/gl.h>

#include "hash.h"

enum { WIDTH = 157, HEIGHT = 131 };

/* Continues `hash` over colour, depth and stencil. */
static inline uint64_t hash_buffers(uint64_t hash)
{
    static GLuint words[3][WIDTH * HEIGHT];
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, words[0]);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, words[1]);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_STENCIL_INDEX, GL_UNSIGNED_INT, words[2]);
    return hash_words(hash, words, sizeof words);
}

#endif
