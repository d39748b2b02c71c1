/* What the commands that move pixels share: checking an image, and reading the framebuffer. */
#ifndef PH_GL_PIXELS_ACCESS_H
#define PH_GL_PIXELS_ACCESS_H

#include "gl/context.h"

/* Here false means that an error was reported. */
bool ph_check_size(ph_context *gl, GLsizei width, GLsizei height);
bool ph_check_image(ph_context *gl, const ph_image *image, const ph_pixel_store *store,
                    ph_image_layout *layout);

typedef struct {
    ph_plane plane;
    ph_pixel_content held, wanted;
} ph_reader;

/* Finds the buffer that gives `wanted`, and finishes drawing. */
bool ph_begin_reading(ph_context *gl, ph_pixel_content wanted, ph_reader *reader);
/* The part of x, y, width and height that is on the read surface; all zero if none is. */
ph_rect ph_readable_area(const ph_context *gl, const GLint box[4]);
/* Words of what the buffer holds, and of what is wanted, after pixel transfer. */
void ph_read_held(const ph_context *gl, const ph_reader *reader, int x, int y, int count,
                  uint32_t *words);
void ph_read_transferred(const ph_context *gl, const ph_reader *reader, int x, int y, int count,
                         uint32_t *words);

/* A tight copy of the image's pixels, owned by the list being compiled; or NULL. */
const void *ph_keep_image(ph_context *gl, ph_image image);

#endif
