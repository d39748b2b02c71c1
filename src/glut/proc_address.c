/* Functions by name. In a file of its own, because it links all of GLUT into a program. */
#include <string.h>

#include "binding/pacing.h"
#include "glut/toolkit.h"

/* clang-format off */
#define ONE(Name) {"glut" #Name, (ph_proc)glut##Name}
#define WITH_UCALL(Name) ONE(Name), ONE(Name##Ucall)
#define SHAPE(Name) ONE(Solid##Name), ONE(Wire##Name)

static const struct {
    const char *name;
    ph_proc function;
} functions[] = {
    ONE(AddMenuEntry), ONE(AddSubMenu), WITH_UCALL(AppStatusFunc), ONE(AttachMenu),
    ONE(BitmapCharacter), ONE(BitmapHeight), ONE(BitmapLength), ONE(BitmapString), ONE(BitmapWidth),
    WITH_UCALL(ButtonBoxFunc), ONE(ChangeToMenuEntry), ONE(ChangeToSubMenu), WITH_UCALL(CloseFunc),
    ONE(CopyColormap), WITH_UCALL(CreateMenu), ONE(CreateSubWindow), ONE(CreateWindow),
    ONE(DestroyMenu), ONE(DestroyWindow), ONE(DetachMenu), ONE(DeviceGet), WITH_UCALL(DialsFunc),
    WITH_UCALL(DisplayFunc), ONE(EnterGameMode), WITH_UCALL(EntryFunc), ONE(EstablishOverlay),
    ONE(Exit), ONE(ExtensionSupported), ONE(ForceJoystickFunc), ONE(FullScreen),
    ONE(FullScreenToggle), ONE(GameModeGet), ONE(GameModeString), ONE(Get), ONE(GetColor),
    ONE(GetMenu), ONE(GetMenuData), ONE(GetModeValues), ONE(GetModifiers), ONE(GetProcAddress),
    ONE(GetWindow), ONE(GetWindowData), ONE(HideOverlay), ONE(HideWindow), ONE(IconifyWindow),
    WITH_UCALL(IdleFunc), ONE(IgnoreKeyRepeat), ONE(Init), ONE(InitContextFlags),
    WITH_UCALL(InitContextFunc), ONE(InitContextProfile), ONE(InitContextVersion),
    ONE(InitDisplayMode), ONE(InitDisplayString), WITH_UCALL(InitErrorFunc),
    WITH_UCALL(InitWarningFunc), ONE(InitWindowPosition), ONE(InitWindowSize),
    WITH_UCALL(JoystickFunc), ONE(JoystickGetCenter), ONE(JoystickGetDeadBand),
    ONE(JoystickGetMaxRange), ONE(JoystickGetMinRange), ONE(JoystickGetNumAxes),
    ONE(JoystickGetNumButtons), ONE(JoystickGetSaturation), ONE(JoystickNotWorking),
    ONE(JoystickSetCenter), ONE(JoystickSetDeadBand), ONE(JoystickSetMaxRange),
    ONE(JoystickSetMinRange), ONE(JoystickSetSaturation), WITH_UCALL(KeyboardFunc),
    WITH_UCALL(KeyboardUpFunc), ONE(LayerGet), ONE(LeaveFullScreen), ONE(LeaveGameMode),
    ONE(LeaveMainLoop), ONE(MainLoop), ONE(MainLoopEvent), WITH_UCALL(MenuDestroyFunc),
    ONE(MenuStateFunc), WITH_UCALL(MenuStatusFunc), WITH_UCALL(MotionFunc), WITH_UCALL(MouseFunc),
    WITH_UCALL(MouseWheelFunc), WITH_UCALL(MultiButtonFunc), WITH_UCALL(MultiEntryFunc),
    WITH_UCALL(MultiMotionFunc), WITH_UCALL(MultiPassiveFunc), WITH_UCALL(OverlayDisplayFunc),
    WITH_UCALL(PassiveMotionFunc), ONE(PopWindow), WITH_UCALL(PositionFunc), ONE(PositionWindow),
    ONE(PostOverlayRedisplay), ONE(PostRedisplay), ONE(PostWindowOverlayRedisplay),
    ONE(PostWindowRedisplay), ONE(PushWindow), ONE(RemoveMenuItem), ONE(RemoveOverlay),
    ONE(ReportErrors), WITH_UCALL(ReshapeFunc), ONE(ReshapeWindow), ONE(SetColor), ONE(SetCursor),
    ONE(SetIconTitle), ONE(SetKeyRepeat), ONE(SetMenu), ONE(SetMenuData), ONE(SetMenuFont),
    ONE(SetOption), ONE(SetVertexAttribCoord3), ONE(SetVertexAttribNormal),
    ONE(SetVertexAttribTexCoord2), ONE(SetWindow), ONE(SetWindowData), ONE(SetWindowTitle),
    ONE(SetupVideoResizing), ONE(ShowOverlay), ONE(ShowWindow), SHAPE(Cone), SHAPE(Cube),
    SHAPE(Cylinder), SHAPE(Dodecahedron), SHAPE(Icosahedron), SHAPE(Octahedron),
    SHAPE(RhombicDodecahedron), SHAPE(SierpinskiSponge), SHAPE(Sphere), SHAPE(Teacup),
    SHAPE(Teapot), SHAPE(Teaspoon), SHAPE(Tetrahedron), SHAPE(Torus),
    WITH_UCALL(SpaceballButtonFunc), WITH_UCALL(SpaceballMotionFunc),
    WITH_UCALL(SpaceballRotateFunc), WITH_UCALL(SpecialFunc), WITH_UCALL(SpecialUpFunc),
    ONE(StopVideoResizing), ONE(StrokeCharacter), ONE(StrokeHeight), ONE(StrokeLength),
    ONE(StrokeLengthf), ONE(StrokeString), ONE(StrokeWidth), ONE(StrokeWidthf), ONE(SwapBuffers),
    WITH_UCALL(TabletButtonFunc), WITH_UCALL(TabletMotionFunc), WITH_UCALL(TimerFunc),
    ONE(UseLayer), ONE(VideoPan), ONE(VideoResize), ONE(VideoResizeGet), WITH_UCALL(VisibilityFunc),
    WITH_UCALL(WMCloseFunc), ONE(WarpPointer), WITH_UCALL(WindowStatusFunc),

    {"glXSwapIntervalMESA", (ph_proc)ph_set_toolkit_swap_interval},
    {"glXSwapIntervalSGI", (ph_proc)ph_set_toolkit_swap_interval},
};
/* clang-format on */

PH_GLUT_API(GLUTproc) glutGetProcAddress(const char *name)
{
    if (!name)
        return NULL;
    for (size_t i = 0; i < PH_COUNT(functions); i++) {
        if (strcmp(functions[i].name, name) == 0)
            return functions[i].function;
    }
    return ph_gl_proc_address(name);
}
