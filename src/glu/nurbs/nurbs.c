/* The NURBS object: its settings, and the shape being gathered. */
#include "glu/nurbs/nurbs.h"

#include <stdlib.h>
#include <string.h>

#include "math/matrix.h"

typedef enum { IDLE, IN_CURVE, IN_SURFACE, IN_TRIM } gathering;

struct GLUnurbs {
    ph_glu_nurbs_settings settings;
    gathering state;
    ph_glu_shape shape;
    bool loop_is_empty;
    bool broken; /* Part of the shape was refused, so none of it is drawn. */
};

static void report(const ph_glu_nurbs_settings *settings, GLenum error)
{
    if (error && settings->on_error)
        settings->on_error(error);
}

static void refuse(GLUnurbs *nurbs, GLenum error)
{
    nurbs->broken = true;
    report(&nurbs->settings, error);
}

static void free_shape(ph_glu_shape *shape)
{
    for (int role = 0; role < PH_GLU_ROLES; role++)
        ph_glu_spline_free(&shape->maps[role]);
    for (int i = 0; i < shape->trims.count; i++)
        ph_glu_spline_free(&shape->trims.items[i].spline);
    free(shape->trims.items);
    *shape = (ph_glu_shape){0};
}

PH_GLU(GLUnurbs *) gluNewNurbsRenderer(void)
{
    GLUnurbs *nurbs = calloc(1, sizeof *nurbs);
    if (!nurbs)
        return NULL;
    nurbs->settings = (ph_glu_nurbs_settings){
        .mode = GLU_NURBS_RENDERER,
        .display_mode = GLU_FILL,
        .sampling_method = GLU_PATH_LENGTH,
        .auto_load_matrix = GL_TRUE,
        .sampling_tolerance = 50,
        .parametric_tolerance = 0.5F,
        .steps = {100, 100},
        .viewport = {0, 0, 2, 2},
    };
    ph_matrix_identity(nurbs->settings.to_clip);
    return nurbs;
}

PH_GLU(void) gluDeleteNurbsRenderer(GLUnurbs *nurbs)
{
    if (nurbs)
        free_shape(&nurbs->shape);
    free(nurbs);
}

PH_GLU(void) gluNurbsCallback(GLUnurbs *nurbs, GLenum which, _GLUfuncptr callback)
{
    ph_glu_nurbs_settings *settings = &nurbs->settings;
    if (which == GLU_NURBS_ERROR)
        settings->on_error = (ph_glu_error_callback)callback;
    else if (which >= GLU_NURBS_BEGIN && which <= GLU_NURBS_END)
        settings->plain[which - GLU_NURBS_BEGIN] = callback;
    else if (which >= GLU_NURBS_BEGIN_DATA && which <= GLU_NURBS_END_DATA)
        settings->with_data[which - GLU_NURBS_BEGIN_DATA] = callback;
    else
        report(settings, GLU_INVALID_ENUM);
}

PH_GLU(void) gluNurbsCallbackData(GLUnurbs *nurbs, void *data)
{
    nurbs->settings.data = data;
}

PH_GLU(void) gluNurbsCallbackDataEXT(GLUnurbs *nurbs, void *data)
{
    gluNurbsCallbackData(nurbs, data);
}

typedef struct {
    GLenum name;
    size_t offset;
    enum { FLAG, POSITIVE, CHOICE } kind;
    GLfloat choices[5];
} property_row;

#define SETTING(field) offsetof(ph_glu_nurbs_settings, field)

static const property_row properties[] = {
    {GLU_AUTO_LOAD_MATRIX, SETTING(auto_load_matrix), FLAG, {0}},
    {GLU_CULLING, SETTING(culling), FLAG, {0}},
    {GLU_SAMPLING_TOLERANCE, SETTING(sampling_tolerance), POSITIVE, {0}},
    {GLU_PARAMETRIC_TOLERANCE, SETTING(parametric_tolerance), POSITIVE, {0}},
    {GLU_U_STEP, SETTING(steps[0]), POSITIVE, {0}},
    {GLU_V_STEP, SETTING(steps[1]), POSITIVE, {0}},
    {GLU_NURBS_MODE, SETTING(mode), CHOICE, {GLU_NURBS_RENDERER, GLU_NURBS_TESSELLATOR}},
    {GLU_DISPLAY_MODE,
     SETTING(display_mode),
     CHOICE,
     {GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH}},
    {GLU_SAMPLING_METHOD,
     SETTING(sampling_method),
     CHOICE,
     {GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE, GLU_OBJECT_PATH_LENGTH,
      GLU_OBJECT_PARAMETRIC_ERROR}},
};

static const property_row *find_property(const GLUnurbs *nurbs, GLenum name)
{
    for (size_t i = 0; i < PH_COUNT(properties); i++)
        if (properties[i].name == name)
            return &properties[i];
    report(&nurbs->settings, GLU_INVALID_ENUM);
    return NULL;
}

static bool allows(const property_row *row, GLfloat value)
{
    for (size_t i = 0; row->kind == CHOICE && i < PH_COUNT(row->choices); i++)
        if (value != 0 && value == row->choices[i])
            return true;
    return row->kind == FLAG || (row->kind == POSITIVE && value > 0);
}

PH_GLU(void) gluNurbsProperty(GLUnurbs *nurbs, GLenum property, GLfloat value)
{
    PH_DEFAULT_FLOAT_MODE;
    const property_row *row = find_property(nurbs, property);
    if (!row)
        return;
    if (row->kind == FLAG)
        value = value != 0;
    if (allows(row, value))
        memcpy((char *)&nurbs->settings + row->offset, &value, sizeof value);
    else
        report(&nurbs->settings, GLU_INVALID_VALUE);
}

PH_GLU(void) gluGetNurbsProperty(GLUnurbs *nurbs, GLenum property, GLfloat *value)
{
    const property_row *row = find_property(nurbs, property);
    if (row)
        memcpy(value, (const char *)&nurbs->settings + row->offset, sizeof *value);
}

static void set_view(ph_glu_nurbs_settings *settings, const GLfloat *modelview,
                     const GLfloat *projection, const GLint *viewport)
{
    PH_DEFAULT_FLOAT_MODE;
    double left[16], right[16];
    for (int i = 0; i < 16; i++) {
        left[i] = projection[i];
        right[i] = modelview[i];
    }
    ph_matrix_multiply(settings->to_clip, left, right);
    memcpy(settings->viewport, viewport, sizeof settings->viewport);
}

PH_GLU(void)
gluLoadSamplingMatrices(GLUnurbs *nurbs, const GLfloat *modelview, const GLfloat *projection,
                        const GLint *viewport)
{
    set_view(&nurbs->settings, modelview, projection, viewport);
}

static void load_current_view(ph_glu_nurbs_settings *settings)
{
    GLfloat modelview[16] = {0}, projection[16] = {0};
    GLint viewport[4] = {0};
    glGetFloatv(GL_MODELVIEW_MATRIX, modelview);
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    glGetIntegerv(GL_VIEWPORT, viewport);
    set_view(settings, modelview, projection, viewport);
}

static void begin_shape(GLUnurbs *nurbs, gathering state)
{
    if (nurbs->state != IDLE)
        report(&nurbs->settings, nurbs->state == IN_CURVE ? GLU_NURBS_ERROR6 : GLU_NURBS_ERROR27);
    free_shape(&nurbs->shape);
    nurbs->shape.is_surface = state == IN_SURFACE;
    nurbs->state = state;
    nurbs->broken = false;
}

static void end_shape(GLUnurbs *nurbs)
{
    PH_DEFAULT_FLOAT_MODE;
    /* Work on copies, so that a callback may use the object again, or delete it. */
    ph_glu_nurbs_settings settings = nurbs->settings;
    ph_glu_shape shape = nurbs->shape;
    nurbs->shape = (ph_glu_shape){0};
    nurbs->state = IDLE;
    GLenum error = 0;
    if (!nurbs->broken && shape.maps[PH_GLU_VERTEX].type) {
        if (settings.auto_load_matrix != 0)
            load_current_view(&settings);
        error = ph_glu_draw_shape(&settings, &shape);
    } else if (!nurbs->broken) {
        for (int role = 0; role < PH_GLU_ROLES; role++)
            if (shape.maps[role].type)
                error = GLU_NURBS_ERROR8;
    }
    free_shape(&shape);
    report(&settings, error);
}

PH_GLU(void) gluBeginCurve(GLUnurbs *nurbs)
{
    begin_shape(nurbs, IN_CURVE);
}

PH_GLU(void) gluEndCurve(GLUnurbs *nurbs)
{
    if (nurbs->state == IN_CURVE)
        end_shape(nurbs);
    else
        report(&nurbs->settings, GLU_NURBS_ERROR7);
}

PH_GLU(void) gluBeginSurface(GLUnurbs *nurbs)
{
    begin_shape(nurbs, IN_SURFACE);
}

PH_GLU(void) gluEndSurface(GLUnurbs *nurbs)
{
    if (nurbs->state == IN_TRIM)
        refuse(nurbs, GLU_NURBS_ERROR12);
    if (nurbs->state >= IN_SURFACE)
        end_shape(nurbs);
    else
        report(&nurbs->settings, GLU_NURBS_ERROR13);
}

PH_GLU(void) gluBeginTrim(GLUnurbs *nurbs)
{
    if (nurbs->state < IN_SURFACE) {
        report(&nurbs->settings, GLU_NURBS_ERROR15);
        return;
    }
    if (nurbs->state == IN_TRIM)
        report(&nurbs->settings, GLU_NURBS_ERROR16);
    nurbs->state = IN_TRIM;
    nurbs->loop_is_empty = true;
}

PH_GLU(void) gluEndTrim(GLUnurbs *nurbs)
{
    if (nurbs->state != IN_TRIM) {
        report(&nurbs->settings, GLU_NURBS_ERROR17);
        return;
    }
    nurbs->state = IN_SURFACE;
    if (nurbs->loop_is_empty && !nurbs->broken)
        report(&nurbs->settings, GLU_NURBS_ERROR18);
}

/* A later map takes the place of an earlier one with its role. */
static GLenum add_spline(GLUnurbs *nurbs, GLenum type_name, const ph_glu_axis_source *s,
                         const ph_glu_axis_source *t, const GLfloat *points)
{
    PH_DEFAULT_FLOAT_MODE;
    const ph_glu_map_type *type = ph_glu_find_map_type(type_name);
    if (!type)
        return GLU_NURBS_ERROR35;
    const bool trims = type->role == PH_GLU_TRIM;
    if (trims != (nurbs->state == IN_TRIM))
        return trims ? GLU_NURBS_ERROR22 : GLU_NURBS_ERROR14;
    ph_glu_spline spline;
    const GLenum error = ph_glu_spline_create(&spline, type, s, t, points);
    if (error)
        return error;
    if (!trims) {
        ph_glu_spline_free(&nurbs->shape.maps[type->role]);
        nurbs->shape.maps[type->role] = spline;
    } else if (PH_LIST_ADD(nurbs->shape.trims, (ph_glu_trim_curve){spline, nurbs->loop_is_empty})) {
        nurbs->loop_is_empty = false;
    } else {
        ph_glu_spline_free(&spline);
        return GLU_OUT_OF_MEMORY;
    }
    return 0;
}

/* Outside any begin and end, a map is a whole shape. */
static void add_map(GLUnurbs *nurbs, GLenum type, const ph_glu_axis_source *s,
                    const ph_glu_axis_source *t, const GLfloat *points)
{
    const bool alone = nurbs->state == IDLE;
    if (alone)
        begin_shape(nurbs, t ? IN_SURFACE : IN_CURVE);
    GLenum error = 0;
    if (t && nurbs->state != IN_SURFACE)
        error = nurbs->state == IN_CURVE ? GLU_NURBS_ERROR6 : GLU_NURBS_ERROR16;
    else if (!t && nurbs->state == IN_SURFACE)
        error = GLU_NURBS_ERROR27;
    else
        error = add_spline(nurbs, type, s, t, points);
    if (error)
        refuse(nurbs, error);
    if (alone)
        end_shape(nurbs);
}

/* NOLINTBEGIN(readability-non-const-parameter): the standard's signatures. */
PH_GLU(void)
gluNurbsCurve(GLUnurbs *nurbs, GLint knot_count, GLfloat *knots, GLint stride, GLfloat *control,
              GLint order, GLenum type)
{
    add_map(nurbs, type, &(ph_glu_axis_source){order, knot_count, stride, knots}, NULL, control);
}

PH_GLU(void)
gluNurbsSurface(GLUnurbs *nurbs, GLint s_knot_count, GLfloat *s_knots, GLint t_knot_count,
                GLfloat *t_knots, GLint s_stride, GLint t_stride, GLfloat *control, GLint s_order,
                GLint t_order, GLenum type)
{
    add_map(nurbs, type, &(ph_glu_axis_source){s_order, s_knot_count, s_stride, s_knots},
            &(ph_glu_axis_source){t_order, t_knot_count, t_stride, t_knots}, control);
}

/* A piecewise linear curve is a spline of order 2. */
PH_GLU(void) gluPwlCurve(GLUnurbs *nurbs, GLint count, GLfloat *points, GLint stride, GLenum type)
{
    if (nurbs->state != IN_TRIM || count < 0) {
        refuse(nurbs, count < 0 ? GLU_NURBS_ERROR33 : GLU_NURBS_ERROR19);
        return;
    }
    if (count < 2)
        return;
    GLfloat *knots = count <= PH_GLU_MAX_CONTROL_POINTS ? calloc(count + 2, sizeof *knots) : NULL;
    GLenum error = GLU_OUT_OF_MEMORY;
    if (knots) {
        for (int i = 0; i < count + 2; i++)
            knots[i] = (GLfloat)i;
        error = add_spline(nurbs, type, &(ph_glu_axis_source){2, count + 2, stride, knots}, NULL,
                           points);
    }
    free(knots);
    if (error)
        refuse(nurbs, error);
}
/* NOLINTEND(readability-non-const-parameter) */
