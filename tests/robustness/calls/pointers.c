/* Sizes are worked out here from the specification. Only state is taken from the context, since
 * glGet does not answer between glBegin and glEnd. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#include <math.h>
#include <string.h>
#include <sys/mman.h>

#include "calls.h"
#include "gl/context.h"
#include "support/heap.h"

enum { LARGEST_FILLED = 1 << 18, ARRAY_BYTES = 1 << 14, MOST_ELEMENTS = 9000 };
#define VAST_BYTES 0x1p36

typedef struct block {
    struct block *next;
    void *memory;
    size_t size;
} block;

static block *loans, *gifts;

/* For sizes that no test could fill: address space that holds zeros. */
static void *vast(direction way, double size)
{
    static void *spaces[2];
    if (!spaces[way])
        spaces[way] = mmap(NULL, (size_t)VAST_BYTES, way == READ ? PROT_READ : PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return size <= VAST_BYTES && spaces[way] != MAP_FAILED ? spaces[way] : NULL;
}

static int size_of(GLenum type)
{
    static const int plain[] = {1, 1, 2, 2, 4, 4, 4, 2, 3, 4, 8};
    static const int packed[] = {1, 2, 2, 4, 4}, reversed[] = {1, 2, 2, 2, 2, 4, 4};
    if (type - GL_BYTE < PH_COUNT(plain))
        return plain[type - GL_BYTE];
    if (type - GL_UNSIGNED_BYTE_3_3_2 < PH_COUNT(packed))
        return packed[type - GL_UNSIGNED_BYTE_3_3_2];
    if (type - GL_UNSIGNED_BYTE_2_3_3_REV < PH_COUNT(reversed))
        return reversed[type - GL_UNSIGNED_BYTE_2_3_3_REV];
    return 1;
}

/* Integers are for little-endian machines; elsewhere they are merely wilder. */
static void store(void *array, GLenum type, size_t i, double value)
{
    const float single = (float)value;
    const int64_t whole = fabs(value) < 0x1p62 ? (int64_t)value : INT32_MIN;
    const void *from = &whole;
    if (type == GL_FLOAT)
        from = &single;
    else if (type == GL_DOUBLE)
        from = &value;
    memcpy((char *)array + i * size_of(type), from, size_of(type));
}

static void *allocate(block **owner, direction way, GLenum type, double count)
{
    const double size = fmax(count, 0) * size_of(type);
    if (size > LARGEST_FILLED)
        return vast(way, size);
    block *added = own_malloc(sizeof *added);
    *added = (block){*owner, own_malloc((size_t)size), (size_t)size};
    *owner = added;
    memset(added->memory, 0, added->size);
    if (way == WRITTEN)
        return added->memory;
    if (count > 4)
        begin_bulk();
    const bool is_real = type == GL_FLOAT || type == GL_DOUBLE;
    const bool is_noise = !is_real && take_one_in(2);
    for (size_t i = 0; i < added->size / size_of(type); i++)
        store(added->memory, type, i,
              is_real    ? take_real()
              : is_noise ? take_bits()
                         : 1.0 * take_int());
    if (count > 4)
        end_bulk();
    return added->memory;
}

static void take_back(block **owner)
{
    while (*owner) {
        block *first = *owner;
        *owner = first->next;
        own_free(first->memory);
        own_free(first);
    }
}

void *lend(direction way, GLenum type, double count)
{
    return allocate(&loans, way, type, count);
}

void *give(direction way, GLenum type, double count)
{
    return allocate(&gifts, way, type, count);
}

void take_back_loans(void)
{
    take_back(&loans);
}

void take_back_gifts(void)
{
    take_back(&gifts);
}

static int components_of(GLenum format)
{
    if (format == GL_RGBA || format == GL_BGRA || format == GL_ABGR_EXT)
        return 4;
    if (format == GL_RGB || format == GL_BGR)
        return 3;
    return format == GL_LUMINANCE_ALPHA ? 2 : 1;
}

/* OpenGL 1.5, section 3.6.4. `depth` is NULL unless the image has three dimensions. */
static void *lend_pixels(direction way, GLenum format, GLenum type, int width, int height,
                         const int *depth)
{
    const ph_context *gl = ph_thread_context;
    if (width <= 0 || height <= 0 || (depth && *depth <= 0))
        return lend(way, GL_BYTE, 0);
    static const ph_pixel_store initial = {.alignment = 4};
    const ph_pixel_store *modes = !gl           ? &initial
                                  : way == READ ? &gl->pixels.unpack
                                                : &gl->pixels.pack;
    const double group =
        type == GL_BITMAP ? 0.125 : size_of(type) * (type > GL_BITMAP ? 1 : components_of(format));
    const double length = modes->row_length ? modes->row_length : width;
    const double row = ceil(length * group / modes->alignment) * modes->alignment;
    double rows = (double)modes->skip_rows + height - 1;
    if (depth)
        rows += ((double)modes->skip_images + *depth - 1) *
                (modes->image_height ? modes->image_height : height);
    const double size = rows * row + ceil(((double)modes->skip_pixels + width) * group);
    if (type == GL_FLOAT && fmod(size, 4) == 0)
        return lend(way, type, size / 4);
    const int misalignment = size < LARGEST_FILLED && take_one_in(4);
    char *memory = lend(way, GL_BYTE, size + misalignment);
    return misalignment ? memory + 1 : memory;
}

void *lend_image(direction way, GLenum format, GLenum type, int width, int height)
{
    return lend_pixels(way, format, type, width, height, NULL);
}

void *lend_volume(direction way, GLenum format, GLenum type, int width, int height, int depth)
{
    return lend_pixels(way, format, type, width, height, &depth);
}

void *lend_texture(GLenum target, GLint level, GLenum format, GLenum type)
{
    GLint width = 0, height = 0, depth = 0;
    glGetTexLevelParameteriv(target, level, GL_TEXTURE_WIDTH, &width);
    glGetTexLevelParameteriv(target, level, GL_TEXTURE_HEIGHT, &height);
    glGetTexLevelParameteriv(target, level, GL_TEXTURE_DEPTH, &depth);
    return lend_pixels(WRITTEN, format, type, width, height,
                       target == GL_TEXTURE_3D ? &depth : NULL);
}

void *lend_settings(GLenum type, GLenum name)
{
    void *values = lend(READ, type, value_count(name));
    if (value_count(name) == 1)
        store(values, type, 0, take_setting(name));
    return values;
}

void *lend_matrix(GLenum type)
{
    void *matrix = lend(READ, type, 16);
    for (int i = 0; i < 16; i++)
        if (!take_one_in(4))
            store(matrix, type, i, i % 5 == 0);
    return matrix;
}

/* `last` is where the last point starts. */
void *lend_points(GLenum type, GLenum target, double last)
{
    static const int components[16] = {4, 1, 3, 1, 2, 3, 4, 3, 4};
    const bool is_trim = target == GLU_MAP1_TRIM_2 || target == GLU_MAP1_TRIM_3;
    return lend(READ, type,
                last + (is_trim ? 2 + (target == GLU_MAP1_TRIM_3) : components[target % 16]));
}

void *lend_pixel_map(GLenum type, GLenum map)
{
    GLint size = 0;
    if (map >= GL_PIXEL_MAP_I_TO_I && map <= GL_PIXEL_MAP_A_TO_A)
        glGetIntegerv(map - GL_PIXEL_MAP_I_TO_I + GL_PIXEL_MAP_I_TO_I_SIZE, &size);
    return lend(WRITTEN, type, size);
}

GLuint *lend_names(int count)
{
    GLuint *names = lend(WRITTEN, GL_UNSIGNED_INT, count);
    for (int i = 0; i < count; i++)
        names[i] = take_name();
    return names;
}

GLfloat *lend_knots(int count)
{
    GLfloat *knots = lend(WRITTEN, GL_FLOAT, count);
    for (int i = 0; i < count; i++)
        knots[i] = i == 0 || take_one_in(32)
                       ? take_float()
                       : knots[i - 1] + (take_one_in(4) ? 0 : fabsf(take_float()));
    return knots;
}

static const void *take_offset(void)
{
    const intptr_t offset = take_one_in(2) ? take_between(0, 16) : 0;
    return (const void *)offset; /* NOLINT(performance-no-int-to-ptr) */
}

const void *give_array(GLenum type)
{
    if (ph_thread_context && ph_thread_context->vertices.arrays.array_buffer)
        return take_offset();
    return give(READ, type, floor((double)ARRAY_BYTES / size_of(type)));
}

/* How many elements all the enabled arrays have. Buffers have no end that a caller must respect. */
static uint32_t element_limit(void)
{
    uint32_t limit = UINT32_MAX;
    for (int i = 0; ph_thread_context && i < PH_ARRAYS; i++) {
        const ph_array *array = &ph_thread_context->vertices.arrays.of[i];
        for (const block *gift = gifts; gift && array->enabled && !array->buffer;
             gift = gift->next) {
            const uintptr_t offset = (uintptr_t)array->pointer - (uintptr_t)gift->memory;
            const size_t size = (size_t)array->size * size_of(array->type);
            if (offset >= gift->size)
                continue;
            const size_t stride = array->stride ? (size_t)array->stride : size;
            const size_t count = (gift->size - offset - size) / stride + 1;
            limit = count < limit ? (uint32_t)count : limit;
        }
    }
    return limit;
}

static bool indices_are_in_a_buffer(void)
{
    return ph_thread_context && ph_thread_context->vertices.arrays.element_buffer;
}

GLint take_element(void)
{
    const GLint element = take_between(0, 20);
    return element < 0 ? element : (GLint)((uint32_t)element % element_limit());
}

static GLsizei take_any_length(void)
{
    return take_between(0, take_one_in(32) ? MOST_ELEMENTS : 30);
}

GLsizei take_length(GLint first)
{
    const int64_t length = take_any_length(), room = (int64_t)element_limit() - first;
    return (GLsizei)(length < room ? length : room);
}

GLsizei take_index_count(GLenum type)
{
    const GLsizei count = take_any_length();
    if (!indices_are_in_a_buffer())
        return count > MOST_ELEMENTS ? MOST_ELEMENTS : count;
    return element_limit() >= (type == GL_UNSIGNED_BYTE ? 256 : UINT32_MAX) ? count : 0;
}

const void *lend_indices(GLenum type, GLsizei count)
{
    if (indices_are_in_a_buffer())
        return take_offset();
    void *indices = lend(WRITTEN, type, count);
    const uint32_t limit = element_limit();
    const int spread = 1 << take_below(14);
    begin_bulk();
    for (int i = 0; i < count; i++)
        store(indices, type, i, (uint32_t)take_between(0, spread) % limit);
    end_bulk();
    return indices;
}

GLint *lend_firsts(GLsizei draws)
{
    GLint *firsts = lend(WRITTEN, GL_INT, draws);
    for (int i = 0; i < draws; i++)
        firsts[i] = take_element();
    return firsts;
}

GLsizei *lend_counts(GLsizei draws, const GLint *firsts, GLenum type)
{
    GLsizei *counts = lend(WRITTEN, GL_INT, draws);
    for (int i = 0; i < draws; i++)
        counts[i] = firsts ? take_length(firsts[i]) : take_index_count(type);
    return counts;
}

const void **lend_index_lists(GLsizei draws, const GLsizei *counts, GLenum type)
{
    const void **lists = lend(WRITTEN, GL_BYTE, (double)draws * sizeof *lists);
    for (int i = 0; i < draws; i++)
        lists[i] = lend_indices(type, counts[i]);
    return lists;
}
