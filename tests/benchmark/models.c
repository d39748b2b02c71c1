#include "kit.h"

#include <math.h>
#include <stdlib.h>

static void revolve(float u, float radius, float height, GLfloat point[3])
{
    point[0] = radius * sine(360 * u);
    point[1] = height;
    point[2] = radius * cosine(360 * u);
}

void sphere(float u, float v, GLfloat point[3])
{
    revolve(u, sine(180 * v), -cosine(180 * v), point);
}

void cone(float u, float v, GLfloat point[3])
{
    revolve(u, 1 - v, v, point);
}

void torus(float u, float v, GLfloat point[3])
{
    revolve(u, 1 + 0.4F * cosine(360 * v), 0.4F * sine(360 * v), point);
}

void knot(float u, float v, GLfloat point[3])
{
    const float tube = 0.3F + 0.02F * sine(360 * 40 * u);
    revolve(2 * u, 2 + 0.8F * cosine(3 * 360 * u) + tube * cosine(360 * v),
            0.8F * sine(3 * 360 * u) + tube * sine(360 * v), point);
}

void hills(float u, float v, GLfloat point[3])
{
    point[0] = 20 * u - 10;
    point[1] = 0.8F * sine(900 * u) * cosine(700 * v) + 0.15F * sine(3100 * u + 2300 * v);
    point[2] = 10 - 20 * v;
}

static void find_normal(surface *shape, float u, float v, GLfloat normal[3])
{
    const float step = 1e-3F;
    GLfloat here[3], across[3], up[3];
    v = fminf(fmaxf(v, 2 * step), 1 - 2 * step); /* poles have no tangent */
    shape(u, v, here);
    shape(u + step, v, across);
    shape(u, v + step, up);
    for (int i = 0; i < 3; i++) {
        const int j = (i + 1) % 3, k = (i + 2) % 3;
        normal[i] =
            (across[j] - here[j]) * (up[k] - here[k]) - (across[k] - here[k]) * (up[j] - here[j]);
    }
    const float length =
        sqrtf(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    for (int i = 0; i < 3; i++)
        normal[i] /= length;
}

size_t mesh_bytes(const mesh *model)
{
    return sizeof(vertex) * (model->columns + 1) * (model->rows + 1);
}

mesh make_mesh(surface *shape, int columns, int rows)
{
    mesh model = {.columns = columns, .rows = rows};
    model.vertices = allocate(1, mesh_bytes(&model));
    model.indices = allocate((size_t)6 * columns * rows, sizeof(GLuint));
    for (int row = 0; row <= rows; row++) {
        for (int column = 0; column <= columns; column++) {
            const GLuint here = row * (columns + 1) + column, above = here + columns + 1;
            vertex *point = &model.vertices[here];
            point->texture[0] = (float)column / columns;
            point->texture[1] = (float)row / rows;
            shape(point->texture[0], point->texture[1], point->position);
            find_normal(shape, point->texture[0], point->texture[1], point->normal);
            const GLuint corners[] = {here, here + 1, above, above, here + 1, above + 1};
            for (int i = 0; i < 6 && row < rows && column < columns; i++)
                model.indices[model.index_count++] = corners[i];
        }
    }
    return model;
}

void free_mesh(mesh *model)
{
    free(model->vertices);
    free(model->indices);
}

static void send(const vertex *point, bool textured)
{
    if (textured)
        glTexCoord2fv(point->texture);
    glNormal3fv(point->normal);
    glVertex3fv(point->position);
}

void draw_strips(const mesh *model, bool textured)
{
    for (int row = 0; row < model->rows; row++) {
        const vertex *line = model->vertices + row * (model->columns + 1);
        glBegin(GL_QUAD_STRIP);
        for (int column = 0; column <= model->columns; column++) {
            send(line + column + model->columns + 1, textured);
            send(line + column, textured);
        }
        glEnd();
    }
}

void draw_triangles(const mesh *model)
{
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < model->index_count; i++)
        send(&model->vertices[model->indices[i]], false);
    glEnd();
}

void draw_elements(const mesh *model)
{
    glInterleavedArrays(GL_T2F_N3F_V3F, 0, model->vertices);
    glDrawElements(GL_TRIANGLES, model->index_count, GL_UNSIGNED_INT, model->indices);
}

GLuint make_list(surface *shape, int columns, int rows)
{
    mesh model = make_mesh(shape, columns, rows);
    const GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw_strips(&model, true);
    glEndList();
    free_mesh(&model);
    return list;
}

void draw_cube(void)
{
    static const GLfloat corners[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; face++) {
        const int axis = face % 3;
        GLfloat point[3] = {0};
        point[axis] = face < 3 ? 1 : -1;
        glNormal3fv(point);
        for (int i = 0; i < 4; i++) {
            point[(axis + 1) % 3] = corners[i][0] * point[axis];
            point[(axis + 2) % 3] = corners[i][1];
            glVertex3fv(point);
        }
    }
    glEnd();
}

static const GLfloat square[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

void draw_floor(float half_size, float repeats)
{
    glNormal3f(0, 1, 0);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        glTexCoord2f(repeats * square[i][0], repeats * square[i][1]);
        glVertex3f(half_size * (2 * square[i][0] - 1), 0, half_size * (1 - 2 * square[i][1]));
    }
    glEnd();
}

void draw_textured_rectangle(float x, float y, float width, float height)
{
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        glTexCoord2fv(square[i]);
        glVertex2f(x + width * square[i][0], y + height * square[i][1]);
    }
    glEnd();
}
