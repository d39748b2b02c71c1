#include "support/fixture.h"
#include "support/peer.h"

#include "noise.h"
#include "peer_tests.h"

static void assert_bytes_agree(const GLubyte *ours, size_t size, int tolerance, int round)
{
    const GLubyte *peer = peer_exchange(ours, size);
    for (size_t i = 0; i < size; i++)
        if (ours[i] > peer[i] + tolerance || peer[i] > ours[i] + tolerance)
            fail_msg("round %d, byte %zu: %d against %d", round, i, ours[i], peer[i]);
}

void scaled_images_agree(void **state)
{
    (void)state;
    random_source random = {6};
    fixture_open(1, 1);
    for (int round = 0; round < 420; round++) {
        const layout *in = &layouts[round % LAYOUTS];
        GLubyte out[8 * MAX_SIDE * MAX_SIDE] = {0};
        int sizes[4];
        for (int i = 0; i < 4; i++)
            sizes[i] = random_int(&random, 1, MAX_SIDE);
        make_noise(&random, in->type);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1 << random_int(&random, 0, 3));
        glPixelStorei(GL_UNPACK_ROW_LENGTH, random_int(&random, 0, 1) * 20);
        glPixelStorei(GL_UNPACK_SKIP_ROWS, random_int(&random, 0, 2));
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, random_int(&random, 0, 2));
        /* The system's GLU does not swap packed pixels as OpenGL does. */
        const bool swappable = in->type != GL_FLOAT && round % LAYOUTS < FIRST_PACKED;
        glPixelStorei(GL_UNPACK_SWAP_BYTES, swappable && random_chance(&random, 0.3F));
        glPixelStorei(GL_PACK_ALIGNMENT, 1 << random_int(&random, 0, 3));
        glPixelStorei(GL_PACK_SKIP_ROWS, random_int(&random, 0, 2));
        assert_int_equal(gluScaleImage(in->format, sizes[0], sizes[1], in->type, &noise, sizes[2],
                                       sizes[3], GL_UNSIGNED_BYTE, out),
                         0);
        assert_bytes_agree(out, sizeof out, in->type == GL_BYTE ? 2 : 1, round);
    }
    fixture_close();
}

/* The system's GLU may truncate where we round, so the two can drift a step at each level. */
static void assert_levels_agree(GLenum target, int step, int round)
{
    for (int level = 0; level < 5; level++) {
        static GLubyte texels[3 * MAX_SIDE * MAX_SIDE * MAX_SIDE];
        GLint size[3];
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_WIDTH, &size[0]);
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_HEIGHT, &size[1]);
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_DEPTH, &size[2]);
        assert_int_equal(size[0], *(const GLint *)peer_exchange(size, sizeof *size));
        if (size[0] == 0)
            return;
        if (size[0] == 2) /* The system's GLU pads these rows wrongly. */
            continue;
        glGetTexImage(target, level, GL_RGB, GL_UNSIGNED_BYTE, texels);
        assert_bytes_agree(texels, (size_t)3 * size[0] * size[1] * size[2], step * (level + 1),
                           round);
    }
}

/* The system's GLU garbles levels that are one pixel thin, packed 1D images and images with just
 * one side to be rescaled. The unit tests check those by arithmetic. */
void mipmaps_agree(void **state)
{
    (void)state;
    random_source random = {7};
    fixture_open(1, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    for (int round = 0; round < 252; round++) {
        const layout *in = &layouts[round % LAYOUTS];
        const GLenum target = round % 4 == 0   ? GL_TEXTURE_1D
                              : round % 4 == 1 ? GL_TEXTURE_3D
                                               : GL_TEXTURE_2D;
        const int side = 1 << random_int(&random, 0, 4);
        int size[3] = {side, side, side};
        for (int i = 0; round % 4 == 2 && i < 2; i++)
            size[i] = 2 * random_int(&random, 3, 5) + 1;
        if (target == GL_TEXTURE_1D && round % LAYOUTS >= FIRST_PACKED)
            continue;
        make_noise(&random, in->type);
        glBindTexture(target, round + 1);
        if (target == GL_TEXTURE_1D)
            gluBuild1DMipmaps(target, GL_RGBA8, size[0], in->format, in->type, &noise);
        else if (target == GL_TEXTURE_2D)
            gluBuild2DMipmaps(target, GL_RGBA8, size[0], size[1], in->format, in->type, &noise);
        else
            gluBuild3DMipmaps(target, GL_RGBA8, size[0], size[1], size[2], in->format, in->type,
                              &noise);
        assert_levels_agree(target, in->step, round);
    }
    assert_gl_error(GL_NO_ERROR);
    fixture_close();
}
