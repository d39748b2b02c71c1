#include "child.h"

#include <dirent.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 120 };

static char folder[] = "glut-scratch-XXXXXX";

int enter_scratch_folder(void **state)
{
    (void)state;
    return mkdtemp(folder) ? chdir(folder) : -1;
}

int leave_scratch_folder(void **state)
{
    (void)state;
    DIR *listing = opendir(".");
    if (!listing)
        return -1;
    for (const struct dirent *entry; (entry = readdir(listing));)
        (void)unlink(entry->d_name);
    closedir(listing);
    return chdir("..") || rmdir(folder);
}

static void read_text(const char *path, char *text, size_t size)
{
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    text[fread(text, 1, size - 1, file)] = '\0';
    (void)fclose(file);
}

static void become(void (*program)(void), const char *script)
{
    static const int caught_by_cmocka[] = {SIGSEGV, SIGFPE, SIGILL, SIGBUS, SIGSYS};
    for (size_t i = 0; i < sizeof caught_by_cmocka / sizeof *caught_by_cmocka; i++)
        (void)signal(caught_by_cmocka[i], SIG_DFL);
    alarm(PATIENCE_SECONDS);
    unsetenv("DISPLAY");
    unsetenv("PINHOLE_WINDOW");
    unsetenv("PINHOLE_EXPLAIN");
    setenv("PINHOLE_SCRIPT", script ? script : "", 1);
    if (!freopen("out", "w", stdout) || !freopen("err", "w", stderr))
        abort();
    program();
    exit(EXIT_SUCCESS);
}

const outcome *run(void (*program)(void), const char *script)
{
    static outcome result;
    (void)fflush(NULL);
    const pid_t child = fork();
    if (child == 0)
        become(program, script);
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    result.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    read_text("out", result.out, sizeof result.out);
    read_text("err", result.err, sizeof result.err);
    /* Sanitizers exit with 1, as a program that Pinhole stops does. */
    if (strstr(result.err, "Sanitizer"))
        fail_msg("%s", result.err);
    return &result;
}

const char *output_of(void (*program)(void), const char *script)
{
    const outcome *result = run(program, script);
    assert_string_equal(result->err, "");
    assert_int_equal(result->status, 0);
    return result->out;
}

void trace(void)
{
    execl(TRACE_PROGRAM, "trace", (char *)NULL);
    abort();
}

int open_window(unsigned mode, int width, int height, void (*display)(void))
{
    glutInit(NULL, NULL);
    glutInitDisplayMode(mode);
    glutInitWindowSize(width, height);
    const int id = glutCreateWindow("test");
    glutDisplayFunc(display);
    return id;
}

void clear_and_swap(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glutSwapBuffers();
}

void say_display(void)
{
    puts("display");
    clear_and_swap();
}

void write_file(const char *path, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
}

static ph_png_image load(const char *path)
{
    ph_png_image image;
    ph_png_error error;
    if (!ph_png_load(path, &image, &error))
        fail_msg("%s", error.text);
    return image;
}

uint32_t color_at(const char *path, int x, int y)
{
    ph_png_image image = load(path);
    assert_in_range(x, 0, image.pixmap.width - 1);
    assert_in_range(y, 0, image.pixmap.height - 1);
    uint32_t color;
    ph_pixmap_read(&image.pixmap, x, image.pixmap.height - 1 - y, 1, &color);
    ph_png_image_free(&image);
    return __builtin_bswap32(color) >> 8;
}

void assert_picture_size(const char *path, int width, int height)
{
    ph_png_image image = load(path);
    assert_int_equal(image.pixmap.width, width);
    assert_int_equal(image.pixmap.height, height);
    ph_png_image_free(&image);
}

bool same_pictures(const char *path, const char *other_path)
{
    ph_png_image a = load(path), b = load(other_path);
    const bool same = a.pixmap.width == b.pixmap.width && a.pixmap.height == b.pixmap.height &&
                      memcmp(a.pixmap.bottom_row, b.pixmap.bottom_row,
                             (size_t)(a.pixmap.stride * a.pixmap.height)) == 0;
    ph_png_image_free(&a);
    ph_png_image_free(&b);
    return same;
}
