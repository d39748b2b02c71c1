/* Differential tests. One cmocka source is built on Pinhole and on Mesa. The Pinhole build starts
 * the Mesa build, and the two run in lockstep:
 *
 *     draw_something();
 *     const uint8_t *ours = fixture_pixels();
 *     const uint8_t *mesas = peer_exchange(ours, size);
 *     ...assert that they agree...
 *
 * The Mesa build gets its own bytes back, so its comparisons pass. */
#ifndef SUPPORT_PEER_H
#define SUPPORT_PEER_H

#include "support/test.h"

/* Mesa's bytes from the same point of the same test, valid until the next exchange. */
const void *peer_exchange(const void *ours, size_t size);
/* The same, where Mesa may have more or fewer bytes. */
const void *peer_exchange_any(const void *ours, size_t size, size_t *peer_size);

/* List each test with this, so that one that fails leaves the next in step. */
#define peer_test(function) cmocka_unit_test_setup(function, peer_set_up)

#ifndef PEER_COMMAND
#define PEER_COMMAND NULL
#endif

void peer_begin_test(const char *command);

static inline int peer_set_up(void **state)
{
    (void)state;
    peer_begin_test(PEER_COMMAND);
    return 0;
}

#endif
