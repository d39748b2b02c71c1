#include "snowmen.h"

#include "kit.h"

static GLuint snowman;

static void draw_part(const mesh *model, float x, float y, float z, float size)
{
    glPushMatrix();
    glTranslatef(x, y, z);
    glScalef(size, size, size);
    draw_strips(model, false);
    glPopMatrix();
}

void set_up_snowmen(void)
{
    mesh ball = make_mesh(sphere, 20, 20), eye = make_mesh(sphere, 10, 10),
         nose = make_mesh(cone, 10, 2);
    snowman = glGenLists(1);
    glNewList(snowman, GL_COMPILE);
    glColor3f(1, 1, 1);
    draw_part(&ball, 0, 0.75F, 0, 0.75F);
    draw_part(&ball, 0, 1.75F, 0, 0.25F);
    glColor3f(0, 0, 0);
    draw_part(&eye, -0.08F, 1.85F, 0.2F, 0.05F);
    draw_part(&eye, 0.08F, 1.85F, 0.2F, 0.05F);
    glColor3f(1, 0.5F, 0.1F);
    glTranslatef(0, 1.75F, 0);
    glRotatef(90, 1, 0, 0);
    glScalef(0.08F, 0.5F, 0.08F);
    draw_strips(&nose, false);
    glEndList();
    free_mesh(&ball);
    free_mesh(&eye);
    free_mesh(&nose);
    use_lens(0.1, 1000);
    use_daylight();
    glEnable(GL_NORMALIZE);
}

void draw_snowmen(int frame)
{
    const int side = scaled_side(10);
    orbit(3.2F * side, 25, 10 + frame);
    glColor3f(0.55F, 0.65F, 0.8F);
    draw_floor(10.0F * side, 1);
    for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
            glPushMatrix();
            glPushName(row * side + column);
            glTranslatef(3 * column - 1.5F * (side - 1), 0, 3 * row - 1.5F * (side - 1));
            glCallList(snowman);
            glPopName();
            glPopMatrix();
        }
    }
}
