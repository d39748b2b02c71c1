/* Game mode: a window that fills the screen. A real display keeps its resolution; with no display,
 * the window has the size that was asked for. */
#include "glut/strings.h"
#include "glut/toolkit.h"

static ph_game_mode wanted;

static ph_game_mode offered(void)
{
    const bool any_size = ph_glut_is_headless();
    return (ph_game_mode){any_size && wanted.width ? wanted.width : ph_glut.screen.width,
                          any_size && wanted.height ? wanted.height : ph_glut.screen.height,
                          4 * PH_COLOR_BITS, 60};
}

PH_GLUT_API(void) glutGameModeString(const char *string)
{
    ph_game_mode mode;
    if (ph_parse_game_mode(string ? string : "", &mode))
        wanted = mode;
    else
        ph_glut_warn("%s: \"%s\" is not of the form WxH:DEPTH@RATE", __func__, string);
}

PH_GLUT_API(void) glutLeaveGameMode(void)
{
    if (ph_glut.game_window)
        glutDestroyWindow(ph_glut.game_window);
}

PH_GLUT_API(int) glutEnterGameMode(void)
{
    if (!ph_glut_prepare_loop())
        return 0;
    glutLeaveGameMode();
    const ph_game_mode mode = offered();
    const ph_window_request request = {"game mode",         0, 0, mode.width, mode.height, true,
                                       PH_WINDOW_BORDERLESS};
    ph_glut.game_window = ph_glut_open_window(__func__, &request);
    if (ph_glut.game_window && !ph_glut_is_headless())
        glutFullScreen();
    return ph_glut.game_window;
}

PH_GLUT_API(int) glutGameModeGet(GLenum query)
{
    if (!ph_glut_start())
        return -1;
    const ph_game_mode mode = offered();
    switch (query) {
    case GLUT_GAME_MODE_ACTIVE:
        return ph_glut.game_window != 0;
    case GLUT_GAME_MODE_POSSIBLE:
        return wanted.width <= PH_MAX_SURFACE_SIZE && wanted.height <= PH_MAX_SURFACE_SIZE;
    case GLUT_GAME_MODE_WIDTH:
        return mode.width;
    case GLUT_GAME_MODE_HEIGHT:
        return mode.height;
    case GLUT_GAME_MODE_PIXEL_DEPTH:
        return mode.depth;
    case GLUT_GAME_MODE_REFRESH_RATE:
        return mode.refresh_rate;
    case GLUT_GAME_MODE_DISPLAY_CHANGED:
        return ph_glut.game_window &&
               (mode.width != ph_glut.screen.width || mode.height != ph_glut.screen.height);
    default:
        return ph_glut_unknown_query(__func__, query);
    }
}
