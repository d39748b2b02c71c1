/* GLUT 3.7, with the values and types of freeglut's binary interface. Include <GL/glut.h>. */
#ifndef PINHOLE_FREEGLUT_STD_H
#define PINHOLE_FREEGLUT_STD_H

#include <stdlib.h>

#include "gl.h"
#include "glu.h"

#ifdef GLAPI
#define GLUTAPI GLAPI
#else /* GLEW takes the place of gl.h, and undefines it. */
#define GLUTAPI extern
#endif
#define GLUTAPIENTRY GLAPIENTRY
#define GLUTCALLBACK
#define FGAPI GLUTAPI
#define FGAPIENTRY GLUTAPIENTRY

#define FREEGLUT 1
#define FREEGLUT_VERSION_2_0 1
#ifndef GLUT_API_VERSION
#define GLUT_API_VERSION 4
#endif
#ifndef GLUT_XLIB_IMPLEMENTATION
#define GLUT_XLIB_IMPLEMENTATION 13
#endif

/* Bits of a display mode. */
#define GLUT_RGB 0x0000
#define GLUT_RGBA 0x0000
#define GLUT_SINGLE 0x0000
#define GLUT_INDEX 0x0001
#define GLUT_DOUBLE 0x0002
#define GLUT_ACCUM 0x0004
#define GLUT_ALPHA 0x0008
#define GLUT_DEPTH 0x0010
#define GLUT_STENCIL 0x0020
#define GLUT_MULTISAMPLE 0x0080
#define GLUT_STEREO 0x0100
#define GLUT_LUMINANCE 0x0200

/* The mouse. */
#define GLUT_LEFT_BUTTON 0
#define GLUT_MIDDLE_BUTTON 1
#define GLUT_RIGHT_BUTTON 2
#define GLUT_DOWN 0
#define GLUT_UP 1
#define GLUT_LEFT 0
#define GLUT_ENTERED 1

/* The keyboard. */
#define GLUT_KEY_F1 1
#define GLUT_KEY_F2 2
#define GLUT_KEY_F3 3
#define GLUT_KEY_F4 4
#define GLUT_KEY_F5 5
#define GLUT_KEY_F6 6
#define GLUT_KEY_F7 7
#define GLUT_KEY_F8 8
#define GLUT_KEY_F9 9
#define GLUT_KEY_F10 10
#define GLUT_KEY_F11 11
#define GLUT_KEY_F12 12
#define GLUT_KEY_LEFT 100
#define GLUT_KEY_UP 101
#define GLUT_KEY_RIGHT 102
#define GLUT_KEY_DOWN 103
#define GLUT_KEY_PAGE_UP 104
#define GLUT_KEY_PAGE_DOWN 105
#define GLUT_KEY_HOME 106
#define GLUT_KEY_END 107
#define GLUT_KEY_INSERT 108
#define GLUT_KEY_REPEAT_OFF 0
#define GLUT_KEY_REPEAT_ON 1
#define GLUT_KEY_REPEAT_DEFAULT 2
#define GLUT_ACTIVE_SHIFT 1
#define GLUT_ACTIVE_CTRL 2
#define GLUT_ACTIVE_ALT 4

/* States given to callbacks. */
#define GLUT_MENU_NOT_IN_USE 0
#define GLUT_MENU_IN_USE 1
#define GLUT_NOT_VISIBLE 0
#define GLUT_VISIBLE 1
#define GLUT_HIDDEN 0
#define GLUT_FULLY_RETAINED 1
#define GLUT_PARTIALLY_RETAINED 2
#define GLUT_FULLY_COVERED 3
#define GLUT_JOYSTICK_BUTTON_A 1
#define GLUT_JOYSTICK_BUTTON_B 2
#define GLUT_JOYSTICK_BUTTON_C 4
#define GLUT_JOYSTICK_BUTTON_D 8

/* Colour components and layers. */
#define GLUT_RED 0
#define GLUT_GREEN 1
#define GLUT_BLUE 2
#define GLUT_NORMAL 0
#define GLUT_OVERLAY 1

/* For glutGet. */
#define GLUT_WINDOW_X 100
#define GLUT_WINDOW_Y 101
#define GLUT_WINDOW_WIDTH 102
#define GLUT_WINDOW_HEIGHT 103
#define GLUT_WINDOW_BUFFER_SIZE 104
#define GLUT_WINDOW_STENCIL_SIZE 105
#define GLUT_WINDOW_DEPTH_SIZE 106
#define GLUT_WINDOW_RED_SIZE 107
#define GLUT_WINDOW_GREEN_SIZE 108
#define GLUT_WINDOW_BLUE_SIZE 109
#define GLUT_WINDOW_ALPHA_SIZE 110
#define GLUT_WINDOW_ACCUM_RED_SIZE 111
#define GLUT_WINDOW_ACCUM_GREEN_SIZE 112
#define GLUT_WINDOW_ACCUM_BLUE_SIZE 113
#define GLUT_WINDOW_ACCUM_ALPHA_SIZE 114
#define GLUT_WINDOW_DOUBLEBUFFER 115
#define GLUT_WINDOW_RGBA 116
#define GLUT_WINDOW_PARENT 117
#define GLUT_WINDOW_NUM_CHILDREN 118
#define GLUT_WINDOW_COLORMAP_SIZE 119
#define GLUT_WINDOW_NUM_SAMPLES 120
#define GLUT_WINDOW_STEREO 121
#define GLUT_WINDOW_CURSOR 122
#define GLUT_WINDOW_FORMAT_ID 123
#define GLUT_SCREEN_WIDTH 200
#define GLUT_SCREEN_HEIGHT 201
#define GLUT_SCREEN_WIDTH_MM 202
#define GLUT_SCREEN_HEIGHT_MM 203
#define GLUT_MENU_NUM_ITEMS 300
#define GLUT_DISPLAY_MODE_POSSIBLE 400
#define GLUT_INIT_WINDOW_X 500
#define GLUT_INIT_WINDOW_Y 501
#define GLUT_INIT_WINDOW_WIDTH 502
#define GLUT_INIT_WINDOW_HEIGHT 503
#define GLUT_INIT_DISPLAY_MODE 504
#define GLUT_ELAPSED_TIME 700

/* For glutDeviceGet. */
#define GLUT_HAS_KEYBOARD 600
#define GLUT_HAS_MOUSE 601
#define GLUT_HAS_SPACEBALL 602
#define GLUT_HAS_DIAL_AND_BUTTON_BOX 603
#define GLUT_HAS_TABLET 604
#define GLUT_NUM_MOUSE_BUTTONS 605
#define GLUT_NUM_SPACEBALL_BUTTONS 606
#define GLUT_NUM_BUTTON_BOX_BUTTONS 607
#define GLUT_NUM_DIALS 608
#define GLUT_NUM_TABLET_BUTTONS 609
#define GLUT_DEVICE_IGNORE_KEY_REPEAT 610
#define GLUT_DEVICE_KEY_REPEAT 611
#define GLUT_HAS_JOYSTICK 612
#define GLUT_OWNS_JOYSTICK 613
#define GLUT_JOYSTICK_BUTTONS 614
#define GLUT_JOYSTICK_AXES 615
#define GLUT_JOYSTICK_POLL_RATE 616

/* For glutLayerGet. */
#define GLUT_OVERLAY_POSSIBLE 800
#define GLUT_LAYER_IN_USE 801
#define GLUT_HAS_OVERLAY 802
#define GLUT_TRANSPARENT_INDEX 803
#define GLUT_NORMAL_DAMAGED 804
#define GLUT_OVERLAY_DAMAGED 805

/* For glutVideoResizeGet. */
#define GLUT_VIDEO_RESIZE_POSSIBLE 900
#define GLUT_VIDEO_RESIZE_IN_USE 901
#define GLUT_VIDEO_RESIZE_X_DELTA 902
#define GLUT_VIDEO_RESIZE_Y_DELTA 903
#define GLUT_VIDEO_RESIZE_WIDTH_DELTA 904
#define GLUT_VIDEO_RESIZE_HEIGHT_DELTA 905
#define GLUT_VIDEO_RESIZE_X 906
#define GLUT_VIDEO_RESIZE_Y 907
#define GLUT_VIDEO_RESIZE_WIDTH 908
#define GLUT_VIDEO_RESIZE_HEIGHT 909

/* For glutGameModeGet. */
#define GLUT_GAME_MODE_ACTIVE 0
#define GLUT_GAME_MODE_POSSIBLE 1
#define GLUT_GAME_MODE_WIDTH 2
#define GLUT_GAME_MODE_HEIGHT 3
#define GLUT_GAME_MODE_PIXEL_DEPTH 4
#define GLUT_GAME_MODE_REFRESH_RATE 5
#define GLUT_GAME_MODE_DISPLAY_CHANGED 6

/* For glutSetCursor. */
#define GLUT_CURSOR_RIGHT_ARROW 0
#define GLUT_CURSOR_LEFT_ARROW 1
#define GLUT_CURSOR_INFO 2
#define GLUT_CURSOR_DESTROY 3
#define GLUT_CURSOR_HELP 4
#define GLUT_CURSOR_CYCLE 5
#define GLUT_CURSOR_SPRAY 6
#define GLUT_CURSOR_WAIT 7
#define GLUT_CURSOR_TEXT 8
#define GLUT_CURSOR_CROSSHAIR 9
#define GLUT_CURSOR_UP_DOWN 10
#define GLUT_CURSOR_LEFT_RIGHT 11
#define GLUT_CURSOR_TOP_SIDE 12
#define GLUT_CURSOR_BOTTOM_SIDE 13
#define GLUT_CURSOR_LEFT_SIDE 14
#define GLUT_CURSOR_RIGHT_SIDE 15
#define GLUT_CURSOR_TOP_LEFT_CORNER 16
#define GLUT_CURSOR_TOP_RIGHT_CORNER 17
#define GLUT_CURSOR_BOTTOM_RIGHT_CORNER 18
#define GLUT_CURSOR_BOTTOM_LEFT_CORNER 19
#define GLUT_CURSOR_INHERIT 100
#define GLUT_CURSOR_NONE 101
#define GLUT_CURSOR_FULL_CROSSHAIR 102

#ifdef __cplusplus
extern "C" {
#endif

/* A font is named by the address of one of these. */
GLUTAPI void *glutStrokeRoman;
GLUTAPI void *glutStrokeMonoRoman;
GLUTAPI void *glutBitmap9By15;
GLUTAPI void *glutBitmap8By13;
GLUTAPI void *glutBitmapTimesRoman10;
GLUTAPI void *glutBitmapTimesRoman24;
GLUTAPI void *glutBitmapHelvetica10;
GLUTAPI void *glutBitmapHelvetica12;
GLUTAPI void *glutBitmapHelvetica18;
#define GLUT_STROKE_ROMAN ((void *)&glutStrokeRoman)
#define GLUT_STROKE_MONO_ROMAN ((void *)&glutStrokeMonoRoman)
#define GLUT_BITMAP_9_BY_15 ((void *)&glutBitmap9By15)
#define GLUT_BITMAP_8_BY_13 ((void *)&glutBitmap8By13)
#define GLUT_BITMAP_TIMES_ROMAN_10 ((void *)&glutBitmapTimesRoman10)
#define GLUT_BITMAP_TIMES_ROMAN_24 ((void *)&glutBitmapTimesRoman24)
#define GLUT_BITMAP_HELVETICA_10 ((void *)&glutBitmapHelvetica10)
#define GLUT_BITMAP_HELVETICA_12 ((void *)&glutBitmapHelvetica12)
#define GLUT_BITMAP_HELVETICA_18 ((void *)&glutBitmapHelvetica18)

/* Starting. */
GLUTAPI void GLUTAPIENTRY glutInit(int *argc, char **argv);
GLUTAPI void GLUTAPIENTRY glutInitDisplayMode(unsigned int mode);
GLUTAPI void GLUTAPIENTRY glutInitDisplayString(const char *string);
GLUTAPI void GLUTAPIENTRY glutInitWindowPosition(int x, int y);
GLUTAPI void GLUTAPIENTRY glutInitWindowSize(int width, int height);
GLUTAPI void GLUTAPIENTRY glutMainLoop(void);

/* Windows. */
GLUTAPI int GLUTAPIENTRY glutCreateWindow(const char *title);
GLUTAPI int GLUTAPIENTRY glutCreateSubWindow(int parent, int x, int y, int width, int height);
GLUTAPI int GLUTAPIENTRY glutGetWindow(void);
GLUTAPI void GLUTAPIENTRY glutSetWindow(int id);
GLUTAPI void GLUTAPIENTRY glutDestroyWindow(int id);
GLUTAPI void GLUTAPIENTRY glutPostWindowRedisplay(int id);
GLUTAPI void GLUTAPIENTRY glutPostRedisplay(void);
GLUTAPI void GLUTAPIENTRY glutSwapBuffers(void);
GLUTAPI void GLUTAPIENTRY glutShowWindow(void);
GLUTAPI void GLUTAPIENTRY glutHideWindow(void);
GLUTAPI void GLUTAPIENTRY glutIconifyWindow(void);
GLUTAPI void GLUTAPIENTRY glutPushWindow(void);
GLUTAPI void GLUTAPIENTRY glutPopWindow(void);
GLUTAPI void GLUTAPIENTRY glutFullScreen(void);
GLUTAPI void GLUTAPIENTRY glutSetWindowTitle(const char *title);
GLUTAPI void GLUTAPIENTRY glutSetIconTitle(const char *title);
GLUTAPI void GLUTAPIENTRY glutPositionWindow(int x, int y);
GLUTAPI void GLUTAPIENTRY glutWarpPointer(int x, int y);
GLUTAPI void GLUTAPIENTRY glutReshapeWindow(int width, int height);
GLUTAPI void GLUTAPIENTRY glutSetCursor(int cursor);
GLUTAPI void GLUTAPIENTRY glutIgnoreKeyRepeat(int ignore);
GLUTAPI void GLUTAPIENTRY glutSetKeyRepeat(int mode);

/* Colour maps. */
GLUTAPI void GLUTAPIENTRY glutSetColor(int cell, GLfloat red, GLfloat green, GLfloat blue);
GLUTAPI GLfloat GLUTAPIENTRY glutGetColor(int cell, int component);
GLUTAPI void GLUTAPIENTRY glutCopyColormap(int id);

/* Game mode. */
GLUTAPI void GLUTAPIENTRY glutGameModeString(const char *string);
GLUTAPI int GLUTAPIENTRY glutEnterGameMode(void);
GLUTAPI void GLUTAPIENTRY glutLeaveGameMode(void);

/* Menus. */
GLUTAPI int GLUTAPIENTRY glutCreateMenu(void (*callback)(int));
GLUTAPI int GLUTAPIENTRY glutGetMenu(void);
GLUTAPI void GLUTAPIENTRY glutSetMenu(int id);
GLUTAPI void GLUTAPIENTRY glutDestroyMenu(int id);
GLUTAPI void GLUTAPIENTRY glutAddMenuEntry(const char *label, int value);
GLUTAPI void GLUTAPIENTRY glutAddSubMenu(const char *label, int submenu);
GLUTAPI void GLUTAPIENTRY glutChangeToMenuEntry(int item, const char *label, int value);
GLUTAPI void GLUTAPIENTRY glutChangeToSubMenu(int item, const char *label, int submenu);
GLUTAPI void GLUTAPIENTRY glutRemoveMenuItem(int item);
GLUTAPI void GLUTAPIENTRY glutAttachMenu(int button);
GLUTAPI void GLUTAPIENTRY glutDetachMenu(int button);

/* Callbacks. */
GLUTAPI void GLUTAPIENTRY glutTimerFunc(unsigned int delay_ms, void (*callback)(int), int value);
GLUTAPI void GLUTAPIENTRY glutMenuStateFunc(void (*callback)(int));
GLUTAPI void GLUTAPIENTRY glutIdleFunc(void (*callback)(void));
GLUTAPI void GLUTAPIENTRY glutDisplayFunc(void (*callback)(void));
GLUTAPI void GLUTAPIENTRY glutOverlayDisplayFunc(void (*callback)(void));
GLUTAPI void GLUTAPIENTRY glutReshapeFunc(void (*callback)(int, int));
GLUTAPI void GLUTAPIENTRY glutVisibilityFunc(void (*callback)(int));
GLUTAPI void GLUTAPIENTRY glutWindowStatusFunc(void (*callback)(int));
GLUTAPI void GLUTAPIENTRY glutEntryFunc(void (*callback)(int));
GLUTAPI void GLUTAPIENTRY glutKeyboardFunc(void (*callback)(unsigned char, int, int));
GLUTAPI void GLUTAPIENTRY glutKeyboardUpFunc(void (*callback)(unsigned char, int, int));
GLUTAPI void GLUTAPIENTRY glutSpecialFunc(void (*callback)(int, int, int));
GLUTAPI void GLUTAPIENTRY glutSpecialUpFunc(void (*callback)(int, int, int));
GLUTAPI void GLUTAPIENTRY glutMouseFunc(void (*callback)(int, int, int, int));
GLUTAPI void GLUTAPIENTRY glutTabletButtonFunc(void (*callback)(int, int, int, int));
GLUTAPI void GLUTAPIENTRY glutMotionFunc(void (*callback)(int, int));
GLUTAPI void GLUTAPIENTRY glutPassiveMotionFunc(void (*callback)(int, int));
GLUTAPI void GLUTAPIENTRY glutTabletMotionFunc(void (*callback)(int, int));
GLUTAPI void GLUTAPIENTRY glutMenuStatusFunc(void (*callback)(int, int, int));
GLUTAPI void GLUTAPIENTRY glutSpaceballMotionFunc(void (*callback)(int, int, int));
GLUTAPI void GLUTAPIENTRY glutSpaceballRotateFunc(void (*callback)(int, int, int));
GLUTAPI void GLUTAPIENTRY glutSpaceballButtonFunc(void (*callback)(int, int));
GLUTAPI void GLUTAPIENTRY glutButtonBoxFunc(void (*callback)(int, int));
GLUTAPI void GLUTAPIENTRY glutDialsFunc(void (*callback)(int, int));
GLUTAPI void GLUTAPIENTRY glutJoystickFunc(void (*callback)(unsigned int, int, int, int),
                                           int interval_ms);

/* Questions. */
GLUTAPI int GLUTAPIENTRY glutGet(GLenum query);
GLUTAPI int GLUTAPIENTRY glutDeviceGet(GLenum query);
GLUTAPI int GLUTAPIENTRY glutLayerGet(GLenum query);
GLUTAPI int GLUTAPIENTRY glutGameModeGet(GLenum query);
GLUTAPI int GLUTAPIENTRY glutVideoResizeGet(GLenum query);
GLUTAPI int GLUTAPIENTRY glutGetModifiers(void);
GLUTAPI int GLUTAPIENTRY glutExtensionSupported(const char *name);
GLUTAPI void GLUTAPIENTRY glutReportErrors(void);

/* Text. */
GLUTAPI void GLUTAPIENTRY glutBitmapCharacter(void *font, int character);
GLUTAPI void GLUTAPIENTRY glutStrokeCharacter(void *font, int character);
GLUTAPI int GLUTAPIENTRY glutBitmapWidth(void *font, int character);
GLUTAPI int GLUTAPIENTRY glutStrokeWidth(void *font, int character);
GLUTAPI int GLUTAPIENTRY glutBitmapLength(void *font, const unsigned char *string);
GLUTAPI int GLUTAPIENTRY glutStrokeLength(void *font, const unsigned char *string);
GLUTAPI GLfloat GLUTAPIENTRY glutStrokeWidthf(void *font, int character);
GLUTAPI GLfloat GLUTAPIENTRY glutStrokeLengthf(void *font, const unsigned char *string);

/* Shapes. */
GLUTAPI void GLUTAPIENTRY glutWireCube(double size);
GLUTAPI void GLUTAPIENTRY glutSolidCube(double size);
GLUTAPI void GLUTAPIENTRY glutWireTeapot(double size);
GLUTAPI void GLUTAPIENTRY glutSolidTeapot(double size);
GLUTAPI void GLUTAPIENTRY glutWireSphere(double radius, GLint slices, GLint stacks);
GLUTAPI void GLUTAPIENTRY glutSolidSphere(double radius, GLint slices, GLint stacks);
GLUTAPI void GLUTAPIENTRY glutWireCone(double base, double height, GLint slices, GLint stacks);
GLUTAPI void GLUTAPIENTRY glutSolidCone(double base, double height, GLint slices, GLint stacks);
GLUTAPI void GLUTAPIENTRY glutWireTorus(double inner_radius, double outer_radius, GLint sides,
                                        GLint rings);
GLUTAPI void GLUTAPIENTRY glutSolidTorus(double inner_radius, double outer_radius, GLint sides,
                                         GLint rings);
GLUTAPI void GLUTAPIENTRY glutWireTetrahedron(void);
GLUTAPI void GLUTAPIENTRY glutSolidTetrahedron(void);
GLUTAPI void GLUTAPIENTRY glutWireOctahedron(void);
GLUTAPI void GLUTAPIENTRY glutSolidOctahedron(void);
GLUTAPI void GLUTAPIENTRY glutWireDodecahedron(void);
GLUTAPI void GLUTAPIENTRY glutSolidDodecahedron(void);
GLUTAPI void GLUTAPIENTRY glutWireIcosahedron(void);
GLUTAPI void GLUTAPIENTRY glutSolidIcosahedron(void);

/* Hardware that Pinhole reports absent. */
GLUTAPI void GLUTAPIENTRY glutEstablishOverlay(void);
GLUTAPI void GLUTAPIENTRY glutRemoveOverlay(void);
GLUTAPI void GLUTAPIENTRY glutShowOverlay(void);
GLUTAPI void GLUTAPIENTRY glutHideOverlay(void);
GLUTAPI void GLUTAPIENTRY glutPostOverlayRedisplay(void);
GLUTAPI void GLUTAPIENTRY glutPostWindowOverlayRedisplay(int id);
GLUTAPI void GLUTAPIENTRY glutUseLayer(GLenum layer);
GLUTAPI void GLUTAPIENTRY glutSetupVideoResizing(void);
GLUTAPI void GLUTAPIENTRY glutStopVideoResizing(void);
GLUTAPI void GLUTAPIENTRY glutForceJoystickFunc(void);
GLUTAPI void GLUTAPIENTRY glutVideoResize(int x, int y, int width, int height);
GLUTAPI void GLUTAPIENTRY glutVideoPan(int x, int y, int width, int height);

#ifdef __cplusplus
}
#endif

#endif
