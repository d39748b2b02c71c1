/* What freeglut 3.4 adds to GLUT. Include <GL/freeglut.h>. */
#ifndef PINHOLE_FREEGLUT_EXT_H
#define PINHOLE_FREEGLUT_EXT_H

#include <stdarg.h>

#include "freeglut_std.h"

/* Bits of a display mode. */
#define GLUT_CAPTIONLESS 0x0400
#define GLUT_BORDERLESS 0x0800
#define GLUT_SRGB 0x1000
#define GLUT_AUX 0x1000
#define GLUT_AUX1 0x1000
#define GLUT_AUX2 0x2000
#define GLUT_AUX3 0x4000
#define GLUT_AUX4 0x8000

/* Input. */
#define GLUT_KEY_NUM_LOCK 109
#define GLUT_KEY_BEGIN 110
#define GLUT_KEY_DELETE 111
#define GLUT_KEY_SHIFT_L 112
#define GLUT_KEY_SHIFT_R 113
#define GLUT_KEY_CTRL_L 114
#define GLUT_KEY_CTRL_R 115
#define GLUT_KEY_ALT_L 116
#define GLUT_KEY_ALT_R 117
#define GLUT_KEY_SUPER_L 118
#define GLUT_KEY_SUPER_R 119
#define GLUT_ACTIVE_SUPER 8
#define GLUT_HAS_MULTI 1
#define GLUT_APPSTATUS_PAUSE 1
#define GLUT_APPSTATUS_RESUME 2
#define GLUT_SPACEBALL_BUTTON_A 1
#define GLUT_SPACEBALL_BUTTON_B 2
#define GLUT_SPACEBALL_BUTTON_C 4
#define GLUT_SPACEBALL_BUTTON_D 8
#define GLUT_SPACEBALL_BUTTON_E 16

/* For glutGet and glutSetOption. */
#define GLUT_INIT_STATE 124
#define GLUT_WINDOW_SRGB 125
#define GLUT_ACTION_ON_WINDOW_CLOSE 505
#define GLUT_WINDOW_BORDER_WIDTH 506
#define GLUT_WINDOW_BORDER_HEIGHT 507
#define GLUT_WINDOW_HEADER_HEIGHT 507
#define GLUT_VERSION 508
#define GLUT_RENDERING_CONTEXT 509
#define GLUT_DIRECT_RENDERING 510
#define GLUT_FULL_SCREEN 511
#define GLUT_INIT_MAJOR_VERSION 512
#define GLUT_INIT_MINOR_VERSION 513
#define GLUT_INIT_FLAGS 514
#define GLUT_INIT_PROFILE 515
#define GLUT_SKIP_STALE_MOTION_EVENTS 516
#define GLUT_GEOMETRY_VISUALIZE_NORMALS 517
#define GLUT_STROKE_FONT_DRAW_JOIN_DOTS 518
#define GLUT_ALLOW_NEGATIVE_WINDOW_POSITION 519

/* The options' values. */
#define GLUT_ACTION_EXIT 0
#define GLUT_ACTION_GLUTMAINLOOP_RETURNS 1
#define GLUT_ACTION_CONTINUE_EXECUTION 2
#define GLUT_CREATE_NEW_CONTEXT 0
#define GLUT_USE_CURRENT_CONTEXT 1
#define GLUT_FORCE_INDIRECT_CONTEXT 0
#define GLUT_ALLOW_DIRECT_CONTEXT 1
#define GLUT_TRY_DIRECT_CONTEXT 2
#define GLUT_FORCE_DIRECT_CONTEXT 3
#define GLUT_DEBUG 1
#define GLUT_FORWARD_COMPATIBLE 2
#define GLUT_CORE_PROFILE 1
#define GLUT_COMPATIBILITY_PROFILE 2

#ifdef __cplusplus
extern "C" {
#endif

/* With no prototype, C programs can assign this to most function pointers without a cast. */
#if defined(__GNUC__) && !defined(__cplusplus)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wstrict-prototypes"
typedef void (*GLUTproc)();
#pragma GCC diagnostic pop
#else
typedef void (*GLUTproc)();
#endif

/* Starting and stopping. */
GLUTAPI void GLUTAPIENTRY glutInitContextVersion(int major, int minor);
GLUTAPI void GLUTAPIENTRY glutInitContextFlags(int flags);
GLUTAPI void GLUTAPIENTRY glutInitContextProfile(int profile);
GLUTAPI void GLUTAPIENTRY glutSetOption(GLenum option, int value);
GLUTAPI int *GLUTAPIENTRY glutGetModeValues(GLenum mode, int *count);
GLUTAPI GLUTproc GLUTAPIENTRY glutGetProcAddress(const char *name);
GLUTAPI void GLUTAPIENTRY glutMainLoopEvent(void);
GLUTAPI void GLUTAPIENTRY glutLeaveMainLoop(void);
GLUTAPI void GLUTAPIENTRY glutExit(void);

/* Windows and menus. */
GLUTAPI void GLUTAPIENTRY glutFullScreenToggle(void);
GLUTAPI void GLUTAPIENTRY glutLeaveFullScreen(void);
GLUTAPI void *GLUTAPIENTRY glutGetWindowData(void);
GLUTAPI void *GLUTAPIENTRY glutGetMenuData(void);
GLUTAPI void GLUTAPIENTRY glutSetWindowData(void *data);
GLUTAPI void GLUTAPIENTRY glutSetMenuData(void *data);
GLUTAPI void GLUTAPIENTRY glutSetMenuFont(int id, void *font);

/* Text. */
GLUTAPI int GLUTAPIENTRY glutBitmapHeight(void *font);
GLUTAPI GLfloat GLUTAPIENTRY glutStrokeHeight(void *font);
GLUTAPI void GLUTAPIENTRY glutBitmapString(void *font, const unsigned char *string);
GLUTAPI void GLUTAPIENTRY glutStrokeString(void *font, const unsigned char *string);

/* Shapes. */
GLUTAPI void GLUTAPIENTRY glutWireCylinder(double radius, double height, GLint slices,
                                           GLint stacks);
GLUTAPI void GLUTAPIENTRY glutSolidCylinder(double radius, double height, GLint slices,
                                            GLint stacks);
GLUTAPI void GLUTAPIENTRY glutWireRhombicDodecahedron(void);
GLUTAPI void GLUTAPIENTRY glutSolidRhombicDodecahedron(void);
GLUTAPI void GLUTAPIENTRY glutWireSierpinskiSponge(int levels, double offset[3], double scale);
GLUTAPI void GLUTAPIENTRY glutSolidSierpinskiSponge(int levels, double offset[3], double scale);
GLUTAPI void GLUTAPIENTRY glutWireTeacup(double size);
GLUTAPI void GLUTAPIENTRY glutSolidTeacup(double size);
GLUTAPI void GLUTAPIENTRY glutWireTeaspoon(double size);
GLUTAPI void GLUTAPIENTRY glutSolidTeaspoon(double size);
GLUTAPI void GLUTAPIENTRY glutSetVertexAttribCoord3(GLint attribute);
GLUTAPI void GLUTAPIENTRY glutSetVertexAttribNormal(GLint attribute);
GLUTAPI void GLUTAPIENTRY glutSetVertexAttribTexCoord2(GLint attribute);

/* Joysticks, which Pinhole reports absent. */
GLUTAPI int GLUTAPIENTRY glutJoystickNotWorking(int joystick);
GLUTAPI int GLUTAPIENTRY glutJoystickGetNumAxes(int joystick);
GLUTAPI int GLUTAPIENTRY glutJoystickGetNumButtons(int joystick);
GLUTAPI float GLUTAPIENTRY glutJoystickGetDeadBand(int joystick, int axis);
GLUTAPI float GLUTAPIENTRY glutJoystickGetSaturation(int joystick, int axis);
GLUTAPI void GLUTAPIENTRY glutJoystickSetDeadBand(int joystick, int axis, float value);
GLUTAPI void GLUTAPIENTRY glutJoystickSetSaturation(int joystick, int axis, float value);
GLUTAPI void GLUTAPIENTRY glutJoystickGetMinRange(int joystick, float *axes);
GLUTAPI void GLUTAPIENTRY glutJoystickGetMaxRange(int joystick, float *axes);
GLUTAPI void GLUTAPIENTRY glutJoystickGetCenter(int joystick, float *axes);
GLUTAPI void GLUTAPIENTRY glutJoystickSetMinRange(int joystick, float *axes);
GLUTAPI void GLUTAPIENTRY glutJoystickSetMaxRange(int joystick, float *axes);
GLUTAPI void GLUTAPIENTRY glutJoystickSetCenter(int joystick, float *axes);

/* Callbacks. */
GLUTAPI void GLUTAPIENTRY glutCloseFunc(void (*callback)(void));
GLUTAPI void GLUTAPIENTRY glutWMCloseFunc(void (*callback)(void));
GLUTAPI void GLUTAPIENTRY glutMenuDestroyFunc(void (*callback)(void));
GLUTAPI void GLUTAPIENTRY glutInitContextFunc(void (*callback)(void));
GLUTAPI void GLUTAPIENTRY glutMouseWheelFunc(void (*callback)(int, int, int, int));
GLUTAPI void GLUTAPIENTRY glutPositionFunc(void (*callback)(int, int));
GLUTAPI void GLUTAPIENTRY glutAppStatusFunc(void (*callback)(int));
GLUTAPI void GLUTAPIENTRY glutMultiEntryFunc(void (*callback)(int, int));
GLUTAPI void GLUTAPIENTRY glutMultiButtonFunc(void (*callback)(int, int, int, int, int));
GLUTAPI void GLUTAPIENTRY glutMultiMotionFunc(void (*callback)(int, int, int));
GLUTAPI void GLUTAPIENTRY glutMultiPassiveFunc(void (*callback)(int, int, int));
GLUTAPI void GLUTAPIENTRY glutInitErrorFunc(void (*callback)(const char *, va_list));
GLUTAPI void GLUTAPIENTRY glutInitWarningFunc(void (*callback)(const char *, va_list));

/* Callbacks that are given `data` as their last argument. */
GLUTAPI int GLUTAPIENTRY glutCreateMenuUcall(void (*callback)(int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutTimerFuncUcall(unsigned int delay_ms, void (*callback)(int, void *),
                                             int value, void *data);
GLUTAPI void GLUTAPIENTRY glutIdleFuncUcall(void (*callback)(void *), void *data);
GLUTAPI void GLUTAPIENTRY glutDisplayFuncUcall(void (*callback)(void *), void *data);
GLUTAPI void GLUTAPIENTRY glutOverlayDisplayFuncUcall(void (*callback)(void *), void *data);
GLUTAPI void GLUTAPIENTRY glutReshapeFuncUcall(void (*callback)(int, int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutVisibilityFuncUcall(void (*callback)(int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutWindowStatusFuncUcall(void (*callback)(int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutEntryFuncUcall(void (*callback)(int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutKeyboardFuncUcall(void (*callback)(unsigned char, int, int, void *),
                                                void *data);
GLUTAPI void GLUTAPIENTRY glutKeyboardUpFuncUcall(void (*callback)(unsigned char, int, int, void *),
                                                  void *data);
GLUTAPI void GLUTAPIENTRY glutSpecialFuncUcall(void (*callback)(int, int, int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutSpecialUpFuncUcall(void (*callback)(int, int, int, void *),
                                                 void *data);
GLUTAPI void GLUTAPIENTRY glutMouseFuncUcall(void (*callback)(int, int, int, int, void *),
                                             void *data);
GLUTAPI void GLUTAPIENTRY glutTabletButtonFuncUcall(void (*callback)(int, int, int, int, void *),
                                                    void *data);
GLUTAPI void GLUTAPIENTRY glutMotionFuncUcall(void (*callback)(int, int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutPassiveMotionFuncUcall(void (*callback)(int, int, void *),
                                                     void *data);
GLUTAPI void GLUTAPIENTRY glutTabletMotionFuncUcall(void (*callback)(int, int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutMenuStatusFuncUcall(void (*callback)(int, int, int, void *),
                                                  void *data);
GLUTAPI void GLUTAPIENTRY glutSpaceballMotionFuncUcall(void (*callback)(int, int, int, void *),
                                                       void *data);
GLUTAPI void GLUTAPIENTRY glutSpaceballRotateFuncUcall(void (*callback)(int, int, int, void *),
                                                       void *data);
GLUTAPI void GLUTAPIENTRY glutSpaceballButtonFuncUcall(void (*callback)(int, int, void *),
                                                       void *data);
GLUTAPI void GLUTAPIENTRY glutButtonBoxFuncUcall(void (*callback)(int, int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutDialsFuncUcall(void (*callback)(int, int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutJoystickFuncUcall(void (*callback)(unsigned int, int, int, int,
                                                                 void *),
                                                int interval_ms, void *data);
GLUTAPI void GLUTAPIENTRY glutCloseFuncUcall(void (*callback)(void *), void *data);
GLUTAPI void GLUTAPIENTRY glutWMCloseFuncUcall(void (*callback)(void *), void *data);
GLUTAPI void GLUTAPIENTRY glutMenuDestroyFuncUcall(void (*callback)(void *), void *data);
GLUTAPI void GLUTAPIENTRY glutInitContextFuncUcall(void (*callback)(void *), void *data);
GLUTAPI void GLUTAPIENTRY glutMouseWheelFuncUcall(void (*callback)(int, int, int, int, void *),
                                                  void *data);
GLUTAPI void GLUTAPIENTRY glutPositionFuncUcall(void (*callback)(int, int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutAppStatusFuncUcall(void (*callback)(int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutMultiEntryFuncUcall(void (*callback)(int, int, void *), void *data);
GLUTAPI void GLUTAPIENTRY glutMultiButtonFuncUcall(void (*callback)(int, int, int, int, int,
                                                                    void *),
                                                   void *data);
GLUTAPI void GLUTAPIENTRY glutMultiMotionFuncUcall(void (*callback)(int, int, int, void *),
                                                   void *data);
GLUTAPI void GLUTAPIENTRY glutMultiPassiveFuncUcall(void (*callback)(int, int, int, void *),
                                                    void *data);
GLUTAPI void GLUTAPIENTRY glutInitErrorFuncUcall(void (*callback)(const char *, va_list, void *),
                                                 void *data);
GLUTAPI void GLUTAPIENTRY glutInitWarningFuncUcall(void (*callback)(const char *, va_list, void *),
                                                   void *data);

#ifdef __cplusplus
}
#endif

#endif
