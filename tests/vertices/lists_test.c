/* Display lists: OpenGL 1.5, section 5.4. */
#include <limits.h>
#include <string.h>

#include "probe.h"
#include "support/random.h"

/* A list that draws a point at (x, 1). */
static void define_point(GLuint name, GLfloat x)
{
    glNewList(name, GL_COMPILE);
    draw_point(x, 1);
    glEndList();
}

static int count_primitives(GLuint name)
{
    probe_start();
    glCallList(name);
    return probe_stop();
}

static void names_are_reserved_in_ranges_and_freed(void **state)
{
    (void)state;
    define_point(2, 1);
    const GLuint first = glGenLists(3);
    assert_true(first > 2);
    assert_true(glIsList(first) && glIsList(first + 2));
    assert_false(glIsList(first + 3) || glIsList(0));
    assert_int_equal(count_primitives(first), 0);
    glDeleteLists(first + 1, 1000);
    assert_true(glIsList(first) && !glIsList(first + 1) && !glIsList(first + 2));
    assert_int_equal(glGenLists(0), 0);
    glCallList(999);
    assert_gl_error(GL_NO_ERROR);
}

static void compiling_executes_only_when_asked(void **state)
{
    (void)state;
    glNewList(5, GL_COMPILE);
    glColor3f(1, 0, 0);
    glEnable(GL_FOG);
    glEnableClientState(GL_NORMAL_ARRAY); /* which lists do not hold */
    assert_int_equal(get_integer(GL_LIST_INDEX), 5);
    assert_int_equal(get_integer(GL_LIST_MODE), GL_COMPILE);
    assert_false(glIsList(5));
    glEndList();
    assert_state(GL_CURRENT_COLOR, 1, 1, 1);
    assert_true(!glIsEnabled(GL_FOG) && glIsEnabled(GL_NORMAL_ARRAY));
    assert_int_equal(get_integer(GL_LIST_INDEX), 0);
    glNewList(6, GL_COMPILE_AND_EXECUTE);
    glCallList(5);
    glEndList();
    assert_state(GL_CURRENT_COLOR, 1, 0, 0);
    assert_true(glIsEnabled(GL_FOG));
}

static void a_call_finds_the_list_of_that_name_at_the_time(void **state)
{
    (void)state;
    define_point(1, 10);
    probe_start();
    glNewList(2, GL_COMPILE_AND_EXECUTE);
    glCallList(1);
    glEndList();
    define_point(1, 20);
    glCallList(2);
    assert_int_equal(probe_stop(), 2);
    assert_floats(probed_point(0)->window, 10);
    assert_floats(probed_point(1)->window, 20);
}

static void a_list_may_go_while_its_drawing_is_queued(void **state)
{
    (void)state;
    fixture_use_window_coordinates();
    for (int x = 0; x < 40; x++) {
        glNewList(1, GL_COMPILE);
        glRecti(x, 0, x + 1, 2);
        glEndList();
        glCallList(1);
    }
    glDeleteLists(1, 1);
    assert_int_equal(fixture_count_pixels(0xFFFFFFFF), 80);
}

static void offsets_of_every_type_count_from_the_base(void **state)
{
    (void)state;
    define_point(999, 1);
    define_point(1000 + 0x80, 2);
    define_point(1000 + 0x0102, 3);
    glListBase(1000);
    GLubyte bytes[] = {0, 0, 1, 2};
    glNewList(1, GL_COMPILE);
    glCallLists(2, GL_BYTE, (GLbyte[]){-1, 5});
    glCallLists(1, GL_SHORT, (GLshort[]){-1});
    glCallLists(1, GL_INT, (GLint[]){-1});
    glCallLists(1, GL_UNSIGNED_BYTE, (GLubyte[]){0x80});
    glCallLists(1, GL_UNSIGNED_SHORT, (GLushort[]){0x80});
    glCallLists(1, GL_UNSIGNED_INT, (GLuint[]){0x80});
    glCallLists(1, GL_2_BYTES, bytes + 2);
    glCallLists(1, GL_3_BYTES, bytes + 1);
    glCallLists(1, GL_4_BYTES, bytes);
    glCallLists(1, GL_FLOAT, (GLfloat[]){0x0102});
    memset(bytes, 0, sizeof bytes);
    glEndList();
    assert_int_equal(count_primitives(1), 10);
    for (int i = 0; i < 10; i++)
        assert_floats(probed_point(i)->window, i < 3 ? 1 : i < 6 ? 2 : 3);
    glPushAttrib(GL_LIST_BIT);
    glListBase(0);
    assert_int_equal(count_primitives(1), 0);
    glPopAttrib();
    assert_int_equal(get_integer(GL_LIST_BASE), 1000);
}

static void a_list_that_calls_itself_stops_at_the_nesting_limit(void **state)
{
    (void)state;
    glNewList(1, GL_COMPILE);
    draw_point(1, 1);
    glCallList(1);
    glEndList();
    assert_true(get_integer(GL_MAX_LIST_NESTING) >= 64);
    assert_int_equal(count_primitives(1), get_integer(GL_MAX_LIST_NESTING));
    assert_gl_error(GL_NO_ERROR);
}

static void images_are_kept_under_the_modes_of_their_time(void **state)
{
    (void)state;
    GLubyte rows[] = {0xFF, 0xC0, 0x80};
    fixture_use_window_coordinates();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glNewList(1, GL_COMPILE);
    glBitmap(8, 2, 0, 0, 0, 0, rows);
    glEndList();
    memset(rows, 0, sizeof rows);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glRasterPos2i(4, 4);
    glCallList(1);
    assert_int_equal(fixture_count_pixels(0xFFFFFFFF), 3);
    assert_int_equal(get_integer(GL_UNPACK_ALIGNMENT), 8);
}

static void vertices_inherit_what_the_list_has_not_set(void **state)
{
    (void)state;
    glNewList(1, GL_COMPILE);
    draw_point(1, 1);
    glBegin(GL_POINTS);
    glVertex2i(2, 2);
    glColor3f(0, 1, 0);
    glVertex2i(3, 3);
    glTexCoord1f(9);
    glEnd();
    glEndList();
    glColor3f(1, 0, 0);
    glTexCoord1f(4);
    assert_int_equal(count_primitives(1), 3);
    assert_floats(probed_point(0)->color, 1, 0, 0);
#ifndef ON_MESA /* whose lists lose inherited values in the middle of a block */
    assert_floats(probed_point(1)->color, 1, 0, 0);
    assert_floats(probed_point(2)->texcoord, 4);
    assert_state(GL_CURRENT_TEXTURE_COORDS, 9);
#endif
    assert_floats(probed_point(2)->color, 0, 1, 0);
    assert_state(GL_CURRENT_COLOR, 0, 1, 0);
}

static void errors_wait_for_the_call(void **state)
{
    (void)state;
    glNewList(1, GL_COMPILE);
    glMaterialf(GL_FRONT, GL_SHININESS, 200);
    glEndList();
    glNewList(2, GL_COMPILE);
    glDrawArrays(GL_POINTS, 0, -1);
    glEndList();
    glNewList(3, GL_COMPILE);
    glBegin(0x1234);
    glEndList();
    glNewList(4, GL_COMPILE);
    glCallLists(1, GL_DOUBLE, (GLdouble[]){0});
    glEndList();
    define_point(5, 1);
    assert_raises(GL_INVALID_VALUE, glCallList(1));
    assert_raises(GL_INVALID_VALUE, glCallList(2));
    assert_raises(GL_INVALID_ENUM, glCallList(3));
    assert_raises(GL_INVALID_ENUM, glCallList(4));
    assert_raises(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glCallList(5), glEnd()));
}

static void misuse_is_an_error(void **state)
{
    (void)state;
    assert_raises(GL_INVALID_OPERATION, glEndList());
    assert_raises(GL_INVALID_VALUE, glNewList(0, GL_COMPILE));
    assert_raises(GL_INVALID_ENUM, glNewList(1, GL_RENDER));
    assert_raises(GL_INVALID_VALUE, glGenLists(-1));
    assert_raises(GL_INVALID_VALUE, glDeleteLists(1, -1));
    assert_raises(GL_INVALID_VALUE, glCallLists(-1, GL_BYTE, ""));
    assert_raises(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glNewList(1, GL_COMPILE), glEnd()));
    glNewList(1, GL_COMPILE);
    assert_raises(GL_INVALID_OPERATION, glNewList(2, GL_COMPILE));
    draw_point(1, 1); /* and the context goes with its list unfinished */
}

#ifndef ON_MESA /* which takes forever, or has faults of its own here */
static void lists_that_branch_without_end_are_cut_short(void **state)
{
    (void)state;
    glNewList(1, GL_COMPILE);
    glCallList(1);
    glCallList(1);
    glEndList();
    assert_raises(GL_OUT_OF_MEMORY, glCallList(1));
    define_point(2, 1);
    glNewList(3, GL_COMPILE);
    glCallList(2);
    glEndList();
    assert_int_equal(count_primitives(3), 1);
    assert_raises(GL_OUT_OF_MEMORY, glGenLists(INT_MAX));
}

/* Mesa draws it when the list is called. */
static void an_array_command_refused_inside_a_block_is_still_compiled(void **state)
{
    (void)state;
    glVertexPointer(2, GL_FLOAT, 0, (const GLfloat[]){0, 0});
    glEnableClientState(GL_VERTEX_ARRAY);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glBegin(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 1);
    glEnd();
    glEndList();
    assert_gl_error(GL_INVALID_OPERATION);
    glCallList(1);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_int_equal(fixture_count_pixels(0xFFFFFFFF), 0);
}

static void an_empty_bitmap_moves_the_raster_position(void **state)
{
    (void)state;
    glNewList(1, GL_COMPILE);
    glBitmap(0, 0, 0, 0, 3, 4, NULL);
    glEndList();
    glWindowPos2i(1, 1);
    assert_raises(GL_NO_ERROR, glCallList(1));
    assert_state(GL_CURRENT_RASTER_POSITION, 4, 5);
}

/* Mostly well-formed blocks, with few distinct values so that vertices merge. */
static void give_random_commands(uint64_t seed)
{
    random_source random = {seed};
    bool inside = false;
    for (int i = random_int(&random, 1, 120); i > 0; i--) {
        const int choice = random_int(&random, 0, 99), n = random_int(&random, 0, 9);
        const GLfloat color[] = {(GLfloat)(n % 2), (GLfloat)(n % 3) / 2, 0, 1};
        if (choice < 10) {
            glColor4fv(color);
        } else if (choice < 16) {
            glTexCoord1i(n % 3);
        } else if (choice < 20) {
            glNormal3fv(color);
        } else if (choice < 23) {
            glMaterialfv(GL_FRONT, n < 5 ? GL_EMISSION : GL_AMBIENT, color);
        } else if (choice < 25) {
            glCallList(100 + (GLuint)n % 2);
        } else if (choice < 26) {
            glTranslatef(0.25F, 0, 0);
        } else if (choice < 27) {
            glRecti(1, 1, 9, 9 + n);
        } else if (inside && choice < 85) {
            glVertex2i(5 + 4 * n, 5 + n * n % 7 * 7);
        } else {
            inside ? glEnd() : glBegin((GLenum)n);
            inside = !inside;
        }
    }
    if (inside)
        glEnd();
}

typedef struct {
    GLint count;
    GLenum error;
    GLfloat color[4], texcoord[4], emission[4], ambient[4], values[8192];
} outcome;

static void run_random_commands(uint64_t seed, bool listed, outcome *result)
{
    memset(result, 0, sizeof *result);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    fixture_use_window_coordinates();
    if (seed % 2)
        glEnable(GL_LIGHTING);
    if (seed % 3 == 0)
        glEnable(GL_COLOR_MATERIAL);
    glFeedbackBuffer(sizeof result->values / sizeof(GLfloat), GL_3D_COLOR_TEXTURE, result->values);
    glRenderMode(GL_FEEDBACK);
    if (listed)
        glNewList(1, GL_COMPILE);
    give_random_commands(seed);
    if (listed) {
        glEndList();
        glCallList(1);
    }
    result->count = glRenderMode(GL_RENDER);
    result->error = glGetError();
    glGetFloatv(GL_CURRENT_COLOR, result->color);
    glGetFloatv(GL_CURRENT_TEXTURE_COORDS, result->texcoord);
    glGetMaterialfv(GL_FRONT, GL_EMISSION, result->emission);
    glGetMaterialfv(GL_FRONT, GL_AMBIENT, result->ambient);
    glPopAttrib();
}

static void a_list_does_exactly_what_its_commands_do(void **state)
{
    (void)state;
    static outcome direct, listed;
    glNewList(100, GL_COMPILE);
    glColor3f(0.5F, 0.25F, 1);
    glEndList();
    glNewList(101, GL_COMPILE);
    glTexCoord1f(7);
    glVertex2i(50, 3);
    glEndList();
    glEnable(GL_LIGHT0);
    long values = 0;
    for (uint64_t seed = 0; seed < 3000; seed++) {
        run_random_commands(seed, false, &direct);
        run_random_commands(seed, true, &listed);
        if (memcmp((void *)&direct, (void *)&listed, sizeof direct) != 0)
            fail_msg("seed %d: %d values, and %d from the list", (int)seed, direct.count,
                     listed.count);
        values += direct.count;
    }
    assert_true(values > 3000 * 100);
}
#endif

static void arrays_that_draw_nothing_are_still_an_error_inside_a_block(void **state)
{
    (void)state;
    glNewList(1, GL_COMPILE);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndList();
    glCallList(1);
    assert_gl_error(GL_NO_ERROR);
    glBegin(GL_POINTS);
    glCallList(1);
    glEnd();
    assert_gl_error(GL_INVALID_OPERATION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(names_are_reserved_in_ranges_and_freed),
        gl_test(compiling_executes_only_when_asked),
        gl_test(a_call_finds_the_list_of_that_name_at_the_time),
        gl_test(a_list_may_go_while_its_drawing_is_queued),
        gl_test(offsets_of_every_type_count_from_the_base),
        gl_test(a_list_that_calls_itself_stops_at_the_nesting_limit),
        gl_test(images_are_kept_under_the_modes_of_their_time),
        gl_test(vertices_inherit_what_the_list_has_not_set),
        gl_test(errors_wait_for_the_call),
        gl_test(arrays_that_draw_nothing_are_still_an_error_inside_a_block),
        gl_test(misuse_is_an_error),
#ifndef ON_MESA
        gl_test(lists_that_branch_without_end_are_cut_short),
        gl_test(an_array_command_refused_inside_a_block_is_still_compiled),
        gl_test(an_empty_bitmap_moves_the_raster_position),
        gl_test(a_list_does_exactly_what_its_commands_do),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
