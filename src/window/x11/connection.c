#include "window/x11/connection.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/socket.h>

#ifndef MSG_NOSIGNAL
#define MSG_NOSIGNAL 0
#endif

enum { MAX_REPLY_WORDS = 1 << 18 }; /* four times the largest keyboard map */

static const char closed[] = "the server closed the connection";

void ph_x11_fail(ph_x11_connection *connection, const char *reason)
{
    if (!connection->failure)
        connection->failure = reason;
}

/* Follows a transfer that moved nothing: waits if that can help, and fails if not. */
static void wait_or_fail(ph_x11_connection *connection, ssize_t result, short direction)
{
    struct pollfd socket_ready = {connection->fd, direction, 0};
    if (result == 0 || (errno != EAGAIN && errno != EINTR))
        ph_x11_fail(connection, closed);
    else if (poll(&socket_ready, 1, connection->patience_ms) == 0)
        ph_x11_fail(connection, "the server does not answer");
}

static void transmit(ph_x11_connection *connection, const uint8_t *bytes, size_t size, int file)
{
    union {
        struct cmsghdr header;
        char space[CMSG_SPACE(sizeof file)];
    } control;
    while (size && !connection->failure) {
        struct iovec part = {(void *)bytes, size};
        struct msghdr message = {.msg_iov = &part, .msg_iovlen = 1};
        if (file >= 0) {
            memset(&control, 0, sizeof control);
            control.header.cmsg_len = CMSG_LEN(sizeof file);
            control.header.cmsg_level = SOL_SOCKET;
            control.header.cmsg_type = SCM_RIGHTS;
            memcpy(CMSG_DATA(&control.header), &file, sizeof file);
            message.msg_control = &control;
            message.msg_controllen = sizeof control;
        }
        const ssize_t sent = sendmsg(connection->fd, &message, MSG_NOSIGNAL);
        if (sent <= 0) {
            wait_or_fail(connection, sent, POLLOUT);
            continue;
        }
        bytes += sent;
        size -= sent;
        file = -1;
    }
}

void ph_x11_flush_with_file(ph_x11_connection *connection, int file)
{
    transmit(connection, connection->output, connection->output_size, file);
    connection->output_size = 0;
}

void ph_x11_flush(ph_x11_connection *connection)
{
    ph_x11_flush_with_file(connection, -1);
}

static void append(ph_x11_connection *connection, const void *bytes, size_t size)
{
    if (size > sizeof connection->output - connection->output_size)
        ph_x11_flush(connection);
    if (size > sizeof connection->output) {
        transmit(connection, bytes, size, -1);
    } else if (size) {
        memcpy(connection->output + connection->output_size, bytes, size);
        connection->output_size += size;
    }
}

void ph_x11_write(ph_x11_connection *connection, const void *bytes, size_t size)
{
    append(connection, bytes, size);
    append(connection, "\0\0", x11_padded(size) - size);
}

static void append_word(ph_x11_connection *connection, uint32_t word)
{
    uint8_t bytes[4];
    x11_put32(bytes, word);
    append(connection, bytes, sizeof bytes);
}

uint64_t ph_x11_send(ph_x11_connection *connection, int opcode, int detail, const uint32_t *words,
                     size_t count, const void *tail, size_t tail_size)
{
    append_word(connection, x11_pair(opcode | detail << 8, 1 + count + x11_padded(tail_size) / 4));
    for (size_t i = 0; i < count; i++)
        append_word(connection, words[i]);
    ph_x11_write(connection, tail, tail_size);
    return ++connection->sent;
}

bool ph_x11_read(ph_x11_connection *connection, void *bytes, size_t size)
{
    for (size_t done = 0; done < size && !connection->failure;) {
        size_t part = connection->input_end - connection->input_start;
        if (part == 0) {
            const ssize_t got = recv(connection->fd, connection->input, PH_X11_BUFFER_SIZE, 0);
            if (got <= 0)
                wait_or_fail(connection, got, POLLIN);
            connection->input_start = 0;
            connection->input_end = got > 0 ? got : 0;
            continue;
        }
        if (part > size - done)
            part = size - done;
        if (bytes)
            memcpy((uint8_t *)bytes + done, connection->input + connection->input_start, part);
        connection->input_start += part;
        done += part;
    }
    return !connection->failure;
}

/* A program that draws for long without reading events loses pointer motion first. */
static void enqueue(ph_x11_connection *connection, const ph_x11_packet *event)
{
    const size_t room = PH_X11_QUEUE_SIZE / (event->bytes[0] == X11_MOTION_NOTIFY ? 2 : 1);
    if (connection->queue_size < room)
        connection
            ->queue[(connection->queue_start + connection->queue_size++) % PH_X11_QUEUE_SIZE] =
            *event;
}

/* Reads one packet. If it is the reply to `wanted`, stores what fits and returns that size. */
static size_t receive(ph_x11_connection *connection, uint64_t wanted, uint8_t *reply,
                      size_t capacity)
{
    ph_x11_packet packet = {0};
    if (!ph_x11_read(connection, &packet, sizeof packet))
        return 0;
    const int type = packet.bytes[0];
    const uint32_t words =
        type == X11_REPLY || type == X11_GENERIC_EVENT ? x11_get32(packet.bytes + 4) : 0;
    if (words > MAX_REPLY_WORDS) {
        ph_x11_fail(connection, "the server sent a reply of impossible length");
        return 0;
    }

    if (type == X11_REPLY || type == X11_ERROR) {
        /* Only the low 16 bits of a request's number come back. */
        const uint64_t age = (connection->sent - x11_get16(packet.bytes + 2)) & 0xFFFF;
        if (age > connection->sent) {
            ph_x11_fail(connection, "the server answered a request that was never made");
            return 0;
        }
        connection->answered = connection->sent - age;
        if (type == X11_ERROR)
            connection->last_refused = connection->answered;
    } else if (type != X11_GENERIC_EVENT) {
        enqueue(connection, &packet);
    }

    const size_t size = sizeof packet + 4 * (size_t)words;
    if (!reply || type != X11_REPLY || connection->answered != wanted) {
        ph_x11_read(connection, NULL, size - sizeof packet);
        return 0;
    }
    const size_t kept = size < capacity ? size : capacity;
    memcpy(reply, &packet, sizeof packet);
    ph_x11_read(connection, reply + sizeof packet, kept - sizeof packet);
    return ph_x11_read(connection, NULL, size - kept) ? kept : 0;
}

size_t ph_x11_reply(ph_x11_connection *connection, uint64_t request, uint8_t *reply,
                    size_t capacity)
{
    size_t size = 0;
    ph_x11_flush(connection);
    while (connection->answered < request && !connection->failure)
        size = receive(connection, request, reply, capacity);
    return size;
}

uint64_t ph_x11_fence(ph_x11_connection *connection)
{
    return ph_x11_send(connection, X11_GET_INPUT_FOCUS, 0, NULL, 0, NULL, 0);
}

void ph_x11_await(ph_x11_connection *connection, uint64_t fence)
{
    ph_x11_reply(connection, fence, NULL, 0);
}

const ph_x11_packet *ph_x11_peek_event(ph_x11_connection *connection, int timeout_ms)
{
    ph_x11_flush(connection);
    while (!connection->queue_size && !connection->failure) {
        struct pollfd readable = {connection->fd, POLLIN, 0};
        if (connection->input_start == connection->input_end && poll(&readable, 1, timeout_ms) <= 0)
            return NULL;
        receive(connection, 0, NULL, 0);
        timeout_ms = 0;
    }
    return connection->failure ? NULL : &connection->queue[connection->queue_start];
}

void ph_x11_drop_event(ph_x11_connection *connection)
{
    connection->queue_start = (connection->queue_start + 1) % PH_X11_QUEUE_SIZE;
    connection->queue_size--;
}
