/* Shows frames: from memory shared with the server where it can, and through the socket where not.
 * Memory is shared by passing a descriptor. A System V segment's number could name another
 * program's memory when the server is outside our container. */
#define _GNU_SOURCE /* NOLINT: for memfd_create */

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include "window/x11/display.h"

enum { SHM_QUERY_VERSION = 0, SHM_DETACH = 2, SHM_PUT_IMAGE = 3, SHM_ATTACH_FD = 6 };
enum { Z_PIXMAP = 2, PUT_IMAGE_HEADER = 24, CONVERSION_SIZE = 16384 };

typedef struct {
    ph_window_image base;
    uint8_t *top_row;
    size_t size;
    uint32_t segment; /* 0 if the memory is not shared */
    uint64_t fence;
} x11_image;

/* True if the server reads PH_LAYOUT_BGRA as it is. */
static bool takes_bgra(const ph_x11_visual *visual)
{
    for (int i = 0; i < 3; i++)
        if (visual->channels[i].bits != 8 || visual->channels[i].shift != 16 - 8 * i)
            return false;
    return visual->depth == 24 && visual->pixel_bytes == 4 && !visual->high_byte_first;
}

/* Version 1.2 takes descriptors, which only a local socket carries. */
static int find_shm_opcode(ph_x11_connection *connection)
{
    static const char name[] = "MIT-SHM";
    struct sockaddr_storage own = {0};
    getsockname(connection->fd, (struct sockaddr *)&own, &(socklen_t){sizeof own});
    if (own.ss_family != AF_UNIX)
        return 0;
    uint8_t reply[X11_PACKET_SIZE];
    uint64_t request = ph_x11_send(connection, X11_QUERY_EXTENSION, 0,
                                   PH_X11_WORDS(sizeof name - 1), name, sizeof name - 1);
    if (!ph_x11_reply(connection, request, reply, sizeof reply) || !reply[8])
        return 0;
    const int opcode = reply[9];
    request = ph_x11_send(connection, opcode, SHM_QUERY_VERSION, NULL, 0, NULL, 0);
    if (!ph_x11_reply(connection, request, reply, sizeof reply))
        return 0;
    return x11_get16(reply + 8) == 1 && x11_get16(reply + 10) >= 2 ? opcode : 0;
}

void ph_x11_prepare_images(ph_x11_display *display)
{
    ph_x11_connection *connection = &display->connection;
    const ph_x11_setup *setup = &display->setup;
    /* A graphics context takes its depth from a drawable, and the root's may not be ours. */
    const uint32_t sample = ph_x11_new_id(display);
    display->gc = ph_x11_new_id(display);
    PH_X11_REQUEST(connection, X11_CREATE_PIXMAP, setup->visual.depth, sample, setup->root,
                   x11_pair(1, 1));
    PH_X11_REQUEST(connection, X11_CREATE_GC, 0, display->gc, sample, 0);
    PH_X11_REQUEST(connection, X11_FREE_PIXMAP, 0, sample);
    if (takes_bgra(&setup->visual))
        display->shm_opcode = find_shm_opcode(connection);
    display->shares_memory = display->shm_opcode != 0;
}

static int create_shared_file(size_t size)
{
#ifdef MFD_CLOEXEC
    const int file = memfd_create("pinhole", MFD_CLOEXEC);
    if (file < 0 || ftruncate(file, (off_t)size) == 0)
        return file;
    close(file);
#else
    (void)size;
#endif
    return -1;
}

static bool attach(ph_x11_display *display, uint32_t segment, int file)
{
    ph_x11_connection *connection = &display->connection;
    ph_x11_flush(connection);
    const uint64_t request =
        PH_X11_REQUEST(connection, display->shm_opcode, SHM_ATTACH_FD, segment, true);
    ph_x11_flush_with_file(connection, file);
    ph_x11_await(connection, ph_x11_fence(connection));
    /* A forwarded socket loses the descriptor, and will every time. */
    display->shares_memory = connection->last_refused != request;
    return display->shares_memory;
}

static bool share(ph_x11_display *display, x11_image *image)
{
    const int file = display->shares_memory ? create_shared_file(image->size) : -1;
    if (file < 0)
        return false;
    void *memory = mmap(NULL, image->size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (memory != MAP_FAILED) {
        const uint32_t segment = ph_x11_new_id(display);
        if (segment && attach(display, segment, file)) {
            image->segment = segment;
            image->top_row = memory;
        } else {
            munmap(memory, image->size);
        }
    }
    close(file);
    return image->segment != 0;
}

ph_window_image *ph_x11_create_image(ph_x11_display *display, int width, int height)
{
    if (width < 1 || height < 1 || width > INT16_MAX || height > INT16_MAX)
        return NULL;
    x11_image *image = calloc(1, sizeof *image);
    if (!image)
        return NULL;
    const size_t row_size = 4 * (size_t)width;
    image->size = row_size * height;
    if (!share(display, image))
        image->top_row = calloc(height, row_size);
    if (!image->top_row) {
        free(image);
        return NULL;
    }
    image->base.pixmap = (ph_pixmap){image->top_row + image->size - row_size, -(ptrdiff_t)row_size,
                                     width, height, PH_LAYOUT_BGRA};
    return &image->base;
}

void ph_x11_destroy_image(ph_x11_display *display, ph_window_image *image)
{
    x11_image *own = (x11_image *)image;
    if (!own)
        return;
    if (own->segment) {
        PH_X11_REQUEST(&display->connection, display->shm_opcode, SHM_DETACH, own->segment);
        munmap(own->top_row, own->size);
    } else {
        free(own->top_row);
    }
    free(own);
}

static void convert_row(const ph_x11_visual *visual, const uint8_t *bgra, int count, uint8_t *out)
{
    for (; count > 0; count--, bgra += 4) {
        uint32_t pixel = UINT32_MAX; /* which leaves any alpha opaque */
        for (int i = 0; i < 3; i++) {
            const uint32_t greatest = (1U << visual->channels[i].bits) - 1;
            const int shift = visual->channels[i].shift;
            pixel = (pixel & ~(greatest << shift)) | (bgra[2 - i] * greatest + 127) / 255 << shift;
        }
        for (int i = 0; i < visual->pixel_bytes; i++)
            *out++ = pixel >> 8 * (visual->high_byte_first ? visual->pixel_bytes - 1 - i : i);
    }
}

static int least(size_t a, size_t b)
{
    return (int)(a < b ? a : b);
}

/* Sends the image in blocks that each fit in a request. */
static void send_pixels(ph_x11_display *display, uint32_t window, const x11_image *image)
{
    const ph_x11_visual *visual = &display->setup.visual;
    const int width = image->base.pixmap.width, height = image->base.pixmap.height;
    const bool as_is = takes_bgra(visual);
    const size_t room = (as_is ? display->setup.max_request : CONVERSION_SIZE) - PUT_IMAGE_HEADER;
    const size_t align = visual->row_align;
    uint8_t converted[CONVERSION_SIZE] = {0};

    for (int x = 0, columns; x < width; x += columns) {
        columns = least(width - x, room / visual->pixel_bytes);
        const size_t row_size = ((size_t)columns * visual->pixel_bytes + align - 1) / align * align;
        for (int y = 0, rows; y < height && !display->connection.failure; y += rows) {
            rows = columns < width ? 1 : least(height - y, room / row_size);
            const uint8_t *pixels = image->top_row + 4 * ((size_t)y * width + x);
            for (int i = 0; !as_is && i < rows; i++)
                convert_row(visual, pixels + 4 * (size_t)i * width, columns,
                            converted + i * row_size);
            ph_x11_send(&display->connection, X11_PUT_IMAGE, Z_PIXMAP,
                        PH_X11_WORDS(window, display->gc, x11_pair(columns, rows), x11_pair(x, y),
                                     visual->depth << 8),
                        as_is ? pixels : converted, rows * row_size);
        }
    }
}

void ph_x11_present(ph_x11_display *display, ph_window_id id, ph_window_image *image)
{
    ph_x11_connection *connection = &display->connection;
    x11_image *own = (x11_image *)image;
    if (own->segment) {
        const uint32_t size = x11_pair(image->pixmap.width, image->pixmap.height);
        PH_X11_REQUEST(connection, display->shm_opcode, SHM_PUT_IMAGE, id, display->gc, size, 0,
                       size, 0, display->setup.visual.depth | Z_PIXMAP << 8, own->segment, 0);
        own->fence = ph_x11_fence(connection);
    } else {
        send_pixels(display, id, own);
    }
    ph_x11_flush(connection);
}

void ph_x11_await_image(ph_x11_display *display, const ph_window_image *image)
{
    ph_x11_await(&display->connection, ((const x11_image *)image)->fence);
}
