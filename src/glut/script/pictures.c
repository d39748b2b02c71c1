#include "glut/script/pictures.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "glut/clock.h"
#include "glut/script/player.h"
#include "image/png.h"

#ifdef _WIN32
#define NOT_IN_FILE_NAMES "/\\:*?\"<>|"
#else
#define NOT_IN_FILE_NAMES "/\\"
#endif

ph_window_image *ph_script_screenshot(ph_glut_window *window)
{
    ph_window_image *image = ph_glut_screenshot(window);
    if (!image)
        ph_script_fail("out of memory for a picture of window %d", window->id);
    return image;
}

void ph_script_save(ph_glut_window *window, const char *path)
{
    ph_png_error error;
    ph_window_image *image = ph_script_screenshot(window);
    const bool saved = ph_png_save(path, &image->pixmap, PH_PNG_OPAQUE, &error);
    ph_glut.backend->destroy_image(image);
    if (!saved)
        ph_script_fail("%s", error.text);
}

void ph_script_file_stem(const char *title, char stem[PH_TITLE_FILE_SIZE])
{
    if (!*title)
        title = "window";
    size_t length = strlen(title);
    if (length >= PH_TITLE_FILE_SIZE) {
        /* Cut between characters. */
        length = PH_TITLE_FILE_SIZE - 1;
        for (int i = 0; i < 3 && ((unsigned char)title[length] & 0xC0) == 0x80; i++)
            length--;
    }
    for (size_t i = 0; i < length; i++) {
        const unsigned char c = (unsigned char)title[i];
        const bool unfit = c < ' ' || c == 0x7F || strchr(NOT_IN_FILE_NAMES, c) ||
                           (i == 0 && (c == '.' || c == '-'));
        stem[i] = unfit ? '_' : title[i];
    }
    stem[length] = '\0';
}

static bool is_saved_by_title(const ph_glut_window *window)
{
    return !window->parent &&
           (window->own_status != GLUT_HIDDEN || window == ph_script_find_window());
}

static bool stem_is_taken(const char *stem, int before_id)
{
    const ph_glut_window *window;
    for (int id = 0; (window = ph_glut_window_after(&id)) && id < before_id;) {
        char other[PH_TITLE_FILE_SIZE];
        if (!is_saved_by_title(window))
            continue;
        ph_script_file_stem(window->title, other);
        if (strcmp(stem, other) == 0)
            return true;
    }
    return false;
}

void ph_script_save_by_title(const char *remark)
{
    char saved[768] = "";
    ph_glut_window *window;
    for (int id = 0; (window = ph_glut_window_after(&id));) {
        if (!is_saved_by_title(window))
            continue;
        char stem[PH_TITLE_FILE_SIZE], path[PH_TITLE_FILE_SIZE + 32];
        ph_script_file_stem(window->title, stem);
        if (stem_is_taken(stem, id))
            (void)snprintf(path, sizeof path, "%s (window %d).png", stem, id);
        else
            (void)snprintf(path, sizeof path, "%s.png", stem);
        ph_script_save(window, path);
        const size_t used = strlen(saved);
        (void)snprintf(saved + used, sizeof saved - used, "%s%s", used ? ", " : "", path);
    }
    if (*saved)
        ph_glut_say("no window%s, so saved %s", remark, saved);
}

static struct {
    ph_png_recording *file;
    ph_window_image *frame; /* the latest, not yet written because it may show for longer */
    unsigned frame_ms;
    long process; /* a child of fork leaves the file alone */
} recording;

static bool write_frame(ph_png_error *error)
{
    if (!recording.frame)
        return true;
    const bool written =
        ph_png_recording_add(recording.file, &recording.frame->pixmap, recording.frame_ms, error);
    ph_window_none.destroy_image(recording.frame);
    recording.frame = NULL;
    recording.frame_ms = 0;
    if (!written) {
        ph_png_recording_abandon(recording.file);
        recording.file = NULL;
    }
    return written;
}

static bool look_alike(const ph_pixmap *a, const ph_pixmap *b)
{
    const ptrdiff_t to_top = a->stride * (a->height - 1);
    return a->width == b->width && a->height == b->height &&
           memcmp(a->bottom_row + to_top, b->bottom_row + to_top,
                  (size_t)(-a->stride * a->height)) == 0;
}

/* A picture that has not changed lasts `still_ms` longer; a new one starts with `changed_ms`. */
static bool take_frame(unsigned still_ms, unsigned changed_ms, ph_png_error *error)
{
    enum { LONGEST_FRAME_MS = 60000 };
    ph_glut_window *window = ph_script_find_window();
    if (!window)
        return true;
    ph_window_image *image = ph_glut_screenshot(window);
    if (!image) {
        (void)snprintf(error->text, sizeof error->text, "out of memory for a recording");
        return false;
    }
    if (recording.frame && recording.frame_ms < LONGEST_FRAME_MS &&
        look_alike(&image->pixmap, &recording.frame->pixmap)) {
        ph_window_none.destroy_image(image);
        recording.frame_ms += still_ms;
        return true;
    }
    if (!write_frame(error)) {
        ph_window_none.destroy_image(image);
        return false;
    }
    recording.frame = image;
    recording.frame_ms = changed_ms;
    return true;
}

void ph_script_record_interval(int64_t from, int64_t to)
{
    ph_png_error error;
    const unsigned ms = (unsigned)(to / PH_MILLISECOND - from / PH_MILLISECOND);
    if (recording.file && ms > 0 && !take_frame(ms, ms, &error))
        ph_script_fail("%s", error.text);
}

/* The last picture has had no time to show, so it is given a frame's. */
static bool finish_recording(ph_png_error *error)
{
    const bool written =
        take_frame(0, (unsigned)(PH_FRAME_TIME / PH_MILLISECOND), error) && write_frame(error);
    ph_png_recording *file = recording.file;
    recording.file = NULL;
    if (written)
        return ph_png_recording_finish(file, error);
    ph_png_recording_abandon(file);
    return false;
}

bool ph_script_stop_recording(void)
{
    ph_png_error error;
    if (!recording.file)
        return false;
    if (!finish_recording(&error))
        ph_script_fail("%s", error.text);
    return true;
}

/* Most programs end by calling exit in a callback. */
static void finish_at_exit(void)
{
    ph_png_error error;
    if (recording.file && recording.process == (long)getpid() && !finish_recording(&error)) {
        ph_script_warn("%s", error.text);
        (void)fflush(NULL);
        _Exit(EXIT_FAILURE);
    }
}

void ph_script_start_recording(const char *path)
{
    ph_png_error error;
    ph_script_stop_recording();
    if (!recording.process && atexit(finish_at_exit) != 0)
        ph_script_fail("out of memory for a recording");
    recording.process = (long)getpid();
    recording.file = ph_png_recording_start(path, &error);
    if (!recording.file)
        ph_script_fail("%s", error.text);
}
