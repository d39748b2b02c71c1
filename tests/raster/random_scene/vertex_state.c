#include "raster/random_scene/parts.h"

void set_view(void)
{
    const GLfloat *box = four_between(0, 0.3F);
    const GLint x = (GLint)(box[0] * recipe.width) - 4, y = (GLint)(box[1] * recipe.height) - 4;
    if (chance(0.2F))
        glViewport(x, y, (GLsizei)((1 - box[2]) * recipe.width),
                   (GLsizei)((1 - box[3]) * recipe.height));
    if (maybe_enable(GL_SCISSOR_TEST, 0.15F))
        glScissor(y, x, (GLsizei)((1 - box[3]) * recipe.width),
                  (GLsizei)((1 - box[2]) * recipe.height));
    if (chance(0.15F))
        glDepthRange(box[0], 1 - box[1]);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    const float near_plane = between(0.5F, 2.5F);
    if (chance(0.6F))
        glFrustum(-0.4 * near_plane, 0.4 * near_plane, -0.4 * near_plane, 0.4 * near_plane,
                  near_plane, 4.2);
    else
        glOrtho(-1.2, 1.2, -1.2, 1.2, near_plane, 4.2);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -3);
    const GLfloat *axis = four_between(-1, 1);
    glRotatef(180 * axis[3], axis[0], axis[1], axis[2]);
    if (chance(0.3F)) {
        const GLfloat *scale = four_between(0.6F, 1.5F);
        glScalef(scale[0], scale[1], scale[2]);
    }
    for (int i = 0; i < 2; i++)
        if (maybe_enable(GL_CLIP_PLANE0 + 3 * i, 0.12F)) {
            const GLfloat *p = four_between(-1, 1);
            glClipPlane(GL_CLIP_PLANE0 + 3 * i, (const GLdouble[]){p[0], p[1], p[2], 0.3});
        }
}

static void set_light(GLenum light)
{
    glLightfv(light, GL_AMBIENT, four_between(0, 0.3F));
    glLightfv(light, GL_DIFFUSE, four_between(0, 1));
    glLightfv(light, GL_SPECULAR, four_between(0, 1));
    GLfloat *position = four_between(-3, 3);
    position[3] = chance(0.5F);
    const bool is_local = position[3] != 0;
    glLightfv(light, GL_POSITION, position);
    const GLfloat inward[3] = {-position[0], -position[1], -position[2]};
    const bool is_spot = is_local && chance(0.4F);
    glLightfv(light, GL_SPOT_DIRECTION, inward);
    glLightf(light, GL_SPOT_CUTOFF, is_spot ? between(10, 60) : 180);
    glLightf(light, GL_SPOT_EXPONENT, between(0, 12));
    glLightf(light, GL_LINEAR_ATTENUATION, chance(0.5F) ? between(0, 0.3F) : 0);
    glLightf(light, GL_QUADRATIC_ATTENUATION, chance(0.3F) ? between(0, 0.1F) : 0);
}

static void set_material(void)
{
    const GLenum face = ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
    const GLenum property =
        ONE_OF(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE);
    glMaterialfv(face, property, four_between(0, property == GL_EMISSION ? 0.3F : 1));
    glMaterialf(face, GL_SHININESS, between(1, 60));
}

void set_lighting(void)
{
    glShadeModel(chance(0.25F) ? GL_FLAT : GL_SMOOTH);
    maybe_enable(GL_NORMALIZE, 0.4F);
    if (!maybe_enable(GL_LIGHTING, 0.35F)) {
        maybe_enable(GL_COLOR_SUM, 0.15F);
        return;
    }
    for (int i = 0; i < 3; i++)
        if (maybe_enable(GL_LIGHT0 + 3 * i, 0.6F))
            set_light(GL_LIGHT0 + 3 * i);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, four_between(0, 0.4F));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, chance(0.3F));
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, chance(0.3F));
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL,
                  chance(0.3F) ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
    for (int i = 0; i < 5; i++)
        set_material();
    /* Mesa gives back faces a wrong colour when they alone track it. */
    const GLenum face = wild_chance(0.3F) ? GL_BACK : ONE_OF(GL_FRONT, GL_FRONT_AND_BACK);
    glColorMaterial(
        face, ONE_OF(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE));
    maybe_enable(GL_COLOR_MATERIAL, 0.5F);
}
