/* Random images in every format, type and storage mode, against Mesa. */
#include "helpers.h"

#include "support/peer.h"
#include "support/random.h"

enum { SIDE = 9, ROOM = 4096, TRIALS = 3000 };

static const GLenum formats[] = {GL_RGBA,  GL_BGRA,      GL_ABGR_EXT,       GL_RGB,
                                 GL_BGR,   GL_RED,       GL_GREEN,          GL_BLUE,
                                 GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA};
/* Mesa converts signed types by a later version's rule, so they are left out. */
static const GLenum types[] = {
    GL_UNSIGNED_BYTE,
    GL_UNSIGNED_SHORT,
    GL_UNSIGNED_INT,
    GL_UNSIGNED_BYTE_3_3_2,
    GL_UNSIGNED_BYTE_2_3_3_REV,
    GL_UNSIGNED_SHORT_5_6_5,
    GL_UNSIGNED_SHORT_5_6_5_REV,
    GL_UNSIGNED_SHORT_4_4_4_4,
    GL_UNSIGNED_SHORT_4_4_4_4_REV,
    GL_UNSIGNED_SHORT_5_5_5_1,
    GL_UNSIGNED_SHORT_1_5_5_5_REV,
    GL_UNSIGNED_INT_8_8_8_8,
    GL_UNSIGNED_INT_8_8_8_8_REV,
    GL_UNSIGNED_INT_10_10_10_2,
    GL_UNSIGNED_INT_2_10_10_10_REV,
};
static const GLint internal_formats[] = {
    GL_RGBA8, GL_RGB8, GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8};

/* Mesa 22.3 loses texels when it both swaps bytes and skips, so a trial does one or the other. */
static void choose_unpacking(random_source *random)
{
    const int skips = random_int(random, 0, 1);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, !skips);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, random_int(random, 0, 1) * (SIDE + 4));
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, random_int(random, 0, 3) * skips);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, random_int(random, 0, 3) * skips);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1 << random_int(random, 0, 3));
}

static void unpacked_images_agree_within_one_step(void **state)
{
    (void)state;
    random_source random = {1};
    int compared = 0;
    fixture_open(SIDE, SIDE);
    for (int trial = 0; trial < TRIALS; trial++) {
        GLuint given[ROOM / 4];
        GLubyte ours[4 * SIDE * SIDE + 1] = {0};
        for (int i = 0; i < ROOM / 4; i++)
            given[i] = random_bits(&random);
        const GLenum format = random_element(&random, formats);
        const GLenum type = types[random_int(&random, 0, trial % 2 ? 2 : 14)];
        const GLint internal_format = random_element(&random, internal_formats);
        /* Mesa refuses some packed types that GL_EXT_packed_pixels allows with GL_ABGR_EXT. */
        if (format == GL_ABGR_EXT &&
            (type == GL_UNSIGNED_SHORT_5_5_5_1 || type == GL_UNSIGNED_SHORT_1_5_5_5_REV ||
             type == GL_UNSIGNED_INT_10_10_10_2 || type == GL_UNSIGNED_INT_2_10_10_10_REV))
            continue;
        choose_unpacking(&random);
        glTexImage2D(GL_TEXTURE_2D, 0, internal_format, SIDE, SIDE, 0, format, type, given);
        const bool refused = glGetError() != GL_NO_ERROR;
        if (!refused)
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, ours);
        ours[sizeof ours - 1] = refused ? 255 : 0;
        compared += !refused;
        const GLubyte *mesas = peer_exchange(ours, sizeof ours);
        for (size_t i = 0; i < sizeof ours; i++)
            if (abs(ours[i] - mesas[i]) > 1)
                fail_msg("format %04X, type %04X to %04X: byte %zu is %d, not %d", format, type,
                         internal_format, i, ours[i], mesas[i]);
    }
    assert_true(compared > TRIALS / 2);
    fixture_close();
}

/* Each colour is one that the packed type holds exactly, so both sides must give it back. */
static void packed_pixels_come_back_as_they_do_on_mesa(void **state)
{
    (void)state;
    random_source random = {2};
    fixture_open(SIDE, SIDE);
    for (int trial = 0; trial < TRIALS / 4; trial++) {
        GLuint given[SIDE * SIDE], ours[SIDE * SIDE] = {0};
        for (int i = 0; i < SIDE * SIDE; i++)
            given[i] = random_bits(&random);
        const int type = random_int(&random, 3, 12);
        const GLenum format = type < 7 ? GL_RGB : formats[trial % 2];
        glPixelStorei(GL_PACK_SWAP_BYTES, random_int(&random, 0, 1));
        glDrawPixels(SIDE, SIDE, format, types[type], given);
        glReadPixels(0, 0, SIDE, SIDE, format, types[type], ours);
        assert_gl_error(GL_NO_ERROR);
        assert_memory_equal(ours, peer_exchange(ours, sizeof ours), sizeof ours);
    }
    fixture_close();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        peer_test(unpacked_images_agree_within_one_step),
        peer_test(packed_pixels_come_back_as_they_do_on_mesa),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
