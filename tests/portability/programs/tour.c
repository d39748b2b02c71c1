/* A GLUT program that visits each stop, then waits for tour.script. */
#include "tour.h"

#include <stdbool.h>

#include "support/random.h"

enum { VISITS = 12 };

static uint64_t hash;

void note(int value)
{
    hash = hash_words(hash, &value, sizeof value);
}

void note_floats(const GLfloat *values, int count)
{
    for (int i = 0; i < count; i++) {
        int32_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        note((bits & INT32_MAX) > 0x7F800000 ? -1 : bits);
    }
}

void note_doubles(const GLdouble *values, int count)
{
    for (int i = 0; i < count; i++) {
        int64_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        bits = (bits & INT64_MAX) > 0x7FF0000000000000 ? -1 : bits;
        hash = hash_words(hash, &bits, sizeof bits);
    }
}

/* The bits of a positive IEEE 754 number with fields of these widths. */
static uint64_t make_bits(random_source *source, int exponent_bits, int mantissa_bits, bool wild)
{
    const uint64_t top = (1U << exponent_bits) - 1, one = top / 2;
    const uint64_t tame[] = {one - 1, one - 1, one - 2, one - 3};
    const uint64_t extreme[] = {0, 1, one - 70, one + 20, one + 40, one + 70, top - 1, top};
    wild = wild && random_int(source, 0, 7) == 0;
    const uint64_t exponent = wild ? random_element(source, extreme) : random_element(source, tame);
    uint64_t mantissa = (uint64_t)random_bits(source) << 32;
    mantissa = (mantissa | random_bits(source)) >> (64 - mantissa_bits);
    return exponent << mantissa_bits | (wild && mantissa % 2 ? 0 : mantissa);
}

static void make_numbers(numbers *n, int visit, bool wild)
{
    random_source source = {visit};
    for (int i = 0; i < NUMBERS; i++) {
        const uint32_t bits = n->ui[i] = random_bits(&source);
        const uint32_t fraction = (uint32_t)make_bits(&source, 8, 23, wild);
        const uint32_t single = (uint32_t)make_bits(&source, 8, 23, wild) | bits << 31;
        const uint64_t wide = make_bits(&source, 11, 52, wild) | (uint64_t)(bits >> 1) << 63;
        memcpy(&n->fraction[i], &fraction, sizeof fraction);
        memcpy(&n->f[i], &single, sizeof single);
        memcpy(&n->d[i], &wide, sizeof wide);
    }
    n->visit = visit;
}

static void visit_stop(const stop *place, bool wild)
{
    static const GLenum matrices[] = {GL_TEXTURE, GL_PROJECTION, GL_MODELVIEW};
    static numbers n;
    hash = 0;
    for (int visit = 0; visit < VISITS; visit++) {
        make_numbers(&n, visit, wild);
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        place->visit(&n);
        const GLenum error = glGetError();
        if (error && !wild)
            fprintf(stderr, "%s: %s\n", place->name, (const char *)gluErrorString(error));
        note((int)error);
        glPopClientAttrib();
        glPopAttrib();
        for (int i = 0; i < 3; i++) {
            glMatrixMode(matrices[i]);
            glLoadIdentity();
        }
        hash = hash_buffers(hash);
    }
    char label[64];
    snprintf(label, sizeof label, "%s%s", wild ? "wild-" : "", place->name);
    print_hash(label, hash);
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(50, 1.2, 0.75, 4.5);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslated(0, 0, -2.5);
    glRotated(7.1, 0.3, 0.2, 0.1);
    glutWireTeapot(0.6);
    glutSwapBuffers();
}

static void tick(int count)
{
    printf("time-%d %d\n", count, glutGet(GLUT_ELAPSED_TIME));
    glutPostRedisplay();
    glutTimerFunc(37, tick, count + 1);
}

static void choose(int entry)
{
    printf("entry %d\n", entry);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_ALPHA | GLUT_DEPTH | GLUT_STENCIL | GLUT_ACCUM);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("tour");
    for (int wild = 0; wild < 2; wild++)
        for (const stop *const *list = (const stop *[]){gl_stops, toolkit_stops, NULL}; *list;
             list++)
            for (const stop *place = *list; place->name; place++)
                visit_stop(place, wild);

    glutDisplayFunc(display);
    glutTimerFunc(0, tick, 0);
    glutCreateMenu(choose);
    glutAddMenuEntry("1.5", 1);
    glutAddMenuEntry("2,5", 2);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
    return 0;
}
