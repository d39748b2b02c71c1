/* The back end against a mock server. Expected bytes are those of the X11 protocol's encoding. */
#include <GL/freeglut.h>
#include <unistd.h>

#include "mutation.h"
#include "platform/compiler.h"
#include "support/test.h"

static mock_lines lines;
static uint8_t requests[1 << 17];

static int greet(void **state)
{
    (void)state;
    lines.size = 0;
    mock_greet(&lines);
    return 0;
}

/* What the client has sent since the last call goes to `requests`. */
static size_t take_requests(mock *session)
{
    ph_x11_flush(&session->display.connection);
    const ssize_t size = read(session->server, requests, sizeof requests);
    return size > 0 ? size : 0;
}

static mock *open_window(void)
{
    mock *session = mock_open(lines.bytes, lines.size);
    assert_null(session->failure);
    assert_int_equal(ph_x11_create(&session->display, &(ph_window_request){0}), MOCK_WINDOW);
    take_requests(session);
    return session;
}

static ph_event next(mock *session)
{
    ph_event event;
    assert_true(ph_x11_next_event(&session->display, &event, 0));
    return event;
}

static void expect_end(mock *session, const char *failure)
{
    ph_event event;
    assert_false(ph_x11_next_event(&session->display, &event, 0));
    assert_non_null(strstr(session->display.connection.failure, failure));
    mock_close(session);
}

static void expect_failure_to_open(const uint8_t *bytes, size_t size, const char *failure)
{
    mock *session = mock_open(bytes, size);
    assert_non_null(session->failure);
    assert_string_equal(session->failure, failure);
    mock_close(session);
}

static void greeting_gives_the_screen(void **state)
{
    (void)state;
    mock *session = open_window();
    const ph_screen expected = {640, 480, 160, 120};
    assert_memory_equal(&session->display.setup.screen, &expected, sizeof expected);
    ph_x11_setup setup;
    assert_string_equal(ph_x11_parse_setup(lines.bytes + 8, MOCK_GREETING_SIZE - 8, 1, &setup),
                        "the server has no such screen");
    mock_close(session);
}

static void server_that_stops_at_any_byte_is_a_failure_to_open(void **state)
{
    (void)state;
    for (size_t size = 0; size < lines.size; size++)
        expect_failure_to_open(lines.bytes, size, "the server closed the connection");
}

static void counts_that_overrun_the_greeting_are_refused(void **state)
{
    (void)state;
    const int places[] = {MOCK_AT_VENDOR_LENGTH, MOCK_AT_FORMAT_COUNT, MOCK_AT_DEPTH_COUNT,
                          MOCK_AT_VISUAL_COUNT};
    for (size_t i = 0; i < PH_COUNT(places); i++) {
        mock_lines changed = lines;
        changed.bytes[places[i]] = 200;
        expect_failure_to_open(changed.bytes, changed.size, "the server's greeting is malformed");
    }
    lines.bytes[MOCK_AT_RED_MASK] = 1;
    expect_failure_to_open(lines.bytes, lines.size, "the screen has no true-colour visual");
}

static void refusal_is_quoted_without_control_characters(void **state)
{
    (void)state;
    expect_failure_to_open((const uint8_t *)"\0\377\13\0\0\0\3\0no\33[2Jentry\n", 20,
                           "the server refused: no [2Jentry");
}

static void reply_of_impossible_length_ends_the_connection(void **state)
{
    (void)state;
    mock_packet(&lines, PH_X11_WORDS(x11_pair(X11_REPLY, 1), UINT32_MAX));
    expect_end(open_window(), "impossible length");
}

static void errors_unknown_events_and_other_windows_are_passed_over(void **state)
{
    (void)state;
    mock_packet(&lines, PH_X11_WORDS(x11_pair(X11_ERROR, 18)));
    mock_packet(&lines, PH_X11_WORDS(X11_GENERIC_EVENT, 2));
    mock_say(&lines, PH_X11_WORDS(X11_EXPOSE, MOCK_WINDOW));
    mock_packet(&lines, PH_X11_WORDS(99, MOCK_WINDOW));
    mock_packet(&lines, PH_X11_WORDS(X11_EXPOSE, MOCK_WINDOW + 1));
    mock_packet(&lines, PH_X11_WORDS(X11_CONFIGURE_NOTIFY, MOCK_WINDOW, MOCK_WINDOW)); /* no size */
    mock_input(&lines, X11_BUTTON_PRESS, 3, STATE_ALT | STATE_CONTROL, 0);
    mock *session = open_window();
    const ph_event event = next(session);
    assert_int_equal(event.type, PH_EVENT_BUTTON);
    assert_int_equal(event.code, GLUT_RIGHT_BUTTON);
    assert_true(event.down && event.x == -5 && event.y == 7);
    assert_true(event.screen_x == 95 && event.screen_y == 107);
    assert_int_equal(event.modifiers, GLUT_ACTIVE_ALT | GLUT_ACTIVE_CTRL);
    expect_end(session, "closed");
}

static void keys_follow_the_map_and_the_modifiers(void **state)
{
    (void)state;
    static const struct {
        int key;
        unsigned state;
        ph_event_type type;
        int code;
    } cases[] = {
        {KEY_A, 0, PH_EVENT_KEY, 'a'},
        {KEY_A, STATE_SHIFT, PH_EVENT_KEY, 'A'},
        {KEY_A, STATE_CAPS, PH_EVENT_KEY, 'A'},
        {KEY_A, STATE_CAPS | STATE_SHIFT, PH_EVENT_KEY, 'a'},
        {KEY_A, STATE_CONTROL, PH_EVENT_KEY, 1},
        {KEY_A, STATE_THIRD, PH_EVENT_KEY, 'q'},
        {KEY_Z, 0, PH_EVENT_KEY, 'z'},
        {KEY_Z, STATE_SHIFT | STATE_THIRD, PH_EVENT_KEY, 'Z'},
        {KEY_TWO, STATE_CAPS, PH_EVENT_KEY, '2'},
        {KEY_PAD, 0, PH_EVENT_SPECIAL, GLUT_KEY_LEFT},
        {KEY_PAD, STATE_NUM_LOCK, PH_EVENT_KEY, '4'},
        {KEY_PAD, STATE_NUM_LOCK | STATE_SHIFT, PH_EVENT_SPECIAL, GLUT_KEY_LEFT},
        {KEY_ALT, STATE_SHIFT, PH_EVENT_SPECIAL, GLUT_KEY_ALT_L},
    };
    for (size_t i = 0; i < PH_COUNT(cases); i++)
        mock_input(&lines, X11_KEY_PRESS, cases[i].key, cases[i].state, 0);
    mock_input(&lines, X11_KEY_PRESS, 255, 0, 0);
    mock_input(&lines, X11_KEY_PRESS, KEY_ALT_GRAPH, 0, 0);
    mock_input(&lines, X11_KEY_PRESS, KEY_TWO, STATE_THIRD, 0);
    mock *session = open_window();
    for (size_t i = 0; i < PH_COUNT(cases); i++) {
        const ph_event event = next(session);
        assert_int_equal(event.type, cases[i].type);
        assert_int_equal(event.code, cases[i].code);
    }
    assert_int_equal(next(session).code, '@');
    expect_end(session, "closed");
}

static void release_and_press_at_one_time_are_a_repeat(void **state)
{
    (void)state;
    const uint32_t times[] = {100, 600, 600, 700, 750, 800};
    for (size_t i = 0; i < PH_COUNT(times); i++)
        mock_input(&lines, i % 2 ? X11_KEY_RELEASE : X11_KEY_PRESS, KEY_A, 0, times[i]);
    mock *session = open_window();
    for (size_t i = 0; i < PH_COUNT(times); i++)
        assert_int_equal(next(session).repeat, times[i] == 600);
    mock_close(session);
}

static void frames_are_cut_to_the_request_limit(void **state)
{
    (void)state;
    static const int sizes[][2] = {{1, 1}, {100, 131}, {5000, 3}};
    static uint8_t shown[sizeof requests];
    mock *session = open_window();
    random_source random = {1};
    for (size_t i = 0; i < PH_COUNT(sizes); i++) {
        const size_t row_size = 4 * (size_t)sizes[i][0], size = row_size * sizes[i][1];
        ph_window_image *image = ph_x11_create_image(&session->display, sizes[i][0], sizes[i][1]);
        uint8_t *pixels = image->pixmap.bottom_row + row_size - size;
        for (size_t at = 0; at < size; at++)
            pixels[at] = random_bits(&random);
        ph_x11_present(&session->display, MOCK_WINDOW, image);
        const uint8_t *end = requests + take_requests(session);
        for (const uint8_t *put = requests; put < end; put += 4 * x11_get16(put + 2)) {
            const size_t width = x11_get16(put + 12), height = x11_get16(put + 14);
            assert_int_equal(put[0], X11_PUT_IMAGE);
            assert_int_equal(x11_get16(put + 2), 6 + width * height);
            assert_in_range(x11_get16(put + 2), 7, 4096);
            for (size_t y = 0; y < height; y++)
                memcpy(shown + (x11_get16(put + 18) + y) * row_size + 4 * x11_get16(put + 16),
                       put + 24 + 4 * width * y, 4 * width);
        }
        assert_memory_equal(shown, pixels, size);
        ph_x11_destroy_image(&session->display, image);
    }
    mock_close(session);
}

static void pixels_take_the_servers_byte_order_and_padding(void **state)
{
    (void)state;
    lines.bytes[MOCK_AT_IMAGE_ORDER] = 1;
    lines.bytes[MOCK_AT_BITS_PER_PIXEL] = 24;
    mock *session = open_window();
    ph_window_image *image = ph_x11_create_image(&session->display, 1, 2);
    memcpy(image->pixmap.bottom_row - 4, "bgraBGRA", 8);
    ph_x11_present(&session->display, MOCK_WINDOW, image);
    assert_int_equal(take_requests(session), 32);
    assert_memory_equal(requests + 24, "rgb\0RGB", 8);
    ph_x11_destroy_image(&session->display, image);
    mock_close(session);
}

static void titles_are_sent_as_latin1_and_as_utf8(void **state)
{
    (void)state;
    static const char *const cases[][3] = {{"caf\303\251 \342\202\254", "caf\351 ?", NULL},
                                           {"caf\351", "caf\351", "caf\303\251"},
                                           {"\355\240\240", NULL, "\303\255\302\240\302\240"}};
    mock *session = open_window();
    for (size_t i = 0; i < PH_COUNT(cases); i++) {
        ph_x11_set_title(&session->display, MOCK_WINDOW, cases[i][0], false);
        take_requests(session);
        const uint8_t *change = requests;
        for (int form = 1; form <= 2; form++, change += 4 * x11_get16(change + 2)) {
            const char *expected = cases[i][cases[i][form] ? form : 0];
            assert_int_equal(x11_get32(change + 20), strlen(expected));
            assert_memory_equal(change + 24, expected, strlen(expected));
        }
    }
    mock_close(session);
}

static void refused_shared_memory_falls_back_to_the_socket(void **state)
{
    (void)state;
    lines.size -= X11_PACKET_SIZE;
    const uint32_t query = x11_get16(lines.bytes + lines.size + 2);
    mock_packet(&lines, PH_X11_WORDS(x11_pair(X11_REPLY, query), 0, 1 | 130 << 8));
    mock_packet(&lines, PH_X11_WORDS(x11_pair(X11_REPLY, query + 1), 0, x11_pair(1, 2)));
    mock_packet(&lines, PH_X11_WORDS(x11_pair(X11_ERROR, query + 2)));
    mock_packet(&lines, PH_X11_WORDS(x11_pair(X11_REPLY, query + 3)));
    mock *session = mock_open(lines.bytes, lines.size);
    assert_true(session->display.shares_memory);
    ph_window_image *image = ph_x11_create_image(&session->display, 2, 2);
    while (take_requests(session))
        continue;
    ph_x11_present(&session->display, MOCK_WINDOW, image);
    assert_int_equal(take_requests(session), 24 + 16);
    assert_int_equal(requests[0], X11_PUT_IMAGE);
    ph_x11_destroy_image(&session->display, image);
    mock_close(session);
}

static void damaged_conversations_keep_every_promise(void **state)
{
    (void)state;
    for (int type = X11_KEY_PRESS; type <= X11_LEAVE_NOTIFY; type++)
        mock_input(&lines, type, KEY_A, 0, 0);
    for (int type = X11_EXPOSE; type <= X11_GENERIC_EVENT; type++)
        if (type != X11_MAPPING_NOTIFY && type != X11_GENERIC_EVENT)
            mock_packet(&lines, PH_X11_WORDS(type | X11_SENT_BY_CLIENT, MOCK_WINDOW, MOCK_WINDOW, 0,
                                             0, x11_pair(1, 1)));
    fuzz_mutations(FUZZ_SERVER, lines.bytes, lines.size, 5000);
}

int main(void)
{
#define TEST(name) cmocka_unit_test_setup(name, greet)
    const struct CMUnitTest tests[] = {
        TEST(greeting_gives_the_screen),
        TEST(server_that_stops_at_any_byte_is_a_failure_to_open),
        TEST(counts_that_overrun_the_greeting_are_refused),
        TEST(refusal_is_quoted_without_control_characters),
        TEST(reply_of_impossible_length_ends_the_connection),
        TEST(errors_unknown_events_and_other_windows_are_passed_over),
        TEST(keys_follow_the_map_and_the_modifiers),
        TEST(release_and_press_at_one_time_are_a_repeat),
        TEST(frames_are_cut_to_the_request_limit),
        TEST(pixels_take_the_servers_byte_order_and_padding),
        TEST(titles_are_sent_as_latin1_and_as_utf8),
        TEST(refused_shared_memory_falls_back_to_the_socket),
        TEST(damaged_conversations_keep_every_promise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
