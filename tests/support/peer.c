/* The Mesa build writes records, each a size and that many bytes, to a pipe on descriptor 3. */
#include "support/peer.h"

#include <stdio.h>
#include <stdlib.h>

#define NEXT_TEST SIZE_MAX

static FILE *channel;

const void *peer_exchange(const void *ours, size_t size)
{
    size_t peer_size = 0;
    const void *theirs = peer_exchange_any(ours, size, &peer_size);
    assert_int_equal(size, peer_size);
    return theirs;
}

#ifdef ON_MESA

static void send_record(size_t header, const void *bytes, size_t size)
{
    if (!channel)
        return;
    fwrite(&header, sizeof header, 1, channel);
    if (size > 0)
        fwrite(bytes, 1, size, channel);
    fflush(channel);
}

void peer_begin_test(const char *command)
{
    (void)command;
    if (!channel && getenv("PEER_CHANNEL"))
        channel = fdopen(3, "wb");
    send_record(NEXT_TEST, NULL, 0);
}

const void *peer_exchange_any(const void *ours, size_t size, size_t *peer_size)
{
    send_record(size, ours, size);
    *peer_size = size;
    return ours;
}

#else

static void *record;
static int tests_begun, peer_tests_begun;

static size_t receive_record(void)
{
    size_t size = 0;
    if (fread(&size, sizeof size, 1, channel) != 1)
        fail_msg("the Mesa build stopped early: run it alone to see why");
    if (size == NEXT_TEST) {
        peer_tests_begun++;
        return 0;
    }
    free(record);
    record = malloc(size + 1);
    assert_non_null(record);
    assert_int_equal(fread(record, 1, size, channel), size);
    return size;
}

static void wait_for_peer(void)
{
    pclose(channel);
}

void peer_begin_test(const char *command)
{
    if (!channel) {
        char line[4096];
        snprintf(line, sizeof line, "PEER_CHANNEL=1 %s 3>&1 >/dev/null 2>&1", command);
        channel = popen(line, "r");
        assert_non_null(channel);
        atexit(wait_for_peer);
    }
    tests_begun++;
    while (peer_tests_begun < tests_begun)
        receive_record();
}

const void *peer_exchange_any(const void *ours, size_t size, size_t *peer_size)
{
    (void)ours;
    (void)size;
    assert_non_null(channel);
    *peer_size = receive_record();
    if (peer_tests_begun != tests_begun)
        fail_msg("the Mesa build left this test early: run it alone to see why");
    return record;
}

#endif
