/* Each program here makes one mistake if `wrong` is set. Otherwise it is a near miss: a correct
 * program that looks as much like the mistake as it can. */
#include <GL/osmesa.h>
#include <math.h>

#include "scene.h"

enum { SIZE = 64, FRAMES = 4 };

static bool wrong;
static int frame;

static void cube(void)
{
    draw_cube(true);
}

static void light(void)
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
}

static void a_gl_error(void)
{
    glEnable(wrong ? GL_TRIANGLE_FAN : GL_DITHER);
}

static void an_error_between_begin_and_end(void)
{
    glBegin(GL_POINTS);
    if (wrong)
        glTranslatef(1, 2.5F, 3);
    glColor3f(1, 0, 0);
    glEnd();
}

static void a_pop_too_many(void)
{
    if (!wrong)
        glPushMatrix();
    glPopMatrix();
}

static void a_near_plane_of_zero(void)
{
    set_lens(60, 1, wrong ? 0 : 0.01, 20);
    cube();
}

static void a_negative_near_plane(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    if (wrong)
        glFrustum(-1, 1, -1, 1, -1, 20);
    else
        glOrtho(-1, 1, -1, 1, -1, 20);
    set_camera(wrong ? 1 : 4);
    cube();
}

static void a_near_plane_too_close(void)
{
    set_lens(60, 1, wrong ? 1e-6 : 0.001, 1e6);
    cube();
}

static void an_aspect_by_integer_division(void)
{
    set_lens(60, wrong ? 0 : 1, 1, 20);
    cube();
}

static void up_along_the_line_of_sight(void)
{
    glLoadIdentity();
    gluLookAt(0, 5, wrong ? 0 : 0.001, 0, 0, 0, 0, 1, 0);
    cube();
}

static void the_eye_on_the_target(void)
{
    glLoadIdentity();
    gluLookAt(0, 0, 4, 0, 0, wrong ? 4 : 3.999, 0, 1, 0);
    cube();
}

static void a_wiped_camera(void)
{
    glLoadIdentity();
    if (!wrong)
        set_camera(4);
    cube();
}

static void a_wiped_camera_made_of_moves(void)
{
    glLoadIdentity();
    glTranslatef(0, 0, -4);
    if (!wrong)
        glPushMatrix();
    glLoadIdentity();
    if (!wrong)
        glPopMatrix();
    cube();
}

static void a_wiped_lens(void)
{
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    if (!wrong)
        glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    set_camera(4);
    cube();
}

static void put_camera_on_projection(void)
{
    set_lens(60, 1, 1, 20);
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
}

static void a_lit_camera_on_the_projection_stack(void)
{
    put_camera_on_projection();
    gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0);
    if (wrong)
        light();
    cube();
}

static void a_foggy_camera_on_the_projection_stack(void)
{
    put_camera_on_projection();
    glTranslatef(0, 0, -4);
    if (wrong)
        glEnable(GL_FOG);
    cube();
}

static void a_lens_on_the_modelview_stack(void)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    if (wrong)
        gluPerspective(60, 1, 1, 20);
    else
        glOrtho(-1, 1, -1, 1, 1, 20);
    gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0);
    cube();
}

static void a_lens_on_a_lens(void)
{
    glMatrixMode(GL_PROJECTION);
    if (!wrong) {
        glLoadIdentity();
        glOrtho(-0.5, 0.5, -0.5, 0.5, 1, -1); /* one tile of a larger picture */
    }
    gluPerspective(60, 1, 1, 20);
    cube();
}

static void the_wrong_aspect(void)
{
    set_lens(60, 2, 1, 20);
    glViewport(0, 0, SIZE, wrong ? SIZE : SIZE / 2 + 1);
    cube();
}

static void the_wrong_aspect_in_a_few_pixels(void)
{
    set_lens(60, 1.4, 1, 20);
    glViewport(0, 0, wrong ? 12 : 5, 3);
    cube();
}

static void the_wrong_aspect_for_a_texture(void)
{
    set_lens(60, 2, 1, 20);
    cube();
    if (!wrong)
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, SIZE, SIZE, 0);
}

static void a_field_of_view_in_radians(void)
{
    set_lens(1.047, 1, 1, 200);
    set_camera(wrong ? 4 : 100);
    cube();
}

/* The near miss has a second cube in view. */
static void cube_at(double x, double y, double z)
{
    if (!wrong)
        cube();
    glPushMatrix();
    glTranslated(x, y, z);
    cube();
    glPopMatrix();
}

static void behind_the_camera(void)
{
    cube_at(0, 0, 8);
}

static void past_the_far_plane(void)
{
    cube_at(0, 0, -30);
}

static void nearer_than_the_near_plane(void)
{
    set_lens(60, 1, wrong ? 5 : 4.4, 20);
    cube();
}

static void off_to_a_side(void)
{
    cube_at(20, 0, 0);
}

static void all_round_the_view(void)
{
    glRectd(-50, wrong ? 30 : -50, 50, 50);
}

static void not_a_number(void)
{
    cube_at(NAN, 0, 0);
}

static void culled(void)
{
    glEnable(GL_CULL_FACE);
    glFrontFace(GL_CW);
    if (wrong)
        draw_triangle();
    else
        cube();
}

static void removed_by_a_clip_plane(void)
{
    glClipPlane(GL_CLIP_PLANE2, (const double[]){1, 0, 0, wrong ? -0.6 : -0.4});
    glEnable(GL_CLIP_PLANE2);
    cube();
}

static void an_empty_viewport(void)
{
    glViewport(wrong ? SIZE : SIZE / 2, 0, SIZE, SIZE);
    cube();
}

static void a_scale_of_zero(void)
{
    set_camera(4);
    glScaled(1, wrong ? 0 : 1, 0);
    cube();
}

static void a_scene_lost_under_an_overlay(void)
{
    set_lens(60, 1, 1, 20);
    set_camera(4);
    cube_at(0, 0, 8);
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluOrtho2D(0, 100, 0, 10);
    glRecti(1, 1, 20, 2);
}

static void a_scene_that_never_was_in_view(void)
{
    set_camera(4);
    glTranslated(0, 0, wrong || frame > 0 ? 8 : 0);
    cube();
}

static void a_miss_outside_selection(void)
{
    GLuint hits[8];
    glSelectBuffer(8, hits);
    glRenderMode(wrong ? GL_RENDER : GL_SELECT);
    set_camera(40);
    cube();
    glFlush();
    glRenderMode(GL_RENDER);
}

static void a_push_with_no_pop(void)
{
    if (!wrong && frame > 0)
        glPopMatrix();
    glPushMatrix();
    cube();
}

static void a_matrix_that_compounds(void)
{
    glTranslated(0.1 * (frame + 1), 0, 0);
    cube();
    if (!wrong)
        glTranslated(-0.1 * (frame + 1), 0, 0);
}

static void a_pick_matrix_after_the_lens(void)
{
    GLint viewport[4] = {0, 0, SIZE, SIZE};
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    if (!wrong)
        glLoadIdentity();
    gluPickMatrix(30, 30, 5, 2, viewport);
    if (!wrong)
        gluPerspective(60, 1, 1, 20);
    cube();
    glPopMatrix();
}

static void depth_that_is_never_cleared(void)
{
    glClear(GL_COLOR_BUFFER_BIT | (wrong ? 0 : GL_DEPTH_BUFFER_BIT));
    cube();
}

static void depth_that_is_cleared_once(void)
{
    if (frame == 0)
        clear();
    if (wrong) /* otherwise the picture builds up */
        glClear(GL_COLOR_BUFFER_BIT);
    cube();
}

static void depth_that_is_masked_when_cleared(void)
{
    glDepthMask(!wrong);
    clear();
    glDepthMask(GL_TRUE);
    cube();
}

static void lighting_with_no_light(void)
{
    glEnable(GL_LIGHTING);
    if (!wrong)
        glMaterialfv(GL_FRONT, GL_EMISSION, (const float[]){1, 0.5F, 0, 1});
    cube();
}

static void a_solid_with_no_normals(void)
{
    light();
    if (wrong)
        draw_cube(false);
    else
        draw_triangle();
}

static void a_ground_with_no_normal(void)
{
    light();
    if (!wrong)
        glNormal3f(0, 1, 0);
    glBegin(GL_TRIANGLES);
    glVertex3f(-1, -1, 1);
    glVertex3f(1, -1, 1);
    glVertex3f(0, -1, -1);
    glEnd();
}

static void scaled_normals(void)
{
    light();
    set_camera(4);
    glScalef(2, 2, 2);
    if (!wrong)
        glEnable(frame % 2 ? GL_RESCALE_NORMAL : GL_NORMALIZE);
    cube();
    glDisable(GL_NORMALIZE);
}

static void a_texture_with_no_mipmaps(void)
{
    static const GLubyte texels[2 * 2 * 4];
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, 7);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    if (!wrong)
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    cube();
    glBindTexture(GL_TEXTURE_2D, 0);
    cube();
}

typedef struct {
    const char *name;
    void (*draw)(void);
    const char *report;
    int frames_needed; /* if more than one */
    bool clears_by_itself;
} mistake;

#define MISTAKE(function, ...)                                                                     \
    {                                                                                              \
#function, function, .report = __VA_ARGS__                                                 \
    }
static const mistake mistakes[] = {
    MISTAKE(a_gl_error, "GL_INVALID_ENUM in glEnable"),
    MISTAKE(an_error_between_begin_and_end, "after glEnd. [glTranslatef(1, 2.5, 3) at"),
    MISTAKE(a_pop_too_many, "GL_STACK_UNDERFLOW in glPopMatrix"),
    MISTAKE(a_near_plane_of_zero, "the near plane is at 0,"),
    MISTAKE(a_negative_near_plane, "such as 0.1. [glFrustum(-1, 1, -1, 1, -1, 20) at"),
    MISTAKE(a_near_plane_too_close, "depth has no precision left: at 3.5,"),
    MISTAKE(an_aspect_by_integer_division, "the lens's aspect is 0"),
    MISTAKE(up_along_the_line_of_sight, "the up vector (0, 1, 0) lies along the line of sight"),
    MISTAKE(the_eye_on_the_target, "the eye is on the target, (0, 0, 4)"),
    MISTAKE(a_wiped_camera, "wipes the camera before anything is drawn with it: gluLookAt(0, 0, 4"),
    MISTAKE(a_wiped_camera_made_of_moves, "glLoadIdentity wipes the camera"),
    MISTAKE(a_wiped_lens, "wipes the lens before anything is drawn with it: gluPerspective(60,"),
    MISTAKE(a_lit_camera_on_the_projection_stack, "on the projection stack, so lighting"),
    MISTAKE(a_foggy_camera_on_the_projection_stack, "on the projection stack, so fog"),
    MISTAKE(a_lens_on_the_modelview_stack, "a projection is on the modelview stack"),
    MISTAKE(a_lens_on_a_lens, "gluPerspective multiplies the lens that is already there"),
    MISTAKE(the_wrong_aspect, "the lens's aspect is 2, but the viewport's is 1 (64 by 64)"),
    MISTAKE(the_wrong_aspect_in_a_few_pixels, "the viewport's is 4 (12 by 3)"),
    MISTAKE(the_wrong_aspect_for_a_texture, "the picture is stretched"),
    MISTAKE(a_field_of_view_in_radians, "in radians, it is 60 degrees"),
    MISTAKE(behind_the_camera, "pinhole: nothing was drawn: all 36 vertices are behind the camera "
                               "(eye z from 3.5 to 4.5; the camera looks down -z)"),
    MISTAKE(past_the_far_plane, "past the far plane (eye z from -34.5 to -33.5; the lens sees from "
                                "z = -1 to -20)"),
    MISTAKE(nearer_than_the_near_plane, "all 36 vertices are nearer than the near plane"),
    MISTAKE(off_to_a_side, "off to the right side (eye x from 19.5 to 20.5)"),
    MISTAKE(all_round_the_view,
            "of 4 vertices, 2 are off to the left side, 2 are off to the right"),
    MISTAKE(not_a_number, "all 36 vertices are infinite or not a number"),
    MISTAKE(culled, "every polygon in view is culled"),
    MISTAKE(removed_by_a_clip_plane, "[glEnable(GL_CLIP_PLANE2) at"),
    MISTAKE(an_empty_viewport, "the viewport, 64 by 64 at (64, 0), covers none of the window"),
    MISTAKE(a_scale_of_zero, "no polygon in view has any area"),
    MISTAKE(a_scene_lost_under_an_overlay, "nothing was drawn in perspective: all 36 vertices"),
    MISTAKE(a_scene_that_never_was_in_view, "behind the camera"),
    MISTAKE(a_miss_outside_selection, "past the far plane"),
    MISTAKE(a_push_with_no_pop, "the modelview stack grew from 2 to 3", 2),
    MISTAKE(a_matrix_that_compounds, "the modelview matrix compounds from frame to frame", 2),
    MISTAKE(a_pick_matrix_after_the_lens, "[gluPickMatrix(30, 30, 5, 2) at"),
    MISTAKE(depth_that_is_never_cleared, "the depth buffer is never cleared", 1, true),
    MISTAKE(depth_that_is_cleared_once, "the depth buffer is not cleared between frames", 2, true),
    MISTAKE(depth_that_is_masked_when_cleared, "glDepthMask(GL_TRUE) before glClear", 1, true),
    MISTAKE(lighting_with_no_light, "lighting is on with no light"),
    MISTAKE(a_solid_with_no_normals, "lighting is on with no normals"),
    MISTAKE(a_ground_with_no_normal, "every vertex has the default, (0, 0, 1)"),
    MISTAKE(scaled_normals, "too dark: the modelview matrix has scaled normals to a length of 0.5"),
    MISTAKE(a_texture_with_no_mipmaps,
            "texture 7 on unit 0 is ignored: its minifying filter needs"),
};

static const mistake *chosen;
static const char *setting = "1";

/* It marks the end of the frame that must bring the report. */
static void program(void)
{
    static GLubyte pixels[SIZE * SIZE * 4];
    setenv("PINHOLE_EXPLAIN", setting, 1);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, NULL);
    OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE);
    glEnable(GL_DEPTH_TEST);
    set_lens(60, 1, 1, 20);
    if (chosen->draw != a_wiped_camera_made_of_moves)
        set_camera(4);
    for (frame = 0; frame < FRAMES; frame++) {
        if (!chosen->clears_by_itself)
            clear();
        chosen->draw();
        glFinish();
        if (frame + 1 == (chosen->frames_needed ? chosen->frames_needed : 1))
            fputs("by now\n", stderr);
    }
    OSMesaDestroyContext(context);
}

static const char *errors_of(const mistake *which, bool is_wrong)
{
    chosen = which;
    wrong = is_wrong;
    const outcome *result = run(program, NULL);
    assert_int_equal(result->status, 0);
    return result->err;
}

static void is_reported_once_and_its_near_miss_is_not(void **state)
{
    const mistake *each = *state;
    assert_string_equal(errors_of(each, false), "by now\n");
    const char *said = errors_of(each, true);
    assert_contains(said, each->report);
    assert_contains(said, ") at: addr2line -e ");
    assert_string_equal(strchr(said, '\n'), "\nby now\n");
}

static void nothing_is_reported_when_switched_off(void **state)
{
    (void)state;
    setting = "0";
    const char *said = errors_of(&mistakes[0], true);
    setting = "1";
    assert_string_equal(said, "by now\n");
}

static void three_errors_from_two_calls(void)
{
    for (int i = 0; i < 2; i++)
        glDrawArrays(GL_QUADS, 0, -1 - i);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, -3, 4, 0, GL_BGR, GL_FLOAT, NULL);
}

static void each_call_that_errs_is_reported_with_its_values(void **state)
{
    (void)state;
    const char *said = errors_of(&(mistake){.draw = three_errors_from_two_calls}, true);
    assert_int_equal(count_lines(said), 3);
    assert_contains(said, "[glDrawArrays(GL_QUADS, 0, -1) at");
    assert_contains(said,
                    "[glTexImage2D(GL_TEXTURE_2D, 0, 6407, -3, 4, 0, GL_BGR, GL_FLOAT, NULL)");
}

enum { LINE_OF_THE_CALL = __LINE__ + 3 };
static void look_nowhere(void)
{
    gluLookAt(1, 1, 1, 1, 1, 1, 0, 1, 0);
    glFlush();
}

static void the_address_leads_addr2line_to_the_call(void **state)
{
    (void)state;
    char command[1024], answer[1024] = "", wanted[64];
    const char *said = errors_of(&(mistake){.draw = look_nowhere}, true);
    assert_int_equal(sscanf(said, "%*[^[][%*[^:]: %1023[^]]", command), 1);
    FILE *tool = popen(command, "r");
    assert_non_null(fgets(answer, sizeof answer, tool));
    assert_int_equal(pclose(tool), 0);
    snprintf(wanted, sizeof wanted, "explain_test.c:%d", LINE_OF_THE_CALL);
    assert_contains(answer, wanted);
}

int main(void)
{
    enum { OTHERS = 3, COUNT = sizeof mistakes / sizeof *mistakes };
    struct CMUnitTest tests[OTHERS + COUNT] = {
        cmocka_unit_test(nothing_is_reported_when_switched_off),
        cmocka_unit_test(each_call_that_errs_is_reported_with_its_values),
        cmocka_unit_test(the_address_leads_addr2line_to_the_call),
    };
    for (int i = 0; i < COUNT; i++)
        tests[OTHERS + i] =
            (struct CMUnitTest){.name = mistakes[i].name,
                                .test_func = is_reported_once_and_its_near_miss_is_not,
                                .initial_state = (void *)&mistakes[i]};
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
