/* The commands of texturing. */
#ifndef PH_GL_TEXTURES_COMMANDS_H
#define PH_GL_TEXTURES_COMMANDS_H

#include "gl/context.h"
#include "gl/values.h"

void ph_active_texture(ph_context *gl, GLenum texture);
void ph_gen_textures(ph_context *gl, GLsizei n, GLuint *names);
void ph_bind_texture(ph_context *gl, GLenum target, GLuint name);
void ph_delete_textures(ph_context *gl, GLsizei n, const GLuint *names);
GLboolean ph_is_texture(ph_context *gl, GLuint name);
GLboolean ph_are_textures_resident(ph_context *gl, GLsizei n, const GLuint *names);
void ph_prioritize_textures(ph_context *gl, GLsizei n, const GLuint *names,
                            const GLclampf *priorities);
void ph_get_texture_binding(ph_context *gl, GLenum name, double *values);

bool ph_is_proxy_target(GLenum target);
void ph_tex_image(ph_context *gl, GLenum target, GLint level, GLenum internal_format, GLint border,
                  ph_image image);
void ph_tex_sub_image(ph_context *gl, GLenum target, GLint level, const GLint offset[3],
                      ph_image image);
/* `box` is x, y, width and height in the read buffer. */
void ph_copy_tex_image(ph_context *gl, int dimensions, GLenum target, GLint level,
                       GLenum internal_format, const GLint box[4], GLint border);
void ph_copy_tex_sub_image(ph_context *gl, int dimensions, GLenum target, GLint level,
                           const GLint offset[3], const GLint box[4]);
void ph_compressed_tex_image(ph_context *gl, GLenum format);
/* As ph_keep_image, but leaves alone an image that is too large to be a texture. */
const void *ph_keep_texels(ph_context *gl, ph_image image);

void ph_get_tex_image(ph_context *gl, GLenum target, GLint level, GLenum format, GLenum type,
                      void *pixels);
void ph_get_compressed_tex_image(ph_context *gl, GLenum target, GLint level);
void ph_get_tex_level_parameter(ph_context *gl, GLenum target, GLint level, GLenum name,
                                ph_results results);

/* The number of values that a parameter of any of the next three commands has. */
int ph_texture_value_count(GLenum name);
void ph_tex_parameter(ph_context *gl, GLenum target, GLenum name, ph_values values);
void ph_tex_env(ph_context *gl, GLenum target, GLenum name, ph_values values);
void ph_tex_gen(ph_context *gl, GLenum coord, GLenum name, ph_values values);
void ph_get_tex_parameter(ph_context *gl, GLenum target, GLenum name, ph_results results);
void ph_get_tex_env(ph_context *gl, GLenum target, GLenum name, ph_results results);
void ph_get_tex_gen(ph_context *gl, GLenum coord, GLenum name, ph_results results);

#endif
