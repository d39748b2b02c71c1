/* Off-screen rendering into memory that the program owns. Source and binary compatible with the
 * OSMesa interface. A context is current per thread. */
#ifndef OSMESA_H
#define OSMESA_H

#include "gl.h"

#ifndef GLAPI /* GLEW takes the place of gl.h, and undefines it. */
#define GLAPI extern
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0

/* Pixel formats, named by the order of their bytes in memory. */
#define OSMESA_COLOR_INDEX GL_COLOR_INDEX
#define OSMESA_RGBA GL_RGBA
#define OSMESA_BGRA 0x1
#define OSMESA_ARGB 0x2
#define OSMESA_RGB GL_RGB
#define OSMESA_BGR 0x4
#define OSMESA_RGB_565 0x5

/* For OSMesaPixelStore and OSMesaGetIntegerv. */
#define OSMESA_ROW_LENGTH 0x10
#define OSMESA_Y_UP 0x11

/* For OSMesaGetIntegerv. */
#define OSMESA_WIDTH 0x20
#define OSMESA_HEIGHT 0x21
#define OSMESA_FORMAT 0x22
#define OSMESA_TYPE 0x23
#define OSMESA_MAX_WIDTH 0x24
#define OSMESA_MAX_HEIGHT 0x25

/* For OSMesaCreateContextAttribs, with OSMESA_FORMAT. */
#define OSMESA_DEPTH_BITS 0x30
#define OSMESA_STENCIL_BITS 0x31
#define OSMESA_ACCUM_BITS 0x32
#define OSMESA_PROFILE 0x33
#define OSMESA_CORE_PROFILE 0x34
#define OSMESA_COMPAT_PROFILE 0x35
#define OSMESA_CONTEXT_MAJOR_VERSION 0x36
#define OSMESA_CONTEXT_MINOR_VERSION 0x37

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);

/* Each returns NULL if the request cannot be met. `share` is NULL, or a context whose display
 * lists, textures and buffer objects the new one uses too. */
GLAPI OSMesaContext GLAPIENTRY OSMesaCreateContext(GLenum format, OSMesaContext share);
GLAPI OSMesaContext GLAPIENTRY OSMesaCreateContextExt(GLenum format, GLint depth_bits,
                                                      GLint stencil_bits, GLint accum_bits,
                                                      OSMesaContext share);
/* `attributes` holds name and value pairs and ends with 0. */
GLAPI OSMesaContext GLAPIENTRY OSMesaCreateContextAttribs(const int *attributes,
                                                          OSMesaContext share);
GLAPI void GLAPIENTRY OSMesaDestroyContext(OSMesaContext context);

/* Draws into `buffer` from now on; it is up to date after glFlush or glFinish. `type` is
 * GL_UNSIGNED_BYTE, or GL_UNSIGNED_SHORT_5_6_5 for OSMESA_RGB_565. A null context and buffer
 * leave the thread with no context. */
GLAPI GLboolean GLAPIENTRY OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum type,
                                             GLsizei width, GLsizei height);
GLAPI OSMesaContext GLAPIENTRY OSMesaGetCurrentContext(void);

/* OSMESA_ROW_LENGTH is in pixels, 0 for the width. With OSMESA_Y_UP, the default, the bottom row
 * comes first. */
GLAPI void GLAPIENTRY OSMesaPixelStore(GLint name, GLint value);
GLAPI void GLAPIENTRY OSMesaGetIntegerv(GLint name, GLint *value);

GLAPI GLboolean GLAPIENTRY OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height,
                                                GLint *bytes_per_value, void **buffer);
GLAPI GLboolean GLAPIENTRY OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height,
                                                GLint *format, void **buffer);

GLAPI OSMESAproc GLAPIENTRY OSMesaGetProcAddress(const char *name);

/* Accepted for compatibility: colours are always clamped, and there are no post-processing
 * filters. */
GLAPI void GLAPIENTRY OSMesaColorClamp(GLboolean enable);
GLAPI void GLAPIENTRY OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned value);

#ifdef __cplusplus
}
#endif

#endif
