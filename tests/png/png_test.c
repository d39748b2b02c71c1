#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include "image/deflate.h"
#include "image/inflate.h"
#include "image/png_format.h"
#include "scratch.h"
#include "support/heap.h"
#include "support/random.h"

enum { WIDTH = 301, HEIGHT = 207, HEADER_DATA = 16 };

static uint8_t pixels[HEIGHT][WIDTH][4];
static const ph_pixmap picture = {pixels[0][0], sizeof pixels[0], WIDTH, HEIGHT, PH_LAYOUT_RGBA};
static const ph_pixmap corner = {pixels[0][0], sizeof pixels[0], 24, 12, PH_LAYOUT_RGBA};
static ph_png_error error;
static ph_png_image image;
static struct {
    uint8_t bytes[1 << 20];
    size_t size;
} file;

/* Bands of gradient, noise and flat colour. */
static int paint(void **state)
{
    (void)state;
    random_source random = {1};
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            for (int c = 0; c < 4; c++)
                pixels[y][x][c] = (uint8_t)(y < 60    ? x * c + y * x / 9
                                            : y < 150 ? random_int(&random, 0, 255)
                                                      : 40 * c);
    return 0;
}

static void read_file(const char *path)
{
    FILE *stream = fopen(path, "rb");
    assert_non_null(stream);
    file.size = fread(file.bytes, 1, sizeof file.bytes, stream);
    fclose(stream);
}

static void append(void *data, const uint8_t *bytes, size_t size)
{
    (void)data;
    assert_true(file.size + size <= sizeof file.bytes);
    memcpy(file.bytes + file.size, bytes, size);
    file.size += size;
}

static uint32_t number_at(size_t at)
{
    const uint8_t *b = file.bytes + at;
    return (uint32_t)b[0] << 24 | b[1] << 16 | b[2] << 8 | b[3];
}

static void set_number(size_t at, uint32_t value)
{
    for (int i = 0; i < 4; i++)
        file.bytes[at + i] = (uint8_t)(value >> (24 - 8 * i));
}

static void mend_checksums(void)
{
    for (size_t at = 8; at + 12 <= file.size && number_at(at) <= file.size - at - 12;
         at += number_at(at) + 12)
        set_number(at + 8 + number_at(at), ph_crc32(0, file.bytes + at + 4, number_at(at) + 4));
}

/* From a copy of the exact size, so that a sanitizer sees any read past the end. */
static bool decode_file(size_t size)
{
    uint8_t *copy = malloc(size + !size);
    memcpy(copy, file.bytes, size);
    const bool decoded = ph_png_decode("x.png", copy, size, &image, &error);
    free(copy);
    assert_true(decoded == (image.pixmap.bottom_row != NULL));
    ph_png_image_free(&image);
    return decoded;
}

static void assert_error_says(const char *words)
{
    if (!strstr(error.text, words))
        fail_msg("\"%s\" does not say \"%s\"", error.text, words);
}

static void assert_file_holds(const char *path, const ph_pixmap *pixmap, uint32_t added_bits)
{
    assert_true(ph_png_load(path, &image, &error));
    assert_int_equal(image.pixmap.width, pixmap->width);
    assert_int_equal(image.pixmap.height, pixmap->height);
    for (int y = 0; y < pixmap->height; y++) {
        for (int x = 0; x < pixmap->width; x++) {
            uint32_t given, read;
            ph_pixmap_read(pixmap, x, y, 1, &given);
            ph_pixmap_read(&image.pixmap, x, y, 1, &read);
            assert_int_equal(read, given | added_bits);
        }
    }
    ph_png_image_free(&image);
}

static void every_layout_comes_back_with_or_without_alpha(void **state)
{
    (void)state;
    for (ph_layout layout = PH_LAYOUT_RGBA; layout < PH_LAYOUT_INDEX; layout++) {
        const ph_pixmap flipped = {pixels[HEIGHT - 1][0], -picture.stride, WIDTH, HEIGHT, layout};
        assert_true(ph_png_save("a.png", &flipped, PH_PNG_WITH_ALPHA, &error));
        assert_file_holds("a.png", &flipped, 0);
        assert_true(ph_png_save("a.png", &flipped, PH_PNG_OPAQUE, &error));
        assert_file_holds("a.png", &flipped, 0xFF000000);
    }
    assert_int_equal(count_files(), 1);
}

static void indices_and_depths_come_back_as_grey(void **state)
{
    (void)state;
    static const uint8_t grey[] = {7, 7, 7, 255, 200, 200, 200, 255};
    const ph_pixmap indices = {(uint8_t[]){7, 200}, 1, 1, 2, PH_LAYOUT_INDEX};
    assert_true(ph_png_save("0.png", &indices, PH_PNG_OPAQUE, &error));
    assert_true(
        ph_png_save_grey16("1.png", (uint16_t[]){7 * 257 + 128, 200 * 257 - 128}, 1, 2, &error));
    for (int i = 0; i < 2; i++) {
        assert_true(ph_png_load(i ? "1.png" : "0.png", &image, &error));
        assert_false(image.has_alpha);
        assert_memory_equal(image.pixmap.bottom_row, grey, sizeof grey);
        ph_png_image_free(&image);
    }
}

static void the_widest_flat_picture_takes_little_room(void **state)
{
    (void)state;
    static uint8_t row[PH_PNG_MAX_SIZE * 4];
    memset(row, 90, sizeof row);
    const ph_pixmap wide = {row, 0, PH_PNG_MAX_SIZE, 16, PH_LAYOUT_RGBA};
    assert_true(ph_png_save("a.png", &wide, PH_PNG_WITH_ALPHA, &error));
    assert_file_holds("a.png", &wide, 0);
    read_file("a.png");
    assert_true(file.size < 16 * sizeof row / 500);
}

/* Counts that grow as Fibonacci's numbers make the deepest Huffman tree. */
static void very_uneven_bytes_survive_compression(void **state)
{
    (void)state;
    static uint8_t given[200000], back[sizeof given];
    random_source random = {2};
    size_t size = 0;
    for (size_t count = 1, next = 2, value = 0; size + count <= sizeof given / 3; value++) {
        for (size_t i = 0; i < count; i++, size++) {
            given[3 * size] = (uint8_t)value;
            given[3 * size + 1] = (uint8_t)random_int(&random, 64, 255);
            given[3 * size + 2] = (uint8_t)random_int(&random, 64, 255);
        }
        next += count;
        count = next - count;
    }
    file.size = 0;
    ph_deflater *deflater = ph_deflater_create(append, NULL);
    ph_deflate(deflater, given, sizeof given);
    ph_deflate_finish(deflater);
    free(deflater);
    ph_inflater *inflater = ph_inflater_create(file.bytes, file.size);
    assert_true(ph_inflate(inflater, back, sizeof back) && ph_inflate_finish(inflater));
    free(inflater);
    assert_memory_equal(back, given, sizeof given);
}

static void a_failed_save_names_the_file_and_the_cause(void **state)
{
    (void)state;
    assert_false(ph_png_save("missing/a\n.png", &corner, PH_PNG_OPAQUE, &error));
    assert_string_equal(error.text, "cannot save missing/a?.png: No such file or directory");
    assert_false(ph_png_save(".", &corner, PH_PNG_OPAQUE, &error));
    assert_error_says("directory");
    char long_name[2000] = {0};
    assert_null(ph_png_recording_start(memset(long_name, 'n', sizeof long_name - 1), &error));
    assert_error_says("too long");
    assert_false(ph_png_save_grey16("a.png", NULL, 1, PH_PNG_MAX_SIZE + 1, &error));
    assert_error_says("16384");
    assert_int_equal(count_files(), 0);
}

static bool record_picture(const char *path)
{
    ph_png_recording *recording = ph_png_recording_start(path, &error);
    if (recording)
        ph_png_recording_add(recording, &picture, 20, &error);
    return recording && ph_png_recording_finish(recording, &error);
}

static void running_out_of_room_leaves_the_earlier_file_whole(void **state)
{
    (void)state;
    assert_true(ph_png_save("a.png", &corner, PH_PNG_WITH_ALPHA, &error));
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){20000, usual.rlim_max});
    const bool saved =
        ph_png_save("a.png", &picture, PH_PNG_OPAQUE, &error) || record_picture("a.png");
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(saved);
    assert_error_says("a.png: File too large");
    assert_file_holds("a.png", &corner, 0);
    assert_int_equal(count_files(), 1);
}

static void saving_again_keeps_links_and_permissions(void **state)
{
    (void)state;
    assert_true(ph_png_save("a.png", &picture, PH_PNG_OPAQUE, &error));
    assert_int_equal(chmod("a.png", 0640) | symlink("a.png", "link.png"), 0);
    assert_true(ph_png_save("link.png", &corner, PH_PNG_WITH_ALPHA, &error));
    assert_file_holds("a.png", &corner, 0);
    struct stat status;
    assert_true(stat("a.png", &status) == 0 && (status.st_mode & 0777) == 0640);
}

static void each_failed_allocation_is_reported(void **state)
{
    (void)state;
    for (int call = 0; call < 3; call++) {
        int failures = 0;
        for (;; failures++) {
            heap_fail_after(failures);
            const bool done = call == 0   ? ph_png_save("a.png", &corner, PH_PNG_OPAQUE, &error)
                              : call == 1 ? record_picture("a.png")
                                          : ph_png_load("a.png", &image, &error);
            assert_true(done != heap_stop_failing());
            if (done)
                break;
            assert_error_says("a.png: out of memory");
            assert_int_equal(count_files(), call > 0);
        }
        assert_true(failures >= 3);
    }
    ph_png_image_free(&image);
}

static void what_is_not_a_picture_is_refused_with_its_reason(void **state)
{
    (void)state;
    assert_false(ph_png_load("none.png", &image, &error));
    assert_string_equal(error.text, "cannot read none.png: No such file or directory");
    assert_false(ph_png_load(".", &image, &error));
    assert_error_says("directory");
    assert_false(ph_png_decode("a.png", (const uint8_t *)"GIF89a and more", 15, &image, &error));
    assert_error_says("not a PNG");
    assert_true(ph_png_save("a.png", &corner, PH_PNG_OPAQUE, &error));
    assert_int_equal(truncate("a.png", 1500 << 20), 0);
    assert_false(ph_png_load("a.png", &image, &error));
    assert_error_says("larger than");
}

static void a_header_alone_cannot_claim_memory(void **state)
{
    (void)state;
    assert_true(ph_png_save("a.png", &corner, PH_PNG_OPAQUE, &error));
    read_file("a.png");
    static const uint32_t sizes[] = {0, PH_PNG_MAX_SIZE, PH_PNG_MAX_SIZE + 1, UINT32_MAX};
    for (int i = 0; i < 4; i++) {
        set_number(HEADER_DATA, sizes[i]);
        set_number(HEADER_DATA + 4, sizes[i]);
        mend_checksums();
        heap_fail_after(1); /* for the file's own bytes */
        assert_false(ph_png_decode("a.png", file.bytes, file.size, &image, &error));
        heap_stop_failing();
        assert_error_says(sizes[i] == PH_PNG_MAX_SIZE ? "damaged" : "from 1 to 16384");
    }
}

static void every_cut_and_every_changed_byte_is_refused(void **state)
{
    (void)state;
    assert_true(ph_png_save("a.png", &corner, PH_PNG_OPAQUE, &error));
    read_file("a.png");
    for (size_t i = 0; i < file.size; i++) {
        assert_false(decode_file(i));
        file.bytes[i] ^= 0x10;
        assert_false(decode_file(file.size));
        file.bytes[i] ^= 0x10;
    }
    assert_true(decode_file(file.size));
}

static void damage_behind_good_checksums_does_no_harm(void **state)
{
    (void)state;
    assert_true(ph_png_save("a.png", &corner, PH_PNG_WITH_ALPHA, &error));
    random_source random = {3};
    int refusals = 0;
    for (int round = 0; round < 5000; round++) {
        read_file("a.png");
        for (int changes = random_int(&random, 1, 3); changes > 0; changes--) {
            const int at = random_int(&random, 8, (int)file.size - 1);
            file.bytes[at] ^= 1 << random_int(&random, 0, 7);
        }
        mend_checksums();
        refusals += !decode_file(file.size);
    }
    assert_true(refusals > 4000);
}

static void a_recording_holds_only_what_each_frame_changes(void **state)
{
    (void)state;
    ph_png_recording *recording = ph_png_recording_start("a.png", &error);
    assert_true(ph_png_recording_add(recording, &picture, 40, &error));
    pixels[10][5][0]++, pixels[12][9][2]++;
    assert_true(ph_png_recording_add(recording, &picture, 17, &error));
    assert_true(ph_png_recording_add(recording, &picture, 100000, &error));
    pixels[10][5][0]--, pixels[12][9][2]--;
    assert_true(ph_png_recording_add(recording, &corner, 0, &error));
    assert_int_equal(access("a.png", F_OK), -1);
    assert_true(ph_png_recording_finish(recording, &error));
    assert_file_holds("a.png", &picture, 0xFF000000);

    /* Width, height, left, top, and the delay as a fraction. */
    static const uint32_t frames[4][5] = {{WIDTH, HEIGHT, 0, 0, 40 << 16 | 1000},
                                          {5, 3, 5, HEIGHT - 13, 17 << 16 | 1000},
                                          {1, 1, 0, 0, 100 << 16 | 1},
                                          {WIDTH, HEIGHT, 0, 0, 1000}};
    read_file("a.png");
    assert_memory_equal(file.bytes + 37, "acTL\0\0\0\4", 8);
    uint32_t sequence = 0, frame = 0;
    for (size_t at = 8; at < file.size; at += number_at(at) + 12) {
        if (file.bytes[at + 4] == 'f')
            assert_int_equal(number_at(at + 8), sequence++);
        if (memcmp(file.bytes + at + 4, "fcTL", 4) == 0) {
            for (int i = 0; i < 5; i++)
                assert_int_equal(number_at(at + 12 + 4 * i), frames[frame % 4][i]);
            frame++;
        }
    }
    assert_int_equal(frame, 4);
}

static void an_empty_or_abandoned_recording_leaves_no_file(void **state)
{
    (void)state;
    assert_false(ph_png_recording_finish(ph_png_recording_start("a.png", &error), &error));
    assert_error_says("no frame");
    ph_png_recording *recording = ph_png_recording_start("a.png", &error);
    assert_true(ph_png_recording_add(recording, &corner, 1, &error));
    ph_png_recording_abandon(recording);
    assert_int_equal(count_files(), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        scratch_test(every_layout_comes_back_with_or_without_alpha),
        scratch_test(indices_and_depths_come_back_as_grey),
        scratch_test(the_widest_flat_picture_takes_little_room),
        scratch_test(very_uneven_bytes_survive_compression),
        scratch_test(a_failed_save_names_the_file_and_the_cause),
        scratch_test(running_out_of_room_leaves_the_earlier_file_whole),
        scratch_test(saving_again_keeps_links_and_permissions),
        scratch_test(each_failed_allocation_is_reported),
        scratch_test(what_is_not_a_picture_is_refused_with_its_reason),
        scratch_test(a_header_alone_cannot_claim_memory),
        scratch_test(every_cut_and_every_changed_byte_is_refused),
        scratch_test(damage_behind_good_checksums_does_no_harm),
        scratch_test(a_recording_holds_only_what_each_frame_changes),
        scratch_test(an_empty_or_abandoned_recording_leaves_no_file),
    };
    return cmocka_run_group_tests(tests, paint, NULL);
}
