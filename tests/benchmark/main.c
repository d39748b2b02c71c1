/* Times one scene on whichever OSMesa this is linked with, and prints "name value" lines. */
#include <GL/osmesa.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "kit.h"
#include "timing.h"

enum { CYCLE = 16, WARM_UP_FRAMES = 2, LEAST_FRAMES = 3, MOST_FRAMES = 100000, SMALL_SIZE = 64 };

static const char usage[] =
    "Usage: %s --list\n"
    "       %s SCENE [OPTION]...\n"
    "  --size WxH      default 1280x720\n"
    "  --scale N       multiply the geometry by N\n"
    "  --seconds S     draw for about this long; default 1\n"
    "  --once          draw only the first frame, and time nothing\n"
    "  --hash          --once, and print a hash of the picture, or of the hits\n"
    "  --save FILE     --once, and write the picture as a PPM file\n"
    "  --idle          also measure the CPU time used while nothing is drawn\n";

static struct {
    double seconds;
    bool once, hash, idle;
    const char *file;
} options = {.seconds = 1};

static uint8_t *pixels;
double seconds_in_shared_work;

static _Noreturn void stop(const char *what, const char *why)
{
    fprintf(stderr, "%s: %s\n", what, why);
    exit(EXIT_FAILURE);
}

static size_t picture_bytes(void)
{
    return (size_t)4 * settings.width * settings.height;
}

static OSMesaContext open_context(void *memory, int width, int height)
{
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_BGRA, 24, 8, 0, NULL);
    if (!context || !OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, width, height))
        stop("OSMesa", "no context");
    return context;
}

static void close_context(OSMesaContext context)
{
    OSMesaMakeCurrent(NULL, NULL, GL_UNSIGNED_BYTE, 0, 0);
    OSMesaDestroyContext(context);
}

static void live_briefly(int frame)
{
    static uint8_t memory[4 * SMALL_SIZE * SMALL_SIZE];
    static uint8_t copy[sizeof memory];
    OSMesaContext context = open_context(memory, SMALL_SIZE, SMALL_SIZE);
    clear_to(0, 0, 0);
    use_daylight();
    glRotatef(30 + frame, 1, 1, 0);
    glScalef(0.5F, 0.5F, -0.5F);
    glEnable(GL_NORMALIZE);
    draw_cube();
    glReadPixels(0, 0, SMALL_SIZE, SMALL_SIZE, GL_RGBA, GL_UNSIGNED_BYTE, copy);
    memcpy(pixels, copy, sizeof copy < picture_bytes() ? sizeof copy : picture_bytes());
    close_context(context);
}

static void set_memory(int frame)
{
    memset(pixels, frame, picture_bytes());
}

static const scene bare_scenes[] = {
    {"context", "a 64x64 context created, drawn, read and destroyed", NULL, live_briefly},
    {"memset", "the colour buffer's bytes set, with no GL", NULL, set_memory},
    {0},
};

typedef struct {
    const char *name;
    const scene *scenes;
    bool has_context, finishes;
} scene_kind;

static const scene_kind kinds[] = {
    {"drawing", solid_scenes, true, true},    {"drawing", textured_scenes, true, true},
    {"drawing", effect_scenes, true, true},   {"drawing", flat_scenes, true, true},
    {"picking", picking_scenes, true, false}, {"fill", fill_scenes, true, true},
    {"bare", bare_scenes, false, false},      {0},
};

static void draw_frame(const scene_kind *kind, const scene *chosen, int frame)
{
    chosen->draw(frame % CYCLE);
    if (kind->finishes)
        glFinish();
}

static int compare_times(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static void time_frames(const scene_kind *kind, const scene *chosen)
{
    static double times[MOST_FRAMES];
    for (int frame = 0; frame < WARM_UP_FRAMES; frame++)
        draw_frame(kind, chosen, frame);

    seconds_in_shared_work = 0;
    double total = 0;
    int frames = 0;
    for (; frames < LEAST_FRAMES || (total < options.seconds && frames < MOST_FRAMES); frames++) {
        const double start = seconds_on(CLOCK_MONOTONIC);
        draw_frame(kind, chosen, frames);
        times[frames] = seconds_on(CLOCK_MONOTONIC) - start;
        total += times[frames];
    }
    qsort(times, frames, sizeof times[0], compare_times);
    printf("frames %d\nms %.6f\nunshared %.3f\n", frames, 1e3 * times[frames / 2],
           1 - seconds_in_shared_work / total);
}

static void time_idleness(void)
{
    const double start = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
    nanosleep(&(struct timespec){.tv_nsec = 250000000}, NULL);
    printf("idle_cpus %.4f\n", (seconds_on(CLOCK_PROCESS_CPUTIME_ID) - start) / 0.25);
}

/* getrusage would count the parent's memory from before the exec. */
static void print_peak_memory(void)
{
    FILE *status = fopen("/proc/self/status", "r");
    if (!status)
        return;
    for (char line[256]; fgets(line, sizeof line, status);)
        if (strncmp(line, "VmHWM:", 6) == 0)
            printf("peak_mb %.1f\n", strtod(line + 6, NULL) / 1024);
    fclose(status);
}

/* FNV-1a. */
static void print_hash(const void *bytes, size_t size)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * 0x100000001B3U;
    printf("hash %016" PRIx64 "\n", hash);
}

static void save_picture(const char *path)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        stop(path, strerror(errno));
    fprintf(file, "P6\n%d %d\n255\n", settings.width, settings.height);
    for (int y = settings.height - 1; y >= 0; y--) {
        const uint8_t *bgra = pixels + (size_t)4 * y * settings.width;
        for (int x = 0; x < settings.width; x++, bgra += 4)
            fwrite((const uint8_t[]){bgra[2], bgra[1], bgra[0]}, 1, 3, file);
    }
    if (ferror(file) || fclose(file) != 0)
        stop(path, strerror(errno));
}

static void run(const scene_kind *kind, const scene *chosen)
{
    pixels = allocate(1, picture_bytes());
    OSMesaContext context =
        kind->has_context ? open_context(pixels, settings.width, settings.height) : NULL;
    if (chosen->set_up)
        chosen->set_up();
    if (options.once)
        draw_frame(kind, chosen, 0);
    else
        time_frames(kind, chosen);
    if (context && glGetError() != GL_NO_ERROR)
        stop(chosen->name, "a GL error was raised");

    if (options.hash && kind->scenes == picking_scenes)
        print_hash(&hits, sizeof hits);
    else if (options.hash)
        print_hash(pixels, picture_bytes());
    else
        print_peak_memory();
    if (options.hash && kind->scenes == picking_scenes)
        printf("hits %d\n", hits.count);
    if (options.file)
        save_picture(options.file);
    if (options.idle)
        time_idleness();
    if (context && !options.hash)
        printf("renderer %s\n", (const char *)glGetString(GL_RENDERER));
    if (context)
        close_context(context);
}

/* Reads a number from `*text`, which must end at `terminator`, and moves past both. */
static double read_number(const char *option, const char **text, char terminator, double least,
                          double most)
{
    char *end = NULL;
    const double number = strtod(*text, &end);
    if (end == *text || *end != terminator || !(number >= least && number <= most))
        stop(option, "its value is missing, malformed or out of range");
    *text = end + 1;
    return number;
}

static void read_options(char **words)
{
    for (; *words; words++) {
        const char *option = *words, *value = words[1] ? words[1] : "";
        if (strcmp(option, "--once") == 0) {
            options.once = true;
        } else if (strcmp(option, "--hash") == 0) {
            options.once = options.hash = true;
        } else if (strcmp(option, "--idle") == 0) {
            options.idle = true;
        } else if (strcmp(option, "--save") == 0 && words[1]) {
            options.once = true;
            options.file = *++words;
        } else if (strcmp(option, "--size") == 0) {
            settings.width = (int)read_number(*words++, &value, 'x', 1, 16384);
            settings.height = (int)read_number(option, &value, '\0', 1, 16384);
        } else if (strcmp(option, "--scale") == 0) {
            settings.scale = (int)read_number(*words++, &value, '\0', 1, 100);
        } else if (strcmp(option, "--seconds") == 0) {
            options.seconds = read_number(*words++, &value, '\0', 0, 3600);
        } else {
            stop(option, "unknown option, or no value; try --help");
        }
    }
}

int main(int argc, char **argv)
{
    if (argc < 2 || strcmp(argv[1], "--help") == 0) {
        fprintf(argc < 2 ? stderr : stdout, usage, argv[0], argv[0]);
        return argc < 2 ? EXIT_FAILURE : EXIT_SUCCESS;
    }
    read_options(argv + 2);
    const bool listing = strcmp(argv[1], "--list") == 0;
    for (const scene_kind *kind = kinds; kind->name; kind++) {
        for (const scene *each = kind->scenes; each->name; each++) {
            if (listing) {
                printf("%-14s %-7s %s\n", each->name, kind->name, each->description);
            } else if (strcmp(argv[1], each->name) == 0) {
                run(kind, each);
                return EXIT_SUCCESS;
            }
        }
    }
    if (!listing)
        stop(argv[1], "no such scene; try --list");
    return EXIT_SUCCESS;
}
