/* A libFuzzer target for all that the X11 back end reads. It aborts if a promise is broken. */
#include <stdlib.h>
#include <string.h>

#include "mock.h"
#include "window/x11/address.h"

static void require(bool promise)
{
    if (!promise)
        abort();
}

static void fuzz_display(const uint8_t *data, size_t size)
{
    char *text = strndup((const char *)data, size);
    ph_x11_address address;
    if (text && ph_x11_parse_display(text, &address))
        require(address.place[0] && strlen(address.place) < sizeof address.place &&
                address.display >= 0 && address.display + PH_X11_FIRST_PORT <= UINT16_MAX &&
                address.screen >= 0);
    free(text);
}

static void fuzz_authority(const uint8_t *data, size_t size)
{
    const ph_x11_host host = {PH_X11_FAMILY_LOCAL, "home", 4};
    const uint8_t *cookie = ph_x11_find_cookie(data, size, &host, 1);
    require(!cookie || (cookie >= data && cookie + PH_X11_COOKIE_SIZE <= data + size));
}

static void use_display(ph_x11_display *display)
{
    const ph_window_id window = ph_x11_create(display, &(ph_window_request){.title = "fuzz"});
    ph_window_image *image = ph_x11_create_image(display, 33, 5);
    require(image);
    ph_x11_present(display, window, image);
    ph_x11_await_image(display, image);
    ph_x11_destroy_image(display, image);
    ph_event event;
    while (ph_x11_next_event(display, &event, 0)) {
        require(event.window == window);
        require(event.type != PH_EVENT_RESIZE || (event.x > 0 && event.y > 0));
        require(event.type != PH_EVENT_KEY || (event.code >= 0 && event.code <= 255));
        if (event.type == PH_EVENT_CLOSE)
            ph_x11_act(display, window, PH_WINDOW_ENTER_FULL_SCREEN);
    }
    require(display->connection.failure); /* The end of the lines is always noticed. */
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 1 || size > sizeof(mock_lines))
        return 0;
    if (data[0] % FUZZ_KINDS == FUZZ_DISPLAY) {
        fuzz_display(data + 1, size - 1);
    } else if (data[0] % FUZZ_KINDS == FUZZ_AUTHORITY) {
        fuzz_authority(data + 1, size - 1);
    } else {
        mock *session = mock_open(data + 1, size - 1);
        if (!session->failure)
            use_display(&session->display);
        mock_close(session);
    }
    return 0;
}
