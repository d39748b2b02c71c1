/* Internal formats: OpenGL 1.5, tables 3.15 to 3.17. Each is stored as its base format, with 8 bits
 * a colour component or 24 of depth. */
#ifndef PH_GL_TEXTURES_INTERNAL_FORMAT_H
#define PH_GL_TEXTURES_INTERNAL_FORMAT_H

#include <GL/gl.h>
#include <stdint.h>

/* 0 if it is not an internal format. */
GLenum ph_base_format(GLenum internal_format);
/* No compressed format is offered, so a generic one is replaced by its base format. */
GLenum ph_reported_format(GLenum internal_format);
/* The answer to GL_TEXTURE_RED_SIZE and its like, or -1 for any other query. */
int ph_component_bits(GLenum base_format, GLenum query);

/* In place, between colour or depth words and the texels of raster/texture.h. */
void ph_words_to_texels(GLenum base_format, int count, uint32_t *words);
void ph_texels_to_words(GLenum base_format, int count, uint32_t *words);

#endif
