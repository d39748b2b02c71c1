/* Seeded picks in random scenes must give Mesa's records: the same names in the same order, at the
 * same depths. Mesa computes in single precision, which sets the tolerance. */
#include <GL/glu.h>
#include <math.h>
#include <string.h>

#include "routes.h"
#include "support/fixture.h"
#include "support/peer.h"
#include "support/random.h"

enum { PICKS = 4000, OBJECTS = 12, WORDS = OBJECTS * (3 + OBJECTS), MOST_VERTICES = 12 };
static const double DEPTH_TOLERANCE = 1e-5;

typedef struct {
    GLint count;
    GLuint words[WORDS];
} pick;

static void random_vector(random_source *random, GLfloat *vector, int count, float reach)
{
    for (int i = 0; i < count; i++)
        vector[i] = random_float(random, -reach, reach);
}

static void enable_by_chance(random_source *random, GLenum name, float chance)
{
    (random_chance(random, chance) ? glEnable : glDisable)(name);
}

static void place_camera(random_source *random)
{
    GLfloat v[8];
    random_vector(random, v, 8, 1);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(32 + 16 * v[0], 32 + 16 * v[1], 7 + 6 * v[2], 7 + 6 * v[3],
                  (GLint[]){0, 0, FIXTURE_SIZE, FIXTURE_SIZE});
    if (random_chance(random, 0.7F))
        gluPerspective(60 + 30 * v[4], 1, 1.5 + v[5], 7 + 2 * v[6]);
    else
        glOrtho(-3, 3, -3, 3, 2 + v[5], 6 + v[6]);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(2 * v[7], 1, 4, 0, 0, 0, 0, 1, 0);
}

static void set_state(random_source *random)
{
    static const GLenum faces[] = {GL_FRONT, GL_BACK, GL_BACK, GL_FRONT_AND_BACK};
    GLfloat v[4];
    enable_by_chance(random, GL_CULL_FACE, 0.4F);
    glCullFace(random_element(random, faces));
    glFrontFace(random_chance(random, 0.5F) ? GL_CW : GL_CCW);
    for (GLenum plane = GL_CLIP_PLANE0; plane <= GL_CLIP_PLANE5; plane++) {
        random_vector(random, v, 4, 1);
        glClipPlane(plane, (GLdouble[]){v[0], v[1], v[2], 0.75 + v[3]});
        enable_by_chance(random, plane, 0.1F);
    }
    random_vector(random, v, 2, 0.49F);
    /* Short of 0 and 1, where Mesa's rounding errors wrap its depths around. */
    if (random_chance(random, 0.3F))
        glDepthRange(0.5 + v[0], 0.5 + v[1]);
    else
        glDepthRange(0.001, 0.999);
}

/* Quadrilaterals and polygons must be flat and convex: each vertex is on a parabola. */
static void make_block(random_source *random, GLenum mode, route_vertex *vertices, int count)
{
    for (int i = 0; i < count; i++) {
        vertices[i] = (route_vertex){.edge = GL_TRUE};
        random_vector(random, vertices[i].position, 3, 2);
        if (mode >= GL_QUADS) {
            const int place = mode == GL_QUADS     ? i % 4
                              : mode == GL_POLYGON ? i
                              : i % 2              ? count - 1 - i / 2
                                                   : i / 2;
            const GLfloat x =
                4 * ((GLfloat)place + 0.5F) / (GLfloat)(mode == GL_QUADS ? 4 : count) - 2;
            memcpy(vertices[i].position, (GLfloat[]){x, x * x - 2, 0}, sizeof vertices[i].position);
        }
    }
}

static void draw_object(random_source *random)
{
    route_vertex vertices[MOST_VERTICES];
    GLfloat v[8];
    const GLenum mode = (GLenum)random_int(random, GL_POINTS, GL_POLYGON);
    const int count = random_int(random, 1, MOST_VERTICES);
    const route way = (route)random_int(random, 0, SOUND_ROUTES - 1);
    make_block(random, mode, vertices, count);
    random_vector(random, v, 8, 1);
    glPushMatrix();
    glTranslatef(v[0], v[1], 2 * v[2]);
    glRotatef(180 * v[3], v[4], v[5], v[6]);
    glScalef(1.25F + v[7], 1, random_chance(random, 0.2F) ? -1 : 1);
    send_block(way, mode, vertices, count);
    glPopMatrix();
}

static void make_pick(uint64_t seed, pick *result)
{
    random_source random = {seed};
    memset(result, 0, sizeof *result);
    glSelectBuffer(WORDS, result->words);
    glRenderMode(GL_SELECT);
    place_camera(&random);
    set_state(&random);
    for (int object = 0, depth = 0; object < OBJECTS; object++) {
        const int choice = random_int(&random, 0, 9);
        const GLuint name = random_bits(&random);
        if (choice < 3) {
            glPushName(name);
            depth++;
        } else if (choice < 7 && depth > 0) {
            glLoadName(name);
        } else if (choice < 9 && depth > 0) {
            glPopName();
            depth--;
        }
        draw_object(&random);
    }
    result->count = glRenderMode(GL_RENDER);
    assert_gl_error(GL_NO_ERROR);
}

/* The greatest difference in depth, or infinity if the names differ. */
static double distance(const pick *ours, const pick *mesas)
{
    double greatest = ours->count == mesas->count ? 0 : INFINITY;
    for (GLuint i = 0, word = 0; (GLint)i < ours->count; i++, word += 3 + ours->words[word]) {
        const GLuint *a = ours->words + word, *b = mesas->words + word;
        if (a[0] != b[0] || memcmp(a + 3, b + 3, a[0] * sizeof *a) != 0)
            return INFINITY;
        for (int end = 1; end <= 2; end++)
            greatest = fmax(greatest, fabs((double)a[end] - b[end]) / UINT32_MAX);
    }
    return greatest;
}

static void random_picks_agree_with_mesa(void **state)
{
    (void)state;
    int records = 0, failures = 0;
    double greatest = 0;
    fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
    for (int seed = 0; seed < PICKS; seed++) {
        pick ours;
        make_pick((uint64_t)seed, &ours);
        const pick *mesas = peer_exchange(&ours, sizeof ours);
        const double apart = distance(&ours, mesas);
        if (apart > DEPTH_TOLERANCE && failures++ < 20)
            print_error("seed %d: %d records, Mesa has %d, %g apart\n", seed, ours.count,
                        mesas->count, apart);
        greatest = fmax(greatest, apart);
        records += ours.count;
    }
    fixture_close();
    print_message("%d picks, %d records, depths within %g\n", PICKS, records, greatest);
    assert_int_equal(failures, 0);
    assert_true(records > PICKS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {peer_test(random_picks_agree_with_mesa)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
