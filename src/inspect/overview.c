/* The last frame from outside, drawn with OpenGL in a context of its own. */
#include <fenv.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "gl/values.h"
#include "image/png.h"
#include "inspect/sheet.h"
#include "inspect/stage.h"
#include "inspect/watch.h"
#include "platform/float_mode.h"

/* As 0xBBGGRR. */
enum {
    PAPER = 0x33281F,
    TEXT = 0xE8E0D8,
    GHOST = 0xB8A090,
    FRUSTUM = 0x50D0FF,
    CLIP_PLANE = 0xD890FF
};
enum { LEAST_SIZE = 64, GREATEST_SIZE = 4096, GREATEST_SMOOTHED = 2048, MARGIN = 12 };

typedef struct {
    ph_stage stage;
    ph_sheet sheet;
    int floor;              /* the caption is below this row */
    double low[2], high[2]; /* of what is shown, along the spectator's right and up */
    double scale;           /* pixels for each unit */
    struct {
        int number;
        const double *equation;
        ph_shape shape;
    } planes[PH_CLIP_PLANES];
    int plane_count;
} overview;

static void set_color(uint32_t color, double shade, double alpha)
{
    glColor4d(shade * (color & 0xFF) / 255, shade * (color >> 8 & 0xFF) / 255,
              shade * (color >> 16 & 0xFF) / 255, alpha);
}

static void draw_line(const double from[3], const double to[3])
{
    glBegin(GL_LINES);
    glVertex3dv(from);
    glVertex3dv(to);
    glEnd();
}

static void draw_shape(GLenum mode, const ph_shape *shape)
{
    glBegin(mode);
    for (int i = 0; i < shape->count; i++)
        glVertex3dv(shape->corners[i]);
    glEnd();
}

static ph_shape quadrilateral(const double corners[4][3])
{
    ph_shape shape = {.count = 4};
    for (int i = 0; i < 4; i++)
        memcpy(shape.corners[i], corners[i], sizeof corners[i]);
    return shape;
}

static void draw_pane(const ph_shape *shape, uint32_t color, double alpha)
{
    set_color(color, 1, alpha);
    draw_shape(GL_POLYGON, shape);
    set_color(color, 1, 1);
    draw_shape(GL_LINE_LOOP, shape);
}

/* Lit from over the spectator's left shoulder, on both sides. */
static double shade_of(const ph_stage *stage, const double normal[3])
{
    double light[3];
    ph_add3(light, stage->frame[2], stage->frame[1], 0.8);
    ph_add3(light, light, stage->frame[0], -0.4);
    ph_normalize3(light);
    return 0.45 + 0.55 * fabs(ph_dot3(light, normal));
}

/* Gives a point of a piece the colour that its corners blend to there. */
static void blend_color(const ph_piece_of_scene *piece, const double point[3], double shade)
{
    double to[3][3] = {{0}}, weights[3] = {1, 0, 0}, color[3] = {0};
    for (int i = 0; i < 3 * piece->count; i++)
        to[i / 3][i % 3] = piece->corners[i / 3][i % 3] - point[i % 3];
    for (int i = 0; i < piece->count && piece->count > 1; i++) {
        double area[3];
        ph_cross3(area, to[(i + 1) % 3], to[(i + 2) % 3]);
        weights[i] = ph_length3(piece->count == 2 ? to[1 - i] : area) + 1e-300;
    }
    /* Black lines would be lost on the paper. */
    const double least = piece->count < 3 ? 0.3 : 0.08;
    for (int k = 0; k < 3; k++) {
        for (int i = 0; i < piece->count; i++)
            color[k] += weights[i] * (piece->colors[i] >> 8 * k & 0xFF) / 255;
        color[k] =
            shade * (least + (1 - least) * color[k] / (weights[0] + weights[1] + weights[2]));
    }
    glColor3dv(color);
}

typedef enum { GHOST_LINES, IN_VIEW, GHOST_FACES } pass;

static void draw_piece(const ph_stage *stage, const ph_piece_of_scene *piece, pass which)
{
    static const GLenum modes[] = {GL_POINTS, GL_LINES, GL_POLYGON};
    const ph_volume *volume = &stage->record->setups[piece->setup].volume;
    const bool is_face = piece->count == 3;
    ph_shape shape;
    if (which == (is_face ? GHOST_LINES : GHOST_FACES) || !ph_stage_piece(stage, piece, &shape))
        return;
    unsigned outside = 0;
    for (int i = 0; i < shape.count; i++)
        outside |= ph_volume_outside(volume, shape.corners[i]);
    double normal[3] = {0};
    if (is_face) {
        double edges[2][3];
        for (int i = 0; i < 6; i++)
            edges[i / 3][i % 3] = piece->corners[1 + i / 3][i % 3] - piece->corners[0][i % 3];
        ph_cross3(normal, edges[0], edges[1]);
    }
    const double shade = ph_normalize3(normal) ? shade_of(stage, normal) : 1;
    if (which != IN_VIEW && outside) {
        set_color(GHOST, shade, is_face ? 0.22 : 0.45);
        draw_shape(modes[piece->count - 1], &shape);
    } else if (which == IN_VIEW && (!outside || ph_volume_clip(volume, &shape))) {
        glBegin(modes[piece->count - 1]);
        for (int i = 0; i < shape.count; i++) {
            blend_color(piece, shape.corners[i], shade);
            glVertex3dv(shape.corners[i]);
        }
        glEnd();
    }
}

/* What the camera sees is solid and in colour; the rest is a ghost, which hides nothing. */
static void draw_scene(const ph_stage *stage)
{
    glEnable(GL_POLYGON_OFFSET_FILL);
    for (pass which = GHOST_LINES; which <= GHOST_FACES; which++) {
        glDepthMask(which == IN_VIEW);
        glPolygonOffset(which == IN_VIEW ? 1 : 3, which == IN_VIEW ? 2 : 64);
        for (size_t i = 0; i < stage->record->piece_count; i++)
            draw_piece(stage, &stage->record->pieces[i], which);
    }
    glDisable(GL_POLYGON_OFFSET_FILL);
}

static double camera_length(const overview *o)
{
    return o->sheet.pixmap.width / 16.0 / o->scale;
}

/* A box behind a hood that opens at the eye. */
static void draw_camera(const overview *o)
{
    /* How far behind the eye, half the width and half the height, in camera lengths. */
    static const double rings[][3] = {{0, 0, 0},        {0, 0.2, 0.17}, {0.3, 0.09, 0.08},
                                      {0.3, 0.2, 0.25}, {1, 0.2, 0.25}, {1, 0, 0}};
    const ph_stage *stage = &o->stage;
    const double length = camera_length(o);
    glBegin(GL_QUADS);
    for (size_t ring = 0; ring + 1 < PH_COUNT(rings); ring++) {
        for (int side = 0; side < 4; side++) {
            double corners[4][3], normal[3] = {0};
            for (int i = 0; i < 4; i++) {
                const double *at = rings[ring + (i >= 2)];
                const int turn = (side + (i == 1 || i == 2)) % 4;
                ph_add3(corners[i], stage->eye, stage->forward, -at[0] * length);
                ph_add3(corners[i], corners[i], stage->right, (turn % 3 ? 1 : -1) * at[1] * length);
                ph_add3(corners[i], corners[i], stage->up, (turn / 2 ? 1 : -1) * at[2] * length);
            }
            if (!ph_face_normal(normal, corners[0], corners[1], corners[2]))
                memcpy(normal, stage->forward, sizeof normal);
            set_color(FRUSTUM, shade_of(stage, normal), 1);
            for (int i = 0; i < 4; i++)
                glVertex3dv(corners[i]);
        }
    }
    glEnd();
}

static void draw_frustum(const ph_stage *stage)
{
    const ph_shape near_pane = quadrilateral(stage->near_corners);
    const ph_shape far_pane = quadrilateral(stage->far_corners);
    for (int i = 0; i < 4; i++) {
        set_color(FRUSTUM, 1, 1);
        draw_line(stage->near_corners[i], stage->far_corners[i]);
        set_color(FRUSTUM, 1, 0.45);
        if (stage->camera->perspective)
            draw_line(stage->eye, stage->near_corners[i]);
    }
    draw_pane(&near_pane, FRUSTUM, stage->camera->perspective ? 0.25 : 0.06);
    if (!stage->shows_far) {
        glLineStipple(12, 0x5555);
        glEnable(GL_LINE_STIPPLE);
    }
    draw_pane(&far_pane, FRUSTUM, stage->shows_far ? 0.08 : 0);
    glDisable(GL_LINE_STIPPLE);
}

static const uint32_t axis_colors[3] = {0x6060FF, 0x60E060, 0xFFA060};

/* False if the world's axes are not shown. */
static bool find_axis_end(const overview *o, int axis, double end[3])
{
    const ph_stage *stage = &o->stage;
    const double origin[4] = {stage->origin[0], stage->origin[1], stage->origin[2], 1};
    ph_add3(end, origin, stage->axes[axis], 1.6 * camera_length(o));
    return stage->camera->has_view && !ph_volume_outside(&stage->box, origin);
}

/* The arrow points to the side that is kept. */
static void draw_clip_plane(const overview *o, const double equation[4], const ph_shape *shape)
{
    const double length = 0.7 * camera_length(o);
    double normal[3] = {equation[0], equation[1], equation[2]}, tip[3], across[3], barb[3];
    ph_normalize3(normal);
    ph_cross3(across, normal, o->stage.frame[2]);
    ph_normalize3(across);
    draw_pane(shape, CLIP_PLANE, 0.16);
    ph_add3(tip, shape->corners[0], normal, length);
    draw_line(shape->corners[0], tip);
    for (int sign = -1; sign <= 1; sign += 2) {
        ph_add3(barb, tip, normal, -0.3 * length);
        ph_add3(barb, barb, across, sign * 0.13 * length);
        draw_line(tip, barb);
    }
}

/* Whichever side each keeps. */
static bool same_place(const double a[4], const double b[4])
{
    const double product = ph_dot4(a, b);
    return product * product >= (1 - 1e-12) * ph_dot4(a, a) * ph_dot4(b, b);
}

static void find_clip_planes(overview *o)
{
    const ph_record *record = o->stage.record;
    for (int i = 0; i < record->setup_count * PH_CLIP_PLANES; i++) {
        const ph_setup *setup = &record->setups[i / PH_CLIP_PLANES];
        const double *equation = setup->volume.planes[PINHOLE_CLIP_PLANE0 + i % PH_CLIP_PLANES];
        bool is_new = ph_same_camera(setup, o->stage.camera) && o->plane_count < PH_CLIP_PLANES;
        for (int k = 0; k < o->plane_count; k++)
            is_new &= !same_place(o->planes[k].equation, equation);
        if (is_new && ph_stage_plane(&o->stage, equation, &o->planes[o->plane_count].shape)) {
            o->planes[o->plane_count].number = i % PH_CLIP_PLANES;
            o->planes[o->plane_count++].equation = equation;
        }
    }
}

static void make_room_for(overview *o, const ph_shape *shape)
{
    for (int i = 0; i < 2 * shape->count; i++) {
        const double along = ph_dot3(shape->corners[i / 2], o->stage.frame[i % 2]);
        o->low[i % 2] = fmin(o->low[i % 2], along);
        o->high[i % 2] = fmax(o->high[i % 2], along);
    }
}

/* Afterwards `low` and `high` are the corners of the sheet. */
static void fit(overview *o)
{
    const ph_stage *stage = &o->stage;
    for (int i = 0; i < 2; i++)
        o->low[i] = o->high[i] = ph_dot3(stage->eye, stage->frame[i]);
    ph_shape shape;
    for (size_t i = 0; i < stage->record->piece_count; i++)
        if (ph_stage_piece(stage, &stage->record->pieces[i], &shape))
            make_room_for(o, &shape);
    for (int i = 0; i < 2 && stage->has_frustum; i++) {
        shape = quadrilateral(i ? stage->far_corners : stage->near_corners);
        make_room_for(o, &shape);
    }
    for (int i = 0; i < o->plane_count; i++)
        make_room_for(o, &o->planes[i].shape);

    const double room[2] = {o->sheet.pixmap.width, o->sheet.pixmap.height - o->floor};
    const double least = stage->size / 100;
    o->scale = fmin(0.8 * room[0] / fmax(o->high[0] - o->low[0], least),
                    0.86 * room[1] / fmax(o->high[1] - o->low[1], least));
    for (int i = 0; i < 2; i++) {
        const double middle = (o->low[i] + o->high[i]) / 2;
        o->low[i] = middle - (room[i] / 2 + i * o->floor) / o->scale;
        o->high[i] = middle + room[i] / 2 / o->scale;
    }
}

static void draw(const overview *o, int oversampling)
{
    const ph_stage *stage = &o->stage;
    const double depth = ph_dot3(stage->eye, stage->frame[2]);
    double view[16] = {[15] = 1}, end[3];
    for (int i = 0; i < 9; i++)
        view[4 * (i % 3) + i / 3] = stage->frame[i / 3][i % 3];
    glMatrixMode(GL_PROJECTION);
    glOrtho(o->low[0], o->high[0], o->low[1], o->high[1], -depth - 2 * stage->size,
            -depth + 2 * stage->size);
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixd(view);
    glClearColor((PAPER & 0xFF) / 255.0F, (PAPER >> 8 & 0xFF) / 255.0F, (PAPER >> 16) / 255.0F, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glPointSize(4.0F * oversampling);
    glLineWidth(oversampling);
    draw_camera(o);
    draw_scene(stage);

    glLineWidth(1.5F * oversampling);
    glDepthFunc(GL_LEQUAL);
    for (int i = 0; i < o->plane_count; i++)
        draw_clip_plane(o, o->planes[i].equation, &o->planes[i].shape);
    if (stage->has_frustum)
        draw_frustum(stage);
    /* The frustum shows faintly through whatever hides it. */
    glDepthFunc(GL_GREATER);
    set_color(FRUSTUM, 0.8, 0.4);
    for (int i = 0; i < 4 && stage->has_frustum; i++) {
        draw_line(stage->near_corners[i], stage->far_corners[i]);
        draw_line(stage->far_corners[i], stage->far_corners[(i + 1) % 4]);
    }
    glDisable(GL_DEPTH_TEST);
    for (int i = 0; i < 3 && find_axis_end(o, i, end); i++) {
        set_color(axis_colors[i], 1, 1);
        draw_line(stage->origin, end);
    }
}

/* False when out of memory. */
static bool draw_on_sheet(overview *o)
{
    static const ph_visual visual = {.depth = true};
    const int width = o->sheet.pixmap.width, height = o->sheet.pixmap.height;
    const int oversampling = ph_max(width, height) <= GREATEST_SMOOTHED ? 2 : 1;
    ph_context *gl = calloc(1, sizeof *gl), *programs = ph_thread_context;
    if (!gl)
        return false;
    ph_surface surface = {0};
    bool drawn =
        ph_context_init(gl, &visual, NULL) &&
        ph_surface_configure(&surface, &visual, oversampling * width, oversampling * height, NULL);
    if (drawn) {
        ph_context_bind(gl, &surface, &surface);
        ph_thread_context = gl;
        draw(o, oversampling);
        ph_thread_context = programs;
        ph_context_bind(gl, NULL, NULL);
        drawn = gl->error != GL_OUT_OF_MEMORY;
        ph_sheet_paste(&o->sheet, (ph_rect){0, 0, width, height}, &surface.color[PH_FRONT_BUFFER],
                       ph_surface_bounds(&surface));
    }
    ph_context_release(gl);
    ph_surface_release(&surface);
    free(gl);
    return drawn;
}

static void label(overview *o, const double point[3], uint32_t color, const char *text)
{
    int at[2];
    for (int i = 0; i < 2; i++)
        at[i] = (int)ph_clamp((ph_dot3(point, o->stage.frame[i]) - o->low[i]) * o->scale, 0,
                              GREATEST_SIZE);
    ph_sheet_label(&o->sheet, at[0], at[1], color, text);
}

static void label_top(overview *o, const ph_shape *shape, uint32_t color, const char *text)
{
    const double *top = shape->corners[0];
    for (int i = 1; i < shape->count; i++)
        if (ph_dot3(shape->corners[i], o->stage.frame[1]) > ph_dot3(top, o->stage.frame[1]))
            top = shape->corners[i];
    label(o, top, color, text);
}

/* printf follows the program's locale and its x87 rounding mode, and a picture must not. */
static void write_distance(char *text, size_t size, const char *words, double distance)
{
    fenv_t saved;
    fegetenv(&saved);
    fesetround(FE_TONEAREST);
    (void)snprintf(text, size, "%s %.5g", words, fabs(distance) < 1e-12 ? 0 : distance);
    fesetenv(&saved);
    const char *separator = localeconv()->decimal_point;
    char *found = strstr(text, separator);
    if (!found)
        return;
    const char *rest = found + strlen(separator);
    *found = '.';
    memmove(found + 1, rest, strlen(rest) + 1);
}

static void add_labels(overview *o)
{
    const ph_stage *stage = &o->stage;
    char text[64];
    double point[3];
    ph_add3(point, stage->eye, stage->forward, -0.6 * camera_length(o));
    ph_add3(point, point, stage->frame[1], -0.45 * camera_length(o));
    label(o, point, FRUSTUM, stage->has_frustum ? "camera" : "camera, with no usable lens");
    for (int i = 0; i < 2 && stage->has_frustum; i++) {
        const ph_shape pane = quadrilateral(i ? stage->far_corners : stage->near_corners);
        const double distance = i ? stage->z_far : stage->z_near;
        const char *far_words = stage->shows_far ? "far" : "on to far";
        write_distance(text, sizeof text, i ? far_words : "near", distance);
        label_top(o, &pane, FRUSTUM, isfinite(distance) ? text : "no far plane");
    }
    for (int i = 0; i < o->plane_count; i++) {
        (void)snprintf(text, sizeof text, "clip plane %d", o->planes[i].number);
        label_top(o, &o->planes[i].shape, CLIP_PLANE, text);
    }
    for (int i = 0; i < 3 && find_axis_end(o, i, point); i++)
        label(o, point, axis_colors[i], (const char[]){"xyz"[i], '\0'});
}

static void add_caption(overview *o, const ph_context *gl)
{
    const pinhole_counts *counts = &ph_watch_of(gl)->picture.counts;
    char text[200] = "";
    ph_append(text, sizeof text, "%lu submitted, %lu clipped, %lu culled, %lu drawn%s",
              counts->submitted, counts->clipped, counts->culled, counts->drawn,
              o->stage.record->lacks_pieces ? "; too many to show all" : "");
    ph_sheet_write(&o->sheet, MARGIN, MARGIN / 2, TEXT, text);
    static const char key[] = "grey: out of view";
    const int x = o->sheet.pixmap.width - MARGIN - ph_text_width(o->sheet.font, key);
    if (x > 2 * MARGIN + ph_text_width(o->sheet.font, text))
        ph_sheet_write(&o->sheet, x, MARGIN / 2, GHOST, key);
}

static void add_inset(overview *o, const ph_context *gl)
{
    const GLint *viewport = o->stage.camera->viewport;
    const ph_rect seen =
        ph_rect_intersect(ph_surface_bounds(gl->read),
                          ph_rect_at(viewport[0], viewport[1], viewport[2], viewport[3]));
    if (!ph_rect_is_empty(seen) && !gl->visual.indexed)
        ph_sheet_inset(&o->sheet, o->floor + MARGIN / 2,
                       ph_surface_colors(gl->read, ph_read_plane(gl)), seen, TEXT,
                       "the camera's view");
}

int pinhole_save_overview(const char *path, int width, int height)
{
    PH_DEFAULT_FLOAT_MODE;
    const ph_context *gl = ph_recorded_context_for(__func__);
    if (!gl)
        return 0;
    if (!path || ph_min(width, height) < LEAST_SIZE || ph_max(width, height) > GREATEST_SIZE)
        return ph_say("%s: it needs a path, and a width and height from %d to %d", __func__,
                      LEAST_SIZE, GREATEST_SIZE);
    const ph_record *record = ph_watch_of(gl)->record;
    if (record->setup_count == 0)
        return ph_say("cannot save %s: the last frame had no points, lines or polygons", path);

    overview o = {.sheet = {.pixmap = {calloc((size_t)width * height, 3), 3 * width, width, height,
                                       PH_LAYOUT_RGB},
                            .paper = PAPER,
                            .font = width >= 720 ? &ph_font_helvetica_18 : &ph_font_helvetica_12}};
    o.floor = o.sheet.font->line_height + MARGIN / 2;
    ph_stage_init(&o.stage, record);
    find_clip_planes(&o);
    fit(&o);
    ph_png_error error;
    bool saved = (o.sheet.pixmap.bottom_row && draw_on_sheet(&o)) ||
                 ph_say("cannot save %s: out of memory", path);
    if (saved) {
        add_caption(&o, gl);
        add_labels(&o);
        add_inset(&o, gl);
        saved =
            ph_png_save(path, &o.sheet.pixmap, PH_PNG_OPAQUE, &error) || ph_say("%s", error.text);
    }
    free(o.sheet.pixmap.bottom_row);
    return saved;
}
