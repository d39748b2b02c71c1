#include "raster/random_scene/parts.h"

static void make_a_mistake(void)
{
    void(GLAPIENTRY *const takes_an_enum[])(GLenum) = {glEnable,   glDisable,       glDepthFunc,
                                                       glCullFace, glFrontFace,     glShadeModel,
                                                       glLogicOp,  glBlendEquation, glMatrixMode};
    if (chance(0.7F))
        random_element(&source, takes_an_enum)(GL_FEEDBACK);
    else
        (chance(0.5F) ? glLineWidth : glPointSize)(-1);
}

void draw_random_scene(const scene_recipe *wanted, void (*inspect)(void))
{
    recipe = *wanted;
    source = (random_source){recipe.seed};
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    const GLfloat *color = four_between(0, 1);
    glClearColor(color[0], color[1], color[2], color[3]);
    glClearDepth(chance(0.8F) ? 1 : 0.7);
    glClearStencil(random_int(&source, 0, 3));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    set_view();
    set_lighting();
    const GLuint textures[2] = {1, 2};
    const bool textured = chance(0.45F);
    bool has_mipmaps = false;
    for (int i = 0; textured && i < 1 + chance(0.3F) && i < 2; i++) {
        glActiveTexture(GL_TEXTURE0 + 3 * i);
        has_mipmaps |= set_texture(textures[i]);
    }
    glActiveTexture(GL_TEXTURE0);
    for (int pass = 0; pass < 2; pass++) {
        set_rasterization();
        set_fragment_operations(has_mipmaps);
        for (int block = 0; block < 2 * recipe.crowd; block++)
            draw_block();
        /* Mesa does not texture, sum or fog pixel rectangles from the raster position. */
        if (chance(0.2F) &&
            !(recipe.comparable && (textured || sums_colors() || glIsEnabled(GL_FOG))))
            draw_rectangle_of_pixels();
        if (chance(0.1F))
            make_a_mistake();
    }
    if (inspect)
        inspect();
    glPopAttrib();
    glDeleteTextures(2, textures);
    glDeleteLists(1, 1);
}
