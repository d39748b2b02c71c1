#include <GL/osmesa.h>
#include <pinhole/inspect.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

#include "binding/binding.h"
#include "calls.h"
#include "gl/context.h"
#include "platform/workers.h"
#include "simd/isa.h"
#include "support/heap.h"

/* The cap makes huge requests fail as they would on a small machine. The time is the processor's,
 * and allows for sanitizers. */
enum { LARGEST_BLOCK = 4 << 20, SECONDS_A_CALL = 20, CONTEXTS = 2 };

static struct {
    OSMesaContext context;
    GLenum type;
    uint8_t *pixels;
    size_t size, pixel_size;
} offscreen[CONTEXTS];

static struct {
    ph_context *gl;
    ph_drawable *drawable;
} window;

/* The signal's default action ends the process. */
static void allow_seconds(int seconds)
{
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = seconds}, NULL);
}

void run_command(command *chosen)
{
    static int traces = -1;
    if (traces < 0)
        traces = getenv("TRACE_CALLS") != NULL;
    if (traces)
        fprintf(stderr, "%s\n", chosen->name);
    ph_context *gl = ph_thread_context;
    if (gl)
        gl->error = GL_NO_ERROR;
    const bool was_compiling = gl && gl->compiling;
    chosen->call();
    chosen->successes += gl && gl->error == GL_NO_ERROR && !(was_compiling && gl->compiling);
    take_back_loans();
}

static int take_side(void)
{
    return 1 + (int)take_below(take_one_in(4) ? 200 : 70);
}

static void destroy_offscreen(int i)
{
    own_free(offscreen[i].pixels); /* first, as programs do */
    OSMesaDestroyContext(offscreen[i].context);
    memset(&offscreen[i], 0, sizeof offscreen[i]);
}

static void create_offscreen(int i)
{
    static const GLenum formats[][2] = {
        {OSMESA_RGBA, 4}, {OSMESA_BGRA, 4}, {OSMESA_RGBA, 4},    {OSMESA_ARGB, 4},
        {OSMESA_RGB, 3},  {OSMESA_BGR, 3},  {OSMESA_RGB_565, 2}, {OSMESA_COLOR_INDEX, 1}};
    const GLenum *format = formats[take_below(PH_COUNT(formats))];
    const unsigned lacks = take_one_in(4) ? take_below(8) : 0;
    offscreen[i].context = OSMesaCreateContextExt(format[0], lacks & 1 ? 0 : 24, lacks & 2 ? 0 : 8,
                                                  lacks & 4 ? 0 : 16, offscreen[1 - i].context);
    offscreen[i].type = format[1] == 2 ? GL_UNSIGNED_SHORT_5_6_5 : GL_UNSIGNED_BYTE;
    offscreen[i].pixel_size = format[1];
}

static void bind_offscreen(int i)
{
    if (!offscreen[i].context)
        create_offscreen(i);
    const int width = take_side(), height = take_side();
    own_free(offscreen[i].pixels);
    offscreen[i].size = offscreen[i].pixel_size * width * height;
    offscreen[i].pixels = memset(own_malloc(offscreen[i].size), 0, offscreen[i].size);
    if (OSMesaMakeCurrent(offscreen[i].context, offscreen[i].pixels, offscreen[i].type, width,
                          height))
        OSMesaPixelStore(OSMESA_Y_UP, take_one_in(2));
    else
        destroy_offscreen(i);
}

static void use_window(void)
{
    const ph_visual visual = {.double_buffered = true, .depth = true, .stencil = true};
    const int width = take_side() - 1, height = take_side() - 1;
    if (!window.gl)
        window.gl = ph_context_create(&visual, ph_current_context());
    if (!window.drawable)
        window.drawable = ph_drawable_create(&visual, width, height);
    else if (take_one_in(2))
        ph_drawable_resize(window.drawable, width, height);
    if (window.gl && window.drawable) {
        ph_make_current(window.gl, window.drawable, window.drawable);
        ph_drawable_swap(window.drawable);
    }
}

static void change_contexts(void)
{
    const int i = (int)take_below(CONTEXTS);
    if (take_one_in(4)) {
        destroy_offscreen(i);
        delete_glu_objects();
    }
    if (take_one_in(4))
        use_window();
    else if (!take_wild())
        bind_offscreen(i);
}

static void take_step(bool fails_allocations)
{
    const unsigned choice = take_below(256);
    allow_seconds(SECONDS_A_CALL);
    if (choice < 200) {
        const uint16_t *family = families[take_below(family_count)];
        run_command(&commands[family[0] + take_below(family[1])]);
    } else if (choice < 248) {
        follow_recipe();
    } else if (choice < 250) {
        inspect();
    } else if (choice == 250) {
        change_contexts();
    } else {
        const unsigned count = take_below(8);
        if (fails_allocations)
            heap_fail_after(count);
    }
    take_back_loans();
}

static session_result look_at_pictures(void)
{
    session_result result = {0};
    ph_make_current(NULL, NULL, NULL);
    for (int i = 0; i < CONTEXTS; i++) {
        const uint8_t *pixels = offscreen[i].pixels;
        for (size_t at = 0; at < offscreen[i].size; at++) {
            result.digest = (result.digest ^ pixels[at]) * 0x100000001B3U;
            result.drew |= pixels[at] != pixels[at % offscreen[i].pixel_size];
        }
    }
    return result;
}

session_result run_session(const uint8_t *data, size_t size)
{
    if (size < HEADER_SIZE)
        return (session_result){0};
    if (!ph_isa_use((ph_isa)(data[AT_INSTRUCTION_SET] % PH_ISAS)))
        ph_isa_use(PH_ISA_GENERIC);
    if (ph_thread_count() != 1 + data[AT_THREADS] % 4)
        ph_set_thread_count(1 + data[AT_THREADS] % 4);
    const size_t bytes_before = heap_bytes_in_use();
    heap_cap_blocks(LARGEST_BLOCK);
    input_start(data + HEADER_SIZE, size - HEADER_SIZE);

    bind_offscreen(0);
    pinhole_watch(take_one_in(3));
    while (input_is_left())
        take_step(data[AT_FAILS_ALLOCATIONS] % 2);
    const session_result result = look_at_pictures();

    delete_glu_objects();
    for (int i = 0; i < CONTEXTS; i++)
        destroy_offscreen(i);
    ph_context_destroy(window.gl);
    ph_drawable_destroy(window.drawable);
    memset(&window, 0, sizeof window);
    take_back_gifts();
    allow_seconds(0);
    heap_stop_failing();
    heap_cap_blocks(SIZE_MAX);
    if (heap_bytes_in_use() != bytes_before) {
        fprintf(stderr, "%zu bytes leaked\n", heap_bytes_in_use() - bytes_before);
        abort();
    }
    return result;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    run_session(data, size);
    return 0;
}
