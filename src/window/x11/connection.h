/* Requests, replies and events on a socket. Memory is fixed, whatever the server sends. After the
 * first failure every call does nothing, so callers need check only once, at the end. */
#ifndef PH_WINDOW_X11_CONNECTION_H
#define PH_WINDOW_X11_CONNECTION_H

#include <stdbool.h>

#include "window/x11/wire.h"

enum { PH_X11_QUEUE_SIZE = 2048, PH_X11_BUFFER_SIZE = 4096 };

typedef struct {
    uint8_t bytes[X11_PACKET_SIZE];
} ph_x11_packet;

/* Start one as {.fd = socket, .patience_ms = ...}, with a socket that does not block. */
typedef struct {
    int fd;
    int patience_ms;     /* with a silent server; negative: without limit */
    const char *failure; /* NULL while all is well */

    /* Requests are numbered from 1. */
    uint64_t sent, answered, last_refused;

    uint8_t output[PH_X11_BUFFER_SIZE], input[PH_X11_BUFFER_SIZE];
    size_t output_size, input_start, input_end;
    ph_x11_packet queue[PH_X11_QUEUE_SIZE];
    size_t queue_start, queue_size;
} ph_x11_connection;

/* The first reason is kept. */
void ph_x11_fail(ph_x11_connection *connection, const char *reason);

/* Plain bytes, for the handshake. Writing pads to a whole word; reading to NULL skips. */
void ph_x11_write(ph_x11_connection *connection, const void *bytes, size_t size);
bool ph_x11_read(ph_x11_connection *connection, void *bytes, size_t size);
void ph_x11_flush(ph_x11_connection *connection);
/* Flushes, and passes a descriptor along for the last request, which must still be buffered. */
void ph_x11_flush_with_file(ph_x11_connection *connection, int file);

/* Buffers a request of words followed by bytes, and returns its number. The caller keeps it within
 * the server's limit, which is at least 16 KiB. */
uint64_t ph_x11_send(ph_x11_connection *connection, int opcode, int detail, const uint32_t *words,
                     size_t count, const void *tail, size_t tail_size);
#define PH_X11_WORDS(...) (const uint32_t[]){__VA_ARGS__}, sizeof((uint32_t[]){__VA_ARGS__}) / 4
#define PH_X11_REQUEST(connection, opcode, detail, ...)                                            \
    ph_x11_send(connection, opcode, detail, PH_X11_WORDS(__VA_ARGS__), NULL, 0)

/* Waits for a reply, and returns how many of its bytes were stored, or 0 if the request failed.
 * `capacity` is at least X11_PACKET_SIZE. Ask in the order sent: replies passed over are lost. */
size_t ph_x11_reply(ph_x11_connection *connection, uint64_t request, uint8_t *reply,
                    size_t capacity);

/* Awaiting a fence returns once the server has dealt with all the requests before it. */
uint64_t ph_x11_fence(ph_x11_connection *connection);
void ph_x11_await(ph_x11_connection *connection, uint64_t fence);

/* The oldest event, valid until the next call, or NULL if none came in time or a signal did. */
const ph_x11_packet *ph_x11_peek_event(ph_x11_connection *connection, int timeout_ms);
void ph_x11_drop_event(ph_x11_connection *connection);

#endif
