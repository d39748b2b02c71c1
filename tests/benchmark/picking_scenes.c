/* Scenes in selection mode. A frame is one pick, 5 pixels square, at a pointer that moves. */
#include "kit.h"
#include "snowmen.h"

enum { PARTS = 100, PICK_SIZE = 5 };

hit_records hits;

static mesh model;
static GLuint list;

static void pick(int frame, void (*draw)(int frame))
{
    const float x = 0.6F * noise(frame, 0) - 0.3F, y = 0.4F * noise(frame, 1) - 0.2F;
    glSelectBuffer(sizeof hits.words / sizeof hits.words[0], hits.words);
    glRenderMode(GL_SELECT);
    glInitNames();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glScalef((float)settings.width / PICK_SIZE, (float)settings.height / PICK_SIZE, 1);
    glTranslatef(-x, -y, 0);
    apply_lens(0.1, 1000);
    glMatrixMode(GL_MODELVIEW);
    draw(frame);
    hits.count = glRenderMode(GL_RENDER);
}

static void pick_snowman(int frame)
{
    pick(frame, draw_snowmen);
}

static void set_up_model(void)
{
    model = make_mesh(hills, 1000 * settings.scale, 5 * PARTS);
    use_daylight();
}

/* The model is in named parts, each a band of its triangles. */
static void draw_parts(void (*draw)(const mesh *part))
{
    mesh part = model;
    part.index_count /= PARTS;
    glPushName(0);
    for (int name = 0; name < PARTS; name++, part.indices += part.index_count) {
        glLoadName(name);
        draw(&part);
    }
    glPopName();
}

static void set_up_list(void)
{
    set_up_model();
    list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw_parts(draw_triangles);
    glEndList();
    free_mesh(&model);
}

static void draw_from_list(int frame)
{
    orbit(19, 35, frame);
    glCallList(list);
}

static void draw_from_arrays(int frame)
{
    orbit(19, 35, frame);
    draw_parts(draw_elements);
}

static void draw_immediately(int frame)
{
    orbit(19, 35, frame);
    draw_parts(draw_triangles);
}

static void pick_in_list(int frame)
{
    pick(frame, draw_from_list);
}

static void pick_in_arrays(int frame)
{
    pick(frame, draw_from_arrays);
}

static void pick_immediately(int frame)
{
    pick(frame, draw_immediately);
}

const scene picking_scenes[] = {
    {"pick", "a pick among a hundred snowmen from a list", set_up_snowmen, pick_snowman},
    {"pick-list", "a pick in a million triangles in a list", set_up_list, pick_in_list},
    {"pick-arrays", "a pick in a million triangles in arrays", set_up_model, pick_in_arrays},
    {"pick-immediate", "a pick in a million triangles in immediate mode", set_up_model,
     pick_immediately},
    {0},
};
