/* Hardware that is never present: overlays, video resizing, joysticks and shaders. The queries say
 * so, and a program that goes ahead regardless is told. */
#include "glut/toolkit.h"

static void lack_overlay(const char *call)
{
    ph_glut_warn("%s: there is no overlay; ask glutLayerGet(GLUT_OVERLAY_POSSIBLE) first", call);
}

static void lack_video_resizing(const char *call)
{
    ph_glut_warn("%s: there is no video resizing; ask glutVideoResizeGet first", call);
}

static void lack_joystick(const char *call, int joystick)
{
    ph_glut_warn("%s: there is no joystick %d", call, joystick);
}

PH_GLUT_API(void) glutEstablishOverlay(void)
{
    lack_overlay(__func__);
}

PH_GLUT_API(void) glutShowOverlay(void)
{
    lack_overlay(__func__);
}

PH_GLUT_API(void) glutHideOverlay(void)
{
    lack_overlay(__func__);
}

PH_GLUT_API(void) glutPostOverlayRedisplay(void)
{
    lack_overlay(__func__);
}

PH_GLUT_API(void) glutPostWindowOverlayRedisplay(int id)
{
    (void)id;
    lack_overlay(__func__);
}

/* GLUT allows this for a window that has no overlay. */
PH_GLUT_API(void) glutRemoveOverlay(void)
{
}

PH_GLUT_API(void) glutUseLayer(GLenum layer)
{
    if (layer != GLUT_NORMAL)
        lack_overlay(__func__);
}

PH_GLUT_API(int) glutVideoResizeGet(GLenum query)
{
    return query == GLUT_VIDEO_RESIZE_POSSIBLE || query == GLUT_VIDEO_RESIZE_IN_USE ? 0 : -1;
}

PH_GLUT_API(void) glutSetupVideoResizing(void)
{
    lack_video_resizing(__func__);
}

PH_GLUT_API(void) glutStopVideoResizing(void)
{
    lack_video_resizing(__func__);
}

PH_GLUT_API(void) glutVideoResize(int x, int y, int width, int height)
{
    (void)x, (void)y, (void)width, (void)height;
    lack_video_resizing(__func__);
}

PH_GLUT_API(void) glutVideoPan(int x, int y, int width, int height)
{
    (void)x, (void)y, (void)width, (void)height;
    lack_video_resizing(__func__);
}

/* A joystick callback is valid without a joystick, and is never called. */
PH_GLUT_API(void) glutForceJoystickFunc(void)
{
}

PH_GLUT_API(void) glutJoystickFunc(void (*callback)(unsigned int, int, int, int), int interval_ms)
{
    (void)callback, (void)interval_ms;
}

PH_GLUT_API(void)
glutJoystickFuncUcall(void (*callback)(unsigned int, int, int, int, void *), int interval_ms,
                      void *data)
{
    (void)callback, (void)interval_ms, (void)data;
}

PH_GLUT_API(int) glutJoystickNotWorking(int joystick)
{
    (void)joystick;
    return 1;
}

PH_GLUT_API(int) glutJoystickGetNumAxes(int joystick)
{
    (void)joystick;
    return 0;
}

PH_GLUT_API(int) glutJoystickGetNumButtons(int joystick)
{
    (void)joystick;
    return 0;
}

#define AXIS_SETTING(Name)                                                                         \
    PH_GLUT_API(float) glutJoystickGet##Name(int joystick, int axis)                               \
    {                                                                                              \
        (void)axis;                                                                                \
        lack_joystick(__func__, joystick);                                                         \
        return 0;                                                                                  \
    }                                                                                              \
    PH_GLUT_API(void) glutJoystickSet##Name(int joystick, int axis, float value)                   \
    {                                                                                              \
        (void)axis, (void)value;                                                                   \
        lack_joystick(__func__, joystick);                                                         \
    }

AXIS_SETTING(DeadBand)
AXIS_SETTING(Saturation)

#define AXES_FUNCTION(Name)                                                                        \
    PH_GLUT_API(void) glutJoystick##Name(int joystick, float *axes)                                \
    {                                                                                              \
        (void)axes;                                                                                \
        lack_joystick(__func__, joystick);                                                         \
    }

/* NOLINTBEGIN(readability-non-const-parameter): the types are freeglut's. */
AXES_FUNCTION(GetMinRange)
AXES_FUNCTION(GetMaxRange)
AXES_FUNCTION(GetCenter)
AXES_FUNCTION(SetMinRange)
AXES_FUNCTION(SetMaxRange)
AXES_FUNCTION(SetCenter)
/* NOLINTEND(readability-non-const-parameter) */

/* There are no shaders to name attributes for. Shapes always use the fixed-function ones. */
#define ATTRIBUTE_SETTER(Name)                                                                     \
    PH_GLUT_API(void) glutSetVertexAttrib##Name(GLint attribute)                                   \
    {                                                                                              \
        if (attribute >= 0)                                                                        \
            ph_glut_warn("%s: there are no shaders", __func__);                                    \
    }

ATTRIBUTE_SETTER(Coord3)
ATTRIBUTE_SETTER(Normal)
ATTRIBUTE_SETTER(TexCoord2)
