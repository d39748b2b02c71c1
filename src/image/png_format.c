#include "image/png_format.h"

#include <stdio.h>
#include <string.h>

uint32_t ph_crc32(uint32_t sum, const void *bytes, size_t size)
{
    /* The remainders of each four bits, by the polynomial 0xEDB88320. */
    static const uint32_t remainders[16] = {0x00000000, 0x1DB71064, 0x3B6E20C8, 0x26D930AC,
                                            0x76DC4190, 0x6B6B51F4, 0x4DB26158, 0x5005713C,
                                            0xEDB88320, 0xF00F9344, 0xD6D6A3E8, 0xCB61B38C,
                                            0x9B64C2B0, 0x86D3D2D4, 0xA00AE278, 0xBDBDF21C};
    sum = ~sum;
    for (size_t i = 0; i < size; i++) {
        sum ^= ((const uint8_t *)bytes)[i];
        sum = sum >> 4 ^ remainders[sum & 15];
        sum = sum >> 4 ^ remainders[sum & 15];
    }
    return ~sum;
}

bool ph_png_fail(ph_png_error *error, const char *verb, const char *name, const char *cause)
{
    enum { LONGEST_NAME = 360 };
    const size_t length = strlen(name);
    const size_t cut = length > LONGEST_NAME ? length - LONGEST_NAME : 0;
    snprintf(error->text, sizeof error->text, "cannot %s %s%s: %s", verb, cut ? "..." : "",
             name + cut, cause);
    for (char *c = error->text; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = '?';
    return false;
}
