/* What a program sets before it makes a window, and freeglut's options. */
#include "glut/fonts/fonts.h"
#include "glut/shapes/shapes.h"
#include "glut/strings.h"
#include "glut/toolkit.h"

#define DEFAULTS                                                                                   \
    {                                                                                              \
        .x = -1, .y = -1, .width = 300, .height = 300, .display_mode = GLUT_DEPTH,                 \
        .direct_rendering = GLUT_TRY_DIRECT_CONTEXT, .major_version = 1, .aux_buffers = 1,         \
        .samples = 4, .key_repeat = GLUT_KEY_REPEAT_ON                                             \
    }

ph_glut_settings ph_glut_options = DEFAULTS;

static const struct {
    GLenum name;
    int *value;
} options[] = {
    {GLUT_INIT_WINDOW_X, &ph_glut_options.x},
    {GLUT_INIT_WINDOW_Y, &ph_glut_options.y},
    {GLUT_INIT_WINDOW_WIDTH, &ph_glut_options.width},
    {GLUT_INIT_WINDOW_HEIGHT, &ph_glut_options.height},
    {GLUT_INIT_DISPLAY_MODE, &ph_glut_options.display_mode},
    {GLUT_ACTION_ON_WINDOW_CLOSE, &ph_glut_options.action_on_close},
    {GLUT_RENDERING_CONTEXT, &ph_glut_options.rendering_context},
    {GLUT_DIRECT_RENDERING, &ph_glut_options.direct_rendering},
    {GLUT_INIT_MAJOR_VERSION, &ph_glut_options.major_version},
    {GLUT_INIT_MINOR_VERSION, &ph_glut_options.minor_version},
    {GLUT_INIT_FLAGS, &ph_glut_options.context_flags},
    {GLUT_INIT_PROFILE, &ph_glut_options.context_profile},
    {GLUT_AUX, &ph_glut_options.aux_buffers},
    {GLUT_MULTISAMPLE, &ph_glut_options.samples},
    {GLUT_SKIP_STALE_MOTION_EVENTS, &ph_glut_options.skip_stale_motion},
    {GLUT_GEOMETRY_VISUALIZE_NORMALS, &ph_shapes_show_normals},
    {GLUT_STROKE_FONT_DRAW_JOIN_DOTS, &ph_stroke_join_dots},
    {GLUT_ALLOW_NEGATIVE_WINDOW_POSITION, &ph_glut_options.allow_negative_position},
};

void ph_glut_reset_options(void)
{
    ph_glut_options = (ph_glut_settings)DEFAULTS;
    ph_shapes_show_normals = ph_stroke_join_dots = 0;
}

int *ph_glut_find_option(GLenum name)
{
    for (size_t i = 0; i < PH_COUNT(options); i++) {
        if (options[i].name == name)
            return options[i].value;
    }
    return NULL;
}

/* GLUT drops multisampling by itself where there is none, so that does not count. */
bool ph_glut_mode_is_possible(void)
{
    return !ph_glut_options.mode_impossible &&
           !(ph_glut_options.display_mode & (GLUT_STEREO | GLUT_LUMINANCE));
}

PH_GLUT_API(void) glutSetOption(GLenum option, int value)
{
    int *number = ph_glut_find_option(option);
    if (number)
        *number = value;
    else if (option == GLUT_WINDOW_CURSOR)
        glutSetCursor(value);
    else
        ph_glut_warn("glutSetOption: %u is not an option", option);
}

PH_GLUT_API(void) glutInitWindowPosition(int x, int y)
{
    ph_glut_options.x = x;
    ph_glut_options.y = y;
}

PH_GLUT_API(void) glutInitWindowSize(int width, int height)
{
    ph_glut_options.width = width;
    ph_glut_options.height = height;
}

PH_GLUT_API(void) glutInitDisplayMode(unsigned int mode)
{
    ph_glut_options.display_mode = (int)mode;
    ph_glut_options.mode_impossible = false;
}

PH_GLUT_API(void) glutInitDisplayString(const char *string)
{
    ph_glut_options.mode_impossible = false;
    if (!string)
        return;
    const ph_display_string parsed = ph_parse_display_string(string);
    if (parsed.unknown)
        ph_glut_warn("glutInitDisplayString: ignoring \"%.*s\"", parsed.unknown_length,
                     parsed.unknown);
    ph_glut_options.display_mode = (int)parsed.mode;
    ph_glut_options.mode_impossible = !parsed.possible;
}

PH_GLUT_API(void) glutInitContextVersion(int major, int minor)
{
    if (major > 1)
        ph_glut_warn(
            "glutInitContextVersion: there is no OpenGL %d.%d here, only fixed-function 1.x", major,
            minor);
    ph_glut_options.major_version = major;
    ph_glut_options.minor_version = minor;
}

PH_GLUT_API(void) glutInitContextFlags(int flags)
{
    ph_glut_options.context_flags = flags;
}

PH_GLUT_API(void) glutInitContextProfile(int profile)
{
    ph_glut_options.context_profile = profile;
}

PH_GLUT_API(void) glutSetKeyRepeat(int mode)
{
    if (mode < GLUT_KEY_REPEAT_OFF || mode > GLUT_KEY_REPEAT_DEFAULT)
        ph_glut_warn("glutSetKeyRepeat: %d is not a repeat mode", mode);
    else
        ph_glut_options.key_repeat = mode == GLUT_KEY_REPEAT_OFF ? mode : GLUT_KEY_REPEAT_ON;
}
