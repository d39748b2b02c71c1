#include <arpa/inet.h>
#include <stdio.h>
#include <unistd.h>

#include "mutation.h"
#include "platform/compiler.h"
#include "support/test.h"
#include "window/x11/dial.h"

static void display_is_read_in_its_usual_forms(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        ph_x11_address address;
    } cases[] = {
        {":0", {false, "/tmp/.X11-unix/X0", 0, 0}},
        {":12.3", {false, "/tmp/.X11-unix/X12", 12, 3}},
        {"unix:1", {false, "/tmp/.X11-unix/X1", 1, 0}},
        {"unix/:2", {false, "/tmp/.X11-unix/X2", 2, 0}},
        {"home/unix:3", {false, "/tmp/.X11-unix/X3", 3, 0}},
        {"unix:/run/x", {false, "/run/x", 0, 0}},
        {"/tmp/launchd.x/org.xquartz:0", {false, "/tmp/launchd.x/org.xquartz:0", 0, 0}},
        {"/tmp/launchd.x/org.xquartz:4.1", {false, "/tmp/launchd.x/org.xquartz:4", 4, 1}},
        {"localhost:10.0", {true, "localhost", 10, 0}},
        {"tcp/:5", {true, "localhost", 5, 0}},
        {"tcp/lab.example:1", {true, "lab.example", 1, 0}},
        {"192.0.2.1:0.0", {true, "192.0.2.1", 0, 0}},
        {"[2001:db8::1]:7", {true, "2001:db8::1", 7, 0}},
        {"::1:7", {true, "::1", 7, 0}},
    };
    for (size_t i = 0; i < PH_COUNT(cases); i++) {
        ph_x11_address address;
        assert_true(ph_x11_parse_display(cases[i].text, &address));
        assert_string_equal(address.place, cases[i].address.place);
        assert_int_equal(address.remote, cases[i].address.remote);
        assert_int_equal(address.display, cases[i].address.display);
        assert_int_equal(address.screen, cases[i].address.screen);
        fuzz_mutations(FUZZ_DISPLAY, cases[i].text, strlen(cases[i].text), 2000);
    }
}

static void malformed_display_is_refused(void **state)
{
    (void)state;
    char too_long[400];
    snprintf(too_long, sizeof too_long, "%300s:0", "host");
    const char *const cases[] = {"",       ":",   "0",      "host",        ":x",      ":0.",
                                 ":0.1.2", ":-1", ":59536", ":4294967296", "ftp/a:0", too_long};
    ph_x11_address address;
    for (size_t i = 0; i < PH_COUNT(cases); i++)
        assert_false(ph_x11_parse_display(cases[i], &address));
}

#define MAGIC "\0\22MIT-MAGIC-COOKIE-1"
static const uint8_t authority[] = "\1\0\0\4away\0\0011" MAGIC "\0\20another machine."
                                   "\1\0\0\4home\0\00211" MAGIC "\0\20display eleven.."
                                   "\1\0\0\4home\0\0011\0\3XDM\0\20another method.."
                                   "\1\0\0\4home\0\0011" MAGIC "\0\5short"
                                   "\1\0\0\4home\0\0011" MAGIC "\0\20display one....."
                                   "\0\0\0\4\300\0\2\1\0\0" MAGIC "\0\20any display....."
                                   "\377\377\0\0\0\0017" MAGIC "\0\20any machine.....";

static void cookie_matches_machine_display_and_method(void **state)
{
    (void)state;
    const ph_x11_host home = {PH_X11_FAMILY_LOCAL, "home", 4};
    const ph_x11_host far = {PH_X11_FAMILY_IPV4, {192, 0, 2, 1}, 4};
    const size_t size = sizeof authority - 1;
    assert_memory_equal(ph_x11_find_cookie(authority, size, &home, 1), "display one.....", 16);
    assert_memory_equal(ph_x11_find_cookie(authority, size, &home, 11), "display eleven..", 16);
    assert_memory_equal(ph_x11_find_cookie(authority, size, &far, 1), "any display.....", 16);
    assert_memory_equal(ph_x11_find_cookie(authority, size, &home, 7), "any machine.....", 16);
    assert_null(ph_x11_find_cookie(authority, size, &home, 2));
    for (size_t cut = 0; cut < size; cut++)
        assert_null(ph_x11_find_cookie(authority, cut, &home, 7));
    fuzz_mutations(FUZZ_AUTHORITY, authority, size, 20000);
}

static void forwarded_display_is_reached_by_tcp_with_this_machines_cookie(void **state)
{
    (void)state;
    struct sockaddr_in own = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    const int listener = socket(AF_INET, SOCK_STREAM, 0);
    assert_int_equal(bind(listener, (struct sockaddr *)&own, sizeof own), 0);
    assert_int_equal(listen(listener, 2), 0);
    getsockname(listener, (struct sockaddr *)&own, &(socklen_t){sizeof own});
    const ph_x11_address address = {true, "127.0.0.1", ntohs(own.sin_port) - PH_X11_FIRST_PORT, 0};

    char path[] = "authority-XXXXXX", host[256] = "";
    FILE *file = fdopen(mkstemp(path), "wb");
    gethostname(host, sizeof host - 1);
    fprintf(file, "\1%c%c%c%s%c%c", 0, 0, (int)strlen(host), host, 0, 0);
    fwrite(MAGIC "\0\20through a tunnel", 1, 38, file);
    fclose(file);
    setenv("XAUTHORITY", path, 1);

    int client;
    uint8_t cookie[PH_X11_COOKIE_SIZE];
    assert_null(ph_x11_dial(&address, &client));
    assert_true(ph_x11_load_cookie(client, address.display, cookie));
    assert_memory_equal(cookie, "through a tunnel", sizeof cookie);
    unlink(path);
    assert_false(ph_x11_load_cookie(client, address.display, cookie));
    close(client);
    close(listener);
}

static void failure_to_open_names_the_display_and_the_cause(void **state)
{
    (void)state;
    ph_screen screen;
    unsetenv("DISPLAY");
    assert_string_equal(ph_window_x11.open(NULL, &screen), "DISPLAY is not set");
    assert_non_null(strstr(ph_window_x11.open("zero", &screen), "\"zero\": its name is not"));
    assert_non_null(strstr(ph_window_x11.open("/pinhole-absent", &screen), "No such file"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(display_is_read_in_its_usual_forms),
        cmocka_unit_test(malformed_display_is_refused),
        cmocka_unit_test(cookie_matches_machine_display_and_method),
        cmocka_unit_test(forwarded_display_is_reached_by_tcp_with_this_machines_cookie),
        cmocka_unit_test(failure_to_open_names_the_display_and_the_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
