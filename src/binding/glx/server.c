/* Raising and trapping errors, and MIT-SHM, by the interface that Xlib gives its extensions. */
#include <X11/Xlibint.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/socket.h>

#include "binding/glx/glx.h"

enum { SHM_ATTACH = 1, SHM_DETACH = 2, SHM_PUT_IMAGE = 3 };

static struct _XDisplay no_display; /* NOLINT: Xlib's name */
static Display *spare_display;

static void open_spare_display(void)
{
    spare_display = XOpenDisplay(NULL);
}

Display *ph_glx_spare_display(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, open_spare_display);
    return spare_display ? spare_display : &no_display;
}

static XExtCodes query_glx(Display *display)
{
    XExtCodes codes = {0};
    if (display && display != &no_display)
        XQueryExtension(display, "GLX", &codes.major_opcode, &codes.first_event,
                        &codes.first_error);
    return codes;
}

Bool glXQueryExtension(Display *dpy, int *errorb, int *event)
{
    const XExtCodes codes = query_glx(dpy);
    if (errorb)
        *errorb = codes.first_error;
    if (event)
        *event = codes.first_event;
    return dpy != NULL;
}

void ph_glx_raise(Display *display, ph_glx_request request, int error, XID resource)
{
    if (!display || display == &no_display)
        return;
    const XExtCodes codes = query_glx(display);
    if (error >= PH_GLX_FIRST_ERROR) /* A server without GLX has no numbers for its errors. */
        error = codes.first_error ? codes.first_error + error - PH_GLX_FIRST_ERROR : BadMatch;
    LockDisplay(display);
    xError packet = {.type = X_Error,
                     .errorCode = error,
                     .sequenceNumber = display->last_request_read,
                     .resourceID = resource,
                     .minorCode = request,
                     .majorCode = codes.major_opcode};
    _XError(display, &packet);
    UnlockDisplay(display);
}

bool ph_glx_program_handles_errors(void)
{
    return _XErrorFunction && _XErrorFunction != _XDefaultError;
}

typedef struct {
    unsigned long first_request;
    bool sprung;
} trap;

/* NOLINTNEXTLINE(readability-non-const-parameter): Xlib's signature */
static Bool catch_error(Display *display, xReply *reply, char *buffer, int size, XPointer data)
{
    (void)buffer, (void)size;
    trap *own = (trap *)data;
    if (reply->generic.type != X_Error ||
        (long)(display->last_request_read - own->first_request) < 0)
        return False;
    own->sprung = true;
    return True;
}

/* XSetErrorHandler would change the handler of every thread and display. */
bool ph_glx_try(Display *display, void (*calls)(Display *display, void *data), void *data)
{
    if (!display || display == &no_display)
        return false;
    XLockDisplay(display);
    trap own = {XNextRequest(display), false};
    LockDisplay(display);
    _XAsyncHandler handler = {display->async_handlers, catch_error, (XPointer)&own};
    display->async_handlers = &handler;
    UnlockDisplay(display);
    calls(display, data);
    LockDisplay(display);
    DeqAsyncHandler(display, &handler);
    UnlockDisplay(display);
    XUnlockDisplay(display);
    return !own.sprung;
}

typedef struct {
    Drawable target;
    ph_glx_geometry geometry;
    Status found;
} survey;

static void get_geometry(Display *display, void *data)
{
    survey *own = data;
    Window root = None;
    int x, y, screen = 0;
    unsigned width = 0, height = 0, border, depth = 0;
    own->found =
        XGetGeometry(display, own->target, &root, &x, &y, &width, &height, &border, &depth);
    while (screen < ScreenCount(display) - 1 && RootWindow(display, screen) != root)
        screen++;
    own->geometry = (ph_glx_geometry){screen, width, height, depth};
}

bool ph_glx_measure(Display *display, Drawable target, ph_glx_geometry *geometry)
{
    survey own = {.target = target};
    if (!ph_glx_try(display, get_geometry, &own) || !own.found)
        return false;
    *geometry = own.geometry;
    return true;
}

static void get_attributes(Display *display, void *data)
{
    survey *own = data;
    XWindowAttributes attributes;
    own->found = XGetWindowAttributes(display, own->target, &attributes);
}

bool ph_glx_is_window(Display *display, Drawable target)
{
    survey own = {.target = target};
    return ph_glx_try(display, get_attributes, &own) && own.found;
}

static int on_close(Display *display, XExtCodes *codes)
{
    (void)codes;
    ph_glx_forget_display(display);
    return 0;
}

/* Our record among the display's extensions. Its opcode is MIT-SHM's, or 0. */
static XExtCodes *find_record(Display *display)
{
    for (_XExtension *each = display->ext_procs; each; each = each->next)
        if (each->close_display == on_close)
            return &each->codes;
    return NULL;
}

static bool is_local(Display *display)
{
    struct sockaddr_storage own = {0};
    getsockname(ConnectionNumber(display), (struct sockaddr *)&own, &(socklen_t){sizeof own});
    return own.ss_family == AF_UNIX;
}

bool ph_glx_watch_display(Display *display)
{
    XLockDisplay(display);
    XExtCodes *record = find_record(display);
    if (!record &&
        (record = XAddExtension(display))) { /* NOLINT(bugprone-assignment-in-if-condition) */
        int unused;
        XESetCloseDisplay(display, record->extension, on_close);
        if (is_local(display))
            XQueryExtension(display, "MIT-SHM", &record->major_opcode, &unused, &unused);
    }
    XUnlockDisplay(display);
    return record != NULL;
}

/* `fields` follow the request's header, in this machine's byte order. */
static void send_shm_request(Display *dpy, int request, const void *fields, size_t size)
{
    LockDisplay(dpy);
    xReq *header = _XGetRequest(dpy, find_record(dpy)->major_opcode, sizeof *header + size);
    if (header) {
        header->data = request;
        memcpy(header + 1, fields, size);
    }
    UnlockDisplay(dpy);
    SyncHandle();
}

typedef struct {
    CARD32 segment, shm_id;
    CARD8 read_only, unused[3];
} attach_request;

static void attach(Display *display, void *data)
{
    attach_request *request = data;
    LockDisplay(display);
    request->segment = XAllocID(display);
    UnlockDisplay(display);
    send_shm_request(display, SHM_ATTACH, request, sizeof *request);
    XSync(display, False);
}

XID ph_glx_attach_segment(Display *display, int shm_id)
{
    attach_request request = {.shm_id = shm_id, .read_only = True};
    const bool attached =
        find_record(display)->major_opcode && ph_glx_try(display, attach, &request);
    return attached ? request.segment : 0;
}

void ph_glx_detach_segment(Display *display, XID segment)
{
    send_shm_request(display, SHM_DETACH, &(CARD32){segment}, sizeof(CARD32));
}

void ph_glx_put_segment(Display *display, XID segment, Drawable target, GC gc,
                        const ph_glx_geometry *geometry)
{
    const struct {
        CARD32 target, gc;
        CARD16 total_width, total_height, from_x, from_y, width, height, to_x, to_y;
        CARD8 depth, format, send_event, unused;
        CARD32 segment, offset;
    } request = {.target = target,
                 .gc = XGContextFromGC(gc),
                 .total_width = geometry->width,
                 .total_height = geometry->height,
                 .width = geometry->width,
                 .height = geometry->height,
                 .depth = geometry->depth,
                 .format = ZPixmap,
                 .segment = segment};
    send_shm_request(display, SHM_PUT_IMAGE, &request, sizeof request);
}
