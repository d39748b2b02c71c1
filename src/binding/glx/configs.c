/* Configs and visuals: GLX 1.4, sections 3.3.3 and 3.4.2. A screen has a config for each set of
 * optional buffers. The bits are weighed so that counting up gives the order of preference. */
#include <stdlib.h>

#include "binding/glx/glx.h"
#include "platform/threads.h"

enum { ACCUM = 1, STENCIL = 2, DEPTH = 4, DOUBLE = 8, ALPHA = 16, ALL = 31, CONFIGS = 32 };
enum { MAX_SCREENS = 32, DONT_CARE = -1 };

/* A handle's place in this array is all that there is to know of it. */
static struct __GLXFBConfigRec { /* NOLINT: the name is the ABI's */
    char unused;
} handles[MAX_SCREENS * CONFIGS];

typedef enum { EXACTLY, AT_LEAST, ALL_BITS, IGNORED } criterion;

static const struct attribute {
    int name;
    criterion criterion;
    int value;
    int needs; /* Without these buffers the value is 0. */
} attributes[] = {
    {GLX_USE_GL, IGNORED, True, 0},
    {GLX_RGBA, IGNORED, True, 0},
    {GLX_FBCONFIG_ID, EXACTLY, 0, 0},
    {GLX_VISUAL_ID, IGNORED, 0, 0},
    {GLX_SCREEN, IGNORED, 0, 0},
    {GLX_BUFFER_SIZE, AT_LEAST, 3 * PH_COLOR_BITS, 0},
    {GLX_LEVEL, EXACTLY, 0, 0},
    {GLX_DOUBLEBUFFER, EXACTLY, True, DOUBLE},
    {GLX_STEREO, EXACTLY, False, 0},
    {GLX_AUX_BUFFERS, AT_LEAST, 0, 0},
    {GLX_RED_SIZE, AT_LEAST, PH_COLOR_BITS, 0},
    {GLX_GREEN_SIZE, AT_LEAST, PH_COLOR_BITS, 0},
    {GLX_BLUE_SIZE, AT_LEAST, PH_COLOR_BITS, 0},
    {GLX_ALPHA_SIZE, AT_LEAST, PH_COLOR_BITS, ALPHA},
    {GLX_DEPTH_SIZE, AT_LEAST, PH_DEPTH_BITS, DEPTH},
    {GLX_STENCIL_SIZE, AT_LEAST, PH_STENCIL_BITS, STENCIL},
    {GLX_ACCUM_RED_SIZE, AT_LEAST, PH_ACCUM_BITS, ACCUM},
    {GLX_ACCUM_GREEN_SIZE, AT_LEAST, PH_ACCUM_BITS, ACCUM},
    {GLX_ACCUM_BLUE_SIZE, AT_LEAST, PH_ACCUM_BITS, ACCUM},
    {GLX_ACCUM_ALPHA_SIZE, AT_LEAST, PH_ACCUM_BITS, ACCUM | ALPHA},
    {GLX_SAMPLE_BUFFERS, AT_LEAST, 0, 0},
    {GLX_SAMPLES, AT_LEAST, 0, 0},
    {GLX_RENDER_TYPE, ALL_BITS, GLX_RGBA_BIT, 0},
    {GLX_DRAWABLE_TYPE, ALL_BITS, GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT, 0},
    {GLX_X_RENDERABLE, EXACTLY, True, 0},
    {GLX_X_VISUAL_TYPE, EXACTLY, GLX_TRUE_COLOR, 0},
    {GLX_CONFIG_CAVEAT, EXACTLY, GLX_NONE, 0},
    {GLX_TRANSPARENT_TYPE, EXACTLY, GLX_NONE, 0},
    {GLX_TRANSPARENT_INDEX_VALUE, IGNORED, 0, 0},
    {GLX_TRANSPARENT_RED_VALUE, IGNORED, 0, 0},
    {GLX_TRANSPARENT_GREEN_VALUE, IGNORED, 0, 0},
    {GLX_TRANSPARENT_BLUE_VALUE, IGNORED, 0, 0},
    {GLX_TRANSPARENT_ALPHA_VALUE, IGNORED, 0, 0},
    {GLX_MAX_PBUFFER_WIDTH, IGNORED, PH_MAX_SURFACE_SIZE, 0},
    {GLX_MAX_PBUFFER_HEIGHT, IGNORED, PH_MAX_SURFACE_SIZE, 0},
    {GLX_MAX_PBUFFER_PIXELS, IGNORED, PH_MAX_SURFACE_SIZE *PH_MAX_SURFACE_SIZE, 0},
    {GLX_OPTIMAL_PBUFFER_WIDTH_SGIX, IGNORED, 0, 0},
    {GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX, IGNORED, 0, 0},
};

/* GLX 1.2 knows a config only by its visual. The default visual stands for the fullest config, and
 * the others count down from there. A server with too few has to lend a visual to several configs,
 * and then we go by what was handed out. */
static pthread_mutex_t loans_lock = PTHREAD_MUTEX_INITIALIZER;
static struct loan {
    const XVisualInfo *info; /* only compared: the program may have freed it */
    VisualID visual;
    GLXFBConfig config;
} loans[CONFIGS]; /* the latest first */

static int index_of(GLXFBConfig handle)
{
    const uintptr_t index = (uintptr_t)handle - (uintptr_t)handles;
    return index < sizeof handles ? (int)index : -1;
}

bool ph_glx_read_config(GLXFBConfig handle, ph_glx_config *config)
{
    const int index = index_of(handle);
    config->screen = index / CONFIGS;
    config->visual = (ph_visual){.double_buffered = index & DOUBLE,
                                 .alpha = index & ALPHA,
                                 .depth = index & DEPTH,
                                 .stencil = index & STENCIL,
                                 .accum = index & ACCUM};
    return index >= 0;
}

/* Lists up to CONFIGS true-colour visuals of one depth, the default first, and returns how many. */
static int list_visuals(Display *display, int screen, int depth, Visual *visuals[CONFIGS])
{
    if (!display || screen < 0 || screen >= ScreenCount(display) || screen >= MAX_SCREENS)
        return 0;
    const Screen *own = ScreenOfDisplay(display, screen);
    int count = 0;
    if (own->root_depth == depth && own->root_visual->class == TrueColor)
        visuals[count++] = own->root_visual;
    for (const Depth *each = own->depths; each < own->depths + own->ndepths; each++) {
        for (int i = 0; each->depth == depth && i < each->nvisuals && count < CONFIGS; i++) {
            Visual *visual = &each->visuals[i];
            if (visual->class == TrueColor && visual != own->root_visual &&
                (!count || visual->red_mask == visuals[0]->red_mask))
                visuals[count++] = visual;
        }
    }
    return count;
}

int ph_glx_depth(Display *display, int screen)
{
    static const int depths[] = {24, 30, 16, 15, 12, 8};
    Visual *visuals[CONFIGS];
    for (size_t i = 0; i < PH_COUNT(depths); i++)
        if (list_visuals(display, screen, depths[i], visuals))
            return depths[i];
    return 0;
}

static Visual *visual_of(Display *display, int index)
{
    Visual *visuals[CONFIGS];
    const int screen = index / CONFIGS;
    const int count = list_visuals(display, screen, ph_glx_depth(display, screen), visuals);
    return count && index >= 0 ? visuals[(ALL - index % CONFIGS) % count] : NULL;
}

Visual *ph_glx_any_visual(Display *display, int screen)
{
    return visual_of(display, screen * CONFIGS);
}

XVisualInfo *glXGetVisualFromFBConfig(Display *dpy, GLXFBConfig config)
{
    const Visual *visual = visual_of(dpy, index_of(config));
    if (!visual)
        return NULL;
    XVisualInfo wanted = {.visualid = visual->visualid, .screen = index_of(config) / CONFIGS};
    XVisualInfo *info = XGetVisualInfo(dpy, VisualIDMask | VisualScreenMask, &wanted, &(int){0});
    ph_lock(&loans_lock);
    for (int i = CONFIGS - 1; i > 0; i--)
        loans[i] = loans[i - 1];
    loans[0] = (struct loan){info, visual->visualid, config};
    ph_unlock(&loans_lock);
    return info;
}

static GLXFBConfig find_loan(const XVisualInfo *info)
{
    GLXFBConfig config = NULL;
    ph_lock(&loans_lock);
    for (int by_address = 1; by_address >= 0; by_address--)
        for (int i = 0; i < CONFIGS && !config; i++)
            if (loans[i].visual == info->visualid && (!by_address || loans[i].info == info))
                config = loans[i].config;
    ph_unlock(&loans_lock);
    return config;
}

GLXFBConfigSGIX ph_glXGetFBConfigFromVisualSGIX(Display *dpy, XVisualInfo *vis)
{
    Visual *visuals[CONFIGS];
    if (!vis)
        return NULL;
    const int count = list_visuals(dpy, vis->screen, ph_glx_depth(dpy, vis->screen), visuals);
    for (int i = 0; i < count; i++) {
        if (visuals[i]->visualid == vis->visualid) {
            GLXFBConfig lent = count < CONFIGS ? find_loan(vis) : NULL;
            return lent ? lent : &handles[vis->screen * CONFIGS + ALL - i];
        }
    }
    return NULL;
}
PH_GLX_EXPORT(glXGetFBConfigFromVisualSGIX);

GLXFBConfig ph_glx_window_config(Display *display, Window window)
{
    XWindowAttributes now;
    if (!XGetWindowAttributes(display, window, &now))
        return NULL;
    XVisualInfo info = {.visualid = now.visual->visualid,
                        .screen = XScreenNumberOfScreen(now.screen)};
    return ph_glXGetFBConfigFromVisualSGIX(display, &info);
}

static const struct attribute *find_attribute(int name)
{
    for (size_t i = 0; i < PH_COUNT(attributes); i++)
        if (attributes[i].name == name)
            return &attributes[i];
    return NULL;
}

static int value_of(const struct attribute *attribute, int index)
{
    if (attribute->name == GLX_FBCONFIG_ID)
        return index + 1;
    if (attribute->name == GLX_SCREEN)
        return index / CONFIGS;
    if (attribute->name == GLX_BUFFER_SIZE && index & ALPHA)
        return attribute->value + PH_COLOR_BITS;
    return (index & attribute->needs) == attribute->needs ? attribute->value : 0;
}

int glXGetFBConfigAttrib(Display *dpy, GLXFBConfig config, int attribute, int *value)
{
    const struct attribute *row = find_attribute(attribute);
    const Visual *visual = visual_of(dpy, index_of(config));
    if (!visual)
        return GLX_BAD_VISUAL;
    if (!row)
        return GLX_BAD_ATTRIBUTE;
    *value = attribute == GLX_VISUAL_ID ? (int)visual->visualid : value_of(row, index_of(config));
    return Success;
}

int glXGetConfig(Display *dpy, XVisualInfo *visual, int attrib, int *value)
{
    GLXFBConfig config = ph_glXGetFBConfigFromVisualSGIX(dpy, visual);
    if (config)
        return glXGetFBConfigAttrib(dpy, config, attrib, value);
    if (attrib != GLX_USE_GL)
        return GLX_BAD_VISUAL;
    *value = False;
    return Success;
}

/* What a program asks for, a value for each row of `attributes`. */
typedef struct {
    int values[PH_COUNT(attributes)];
    bool impossible;
} wish;

static wish any_config(void)
{
    wish any = {0};
    for (size_t i = 0; i < PH_COUNT(attributes); i++)
        any.values[i] = DONT_CARE;
    return any;
}

/* An extension that we lack is no obstacle as long as it is not wanted. */
static void add_wish(wish *wanted, int name, int value)
{
    const struct attribute *row = find_attribute(name);
    if (row)
        wanted->values[row - attributes] = value;
    else if (value != 0 && value != DONT_CARE)
        wanted->impossible = true;
}

static bool grants(int index, const wish *wanted)
{
    const int id = wanted->values[find_attribute(GLX_FBCONFIG_ID) - attributes];
    if (id != DONT_CARE)
        return id == index + 1;
    for (size_t i = 0; i < PH_COUNT(attributes); i++) {
        const int want = wanted->values[i], have = value_of(&attributes[i], index);
        const criterion rule = want == DONT_CARE ? IGNORED : attributes[i].criterion;
        if ((rule == EXACTLY && have != want) || (rule == AT_LEAST && have < want) ||
            (rule == ALL_BITS && want & ~have))
            return false;
    }
    return !wanted->impossible;
}

static int choose(Display *display, int screen, const wish *wanted, GLXFBConfig chosen[CONFIGS])
{
    int count = 0;
    if (ph_glx_depth(display, screen))
        for (int index = screen * CONFIGS; index < (screen + 1) * CONFIGS; index++)
            if (grants(index, wanted))
                chosen[count++] = &handles[index];
    return count;
}

GLXFBConfig *glXChooseFBConfig(Display *dpy, int screen, const int *attrib_list, int *nelements)
{
    wish wanted = any_config();
    for (; attrib_list && attrib_list[0] != None; attrib_list += 2)
        add_wish(&wanted, attrib_list[0], attrib_list[1]);
    GLXFBConfig *chosen = malloc(CONFIGS * sizeof(GLXFBConfig)); /* for XFree */
    const int count = chosen ? choose(dpy, screen, &wanted, chosen) : 0;
    if (nelements)
        *nelements = count;
    if (count)
        return chosen;
    free(chosen);
    return NULL;
}

GLXFBConfig *glXGetFBConfigs(Display *dpy, int screen, int *nelements)
{
    return glXChooseFBConfig(dpy, screen, NULL, nelements);
}

/* There are no colour-index visuals. As on Mesa, a list without GLX_RGBA gets RGBA all the same. */
/* NOLINTNEXTLINE(readability-non-const-parameter): the standard signature */
XVisualInfo *glXChooseVisual(Display *dpy, int screen, int *attribList)
{
    wish wanted = any_config();
    add_wish(&wanted, GLX_DOUBLEBUFFER, False);
    for (const int *next = attribList; next && *next != None; next++) {
        const int name = *next;
        if (name == GLX_RGBA || name == GLX_USE_GL || name == GLX_DOUBLEBUFFER ||
            name == GLX_STEREO)
            add_wish(&wanted, name, True);
        else
            add_wish(&wanted, name, *++next);
    }
    GLXFBConfig chosen[CONFIGS];
    return choose(dpy, screen, &wanted, chosen) ? glXGetVisualFromFBConfig(dpy, chosen[0]) : NULL;
}
