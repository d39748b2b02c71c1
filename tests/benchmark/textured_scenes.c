/* Textured scenes in perspective, as games draw them. */
#include "kit.h"

#include <stdlib.h>

static GLuint textures[2];
static mesh model;

/* Floor, ceiling and walls in sections. The second unit's picture spans one section. */
static void draw_passage(int frame, bool two_units, float repeats)
{
    static const float outline[5][2] = {
        {-2, -1.5F}, {2, -1.5F}, {2, 1.5F}, {-2, 1.5F}, {-2, -1.5F}};
    static const int corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    orbit(0, 3, 8 + 0.5F * frame);
    glTranslatef(0.3F, 0, 0.1F * frame);
    glBegin(GL_QUADS);
    for (int section = -1; section < 30 * settings.scale; section++) {
        for (int i = 0; i < 16; i++) {
            const int across = corners[i % 4][0], along = corners[i % 4][1];
            const float *point = outline[i / 4 + across];
            glTexCoord2f(repeats * along, repeats * across);
            if (two_units)
                glMultiTexCoord2f(GL_TEXTURE1, along, across);
            glVertex3f(point[0], point[1], -4.0F * (section + along) / settings.scale);
        }
    }
    glEnd();
}

static void set_up_walls(GLint filter)
{
    use_lens(0.2, 200);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_TEXTURE_2D);
    textures[0] = make_texture(bricks, 256, GL_RGB, filter);
}

static void set_up_corridor(void)
{
    set_up_walls(GL_LINEAR);
}

static void draw_corridor(int frame)
{
    clear_to(0, 0, 0);
    draw_passage(frame, false, 2);
}

static void set_up_fog(void)
{
    set_up_walls(GL_LINEAR_MIPMAP_LINEAR);
    glActiveTexture(GL_TEXTURE1);
    glEnable(GL_TEXTURE_2D);
    make_texture(light_patches, 64, GL_RGB, GL_LINEAR);
    glEnable(GL_FOG);
    glFogf(GL_FOG_DENSITY, 0.06F);
    glFogfv(GL_FOG_COLOR, FLOATS(0.4F, 0.45F, 0.5F, 1));
}

static void draw_fog(int frame)
{
    clear_to(0.4F, 0.45F, 0.5F);
    draw_passage(frame, true, 2);
}

static void set_up_sprites(void)
{
    use_lens(1, 100);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_TEXTURE_2D);
    make_texture(glow, 64, GL_RGBA, GL_LINEAR);
    use_alpha_blending();
}

static void draw_sprites(int frame)
{
    glDepthMask(GL_TRUE);
    clear_to(0, 0, 0.1F);
    glDepthMask(GL_FALSE);
    for (int i = 0; i < 5000 * settings.scale; i++) {
        glLoadIdentity();
        glTranslatef(40 * noise(i, 0) - 20, 22 * noise(i, 1) - 12 + 0.1F * frame,
                     -20 - 20 * noise(i, 2));
        glRotatef(i + 4 * frame, 0, 0, 1);
        color_of_item(i, 0.8F);
        draw_textured_rectangle(-0.5F, -0.5F, 1, 1);
    }
}

static void set_up_lightmaps(void)
{
    set_up_walls(GL_LINEAR_MIPMAP_NEAREST);
    textures[1] = make_texture(light_patches, 32, GL_LUMINANCE, GL_LINEAR);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glBlendFunc(GL_ZERO, GL_SRC_COLOR);
}

static void draw_lightmaps(int frame)
{
    clear_to(0, 0, 0);
    glBindTexture(GL_TEXTURE_2D, textures[0]);
    draw_passage(frame, false, 3);
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBindTexture(GL_TEXTURE_2D, textures[1]);
    glEnable(GL_BLEND);
    glDepthFunc(GL_EQUAL);
    glDepthMask(GL_FALSE);
    draw_passage(frame, false, 1);
    glPopAttrib();
}

static void set_up_forest(void)
{
    set_up_walls(GL_NEAREST_MIPMAP_LINEAR);
    textures[1] = make_texture(leaves, 128, GL_RGBA, GL_LINEAR_MIPMAP_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP);
    glDisable(GL_CULL_FACE);
    glAlphaFunc(GL_GREATER, 0.5F);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_START, 20);
    glFogf(GL_FOG_END, 110);
    glFogfv(GL_FOG_COLOR, FLOATS(0.7F, 0.8F, 0.9F, 1));
}

static void draw_forest(int frame)
{
    clear_to(0.7F, 0.8F, 0.9F);
    orbit(50, 10, 0.5F * frame);
    glBindTexture(GL_TEXTURE_2D, textures[0]);
    /* In tiles, since fog may be worked out at the vertices. */
    for (int i = 0; i < 400; i++) {
        const int row = i / 20, column = i % 20;
        glPushMatrix();
        glTranslatef(10 * column - 95, 0, 10 * row - 145);
        draw_floor(5, 2);
        glPopMatrix();
    }
    glBindTexture(GL_TEXTURE_2D, textures[1]);
    glEnable(GL_ALPHA_TEST);
    for (int i = 0; i < 500 * settings.scale; i++) {
        glPushMatrix();
        glTranslatef(100 * noise(i, 0) - 50, 0, 90 * noise(i, 1) - 55);
        draw_textured_rectangle(-1.5F, 0, 3, 4);
        glRotatef(90, 0, 1, 0);
        draw_textured_rectangle(-1.5F, 0, 3, 4);
        glPopMatrix();
    }
    glDisable(GL_ALPHA_TEST);
}

static void set_up_sky_box(void)
{
    GLubyte *bytes = paint(sky, 256, 256);
    for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB, 256, 256, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, bytes);
    free(bytes);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    for (int i = 0; i < 3; i++) {
        glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
        glTexGenfv(GL_S + i, GL_OBJECT_PLANE, FLOATS(i == 0, i == 1, i == 2, 0));
    }
}

static void draw_sky_box(int frame)
{
    glPushAttrib(GL_ENABLE_BIT);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glDisable(GL_LIGHTING);
    glEnable(GL_TEXTURE_CUBE_MAP);
    for (int i = 0; i < 3; i++)
        glEnable(GL_TEXTURE_GEN_S + i);
    glActiveTexture(GL_TEXTURE1);
    glDisable(GL_TEXTURE_2D);
    orbit(0, 12, frame);
    glColor3f(1, 1, 1);
    draw_cube();
    glPopAttrib();
    glActiveTexture(GL_TEXTURE0);
}

static void set_up_terrain(void)
{
    GLuint buffers[2];
    model = make_mesh(hills, scaled_side(128), scaled_side(128));
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)mesh_bytes(&model), model.vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)sizeof(GLuint) * model.index_count,
                 model.indices, GL_STATIC_DRAW);
    glInterleavedArrays(GL_T2F_N3F_V3F, 0, NULL);
    glClientActiveTexture(GL_TEXTURE1);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glTexCoordPointer(2, GL_FLOAT, sizeof(vertex), NULL);

    use_lens(0.2, 100);
    use_daylight();
    set_up_sky_box();
    glEnable(GL_TEXTURE_2D);
    make_texture(leaves, 512, GL_RGB, GL_LINEAR_MIPMAP_NEAREST);
    glActiveTexture(GL_TEXTURE1);
    glEnable(GL_TEXTURE_2D);
    make_texture(bricks, 128, GL_LUMINANCE, GL_LINEAR_MIPMAP_LINEAR);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
    glMatrixMode(GL_TEXTURE);
    glScalef(30, 30, 1);
    glMatrixMode(GL_MODELVIEW);
    glActiveTexture(GL_TEXTURE0);
}

static void draw_terrain(int frame)
{
    glClear(GL_DEPTH_BUFFER_BIT);
    draw_sky_box(frame);
    glTranslatef(0, -2, -6);
    glDrawElements(GL_TRIANGLES, model.index_count, GL_UNSIGNED_INT, NULL);
}

const scene textured_scenes[] = {
    {"corridor", "a bilinear-textured corridor", set_up_corridor, draw_corridor},
    {"fog", "the corridor, trilinear, with a second texture and fog", set_up_fog, draw_fog},
    {"sprites", "5,000 blended sprites", set_up_sprites, draw_sprites},
    {"lightmaps", "the corridor, lit by a second pass with GL_EQUAL", set_up_lightmaps,
     draw_lightmaps},
    {"forest", "500 alpha-tested trees in linear fog", set_up_forest, draw_forest},
    {"terrain", "buffer objects, a combiner and a cube-mapped sky", set_up_terrain, draw_terrain},
    {0},
};
