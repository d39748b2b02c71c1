/* The commands of pixel rectangles, bitmaps and the raster position. */
#ifndef PH_GL_PIXELS_COMMANDS_H
#define PH_GL_PIXELS_COMMANDS_H

#include "gl/pixels/access.h"
#include "gl/values.h"

#define PH_INTS(...) ((const GLint[]){__VA_ARGS__})
#define PH_IMAGE_1D(width, format, type, pixels) ((ph_image){1, width, 1, 1, format, type, pixels})
#define PH_IMAGE_2D(width, height, format, type, pixels)                                           \
    ((ph_image){2, width, height, 1, format, type, pixels})
#define PH_IMAGE_3D(...) ((ph_image){3, __VA_ARGS__})
#define PH_BITMAP(width, height, bits) PH_IMAGE_2D(width, height, GL_COLOR_INDEX, GL_BITMAP, bits)
#define PH_STIPPLE(bits) PH_BITMAP(32, 32, bits)

void ph_pixel_store_set(ph_context *gl, GLenum name, ph_values values);
void ph_pixel_transfer(ph_context *gl, GLenum name, ph_values values);
/* `type` is GL_FLOAT, GL_UNSIGNED_INT or GL_UNSIGNED_SHORT. */
void ph_pixel_map_set(ph_context *gl, GLenum name, GLsizei size, GLenum type, const void *values);
void ph_get_pixel_map(ph_context *gl, GLenum name, GLenum type, void *values);
void ph_polygon_stipple(ph_context *gl, const GLubyte *mask);
void ph_get_polygon_stipple(ph_context *gl, GLubyte *mask);

void ph_raster_pos(ph_context *gl, double x, double y, double z, double w);
void ph_window_pos(ph_context *gl, double x, double y, double z);

void ph_bitmap(ph_context *gl, ph_image image, const float origin[2], const float move[2]);
void ph_draw_pixels(ph_context *gl, ph_image image);
/* `box` is x, y, width and height in the read buffer. */
void ph_copy_pixels(ph_context *gl, const GLint box[4], GLenum type);
void ph_read_pixels(ph_context *gl, const GLint box[4], GLenum format, GLenum type, void *pixels);
void ph_accum(ph_context *gl, GLenum operation, float value);

static inline void ph_refuse_imaging(ph_context *gl)
{
    ph_error(gl, GL_INVALID_OPERATION, "Pinhole does not have the imaging subset");
}

#endif
