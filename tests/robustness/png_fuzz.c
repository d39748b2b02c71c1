/* A libFuzzer target for the PNG reader. Chunks get right checksums, so that damage goes deep. */
#include <stdlib.h>
#include <string.h>

#include "image/png_format.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void mend_checksums(uint8_t *file, size_t size)
{
    enum { SIGNATURE = 8, FRAMING = 12 };
    for (size_t at = SIGNATURE; at + FRAMING <= size;) {
        size_t length = 0;
        for (int i = 0; i < 4; i++)
            length = length << 8 | file[at + i];
        if (length > size - at - FRAMING)
            return;
        const uint32_t sum = ph_crc32(0, file + at + 4, length + 4);
        at += length + FRAMING;
        for (int i = 0; i < 4; i++)
            file[at - 1 - i] = (uint8_t)(sum >> 8 * i);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    uint8_t *file = malloc(size);
    if (!file)
        return 0;
    memcpy(file, data, size);
    mend_checksums(file, size);
    ph_png_image image;
    ph_png_error error = {""};
    if (ph_png_decode("fuzz.png", file, size, &image, &error))
        ph_png_image_free(&image);
    else if (!strstr(error.text, "fuzz.png"))
        abort();
    free(file);
    return 0;
}
