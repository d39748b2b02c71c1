/* The general route between memory and numbers, for every format and type. */
#ifndef PH_IMAGE_GROUPS_H
#define PH_IMAGE_GROUPS_H

#include "image/transfer.h"

enum { PH_MAX_GROUPS = 128 };

/* Where one component lies in each pixel: in which element, and in which of its bits. */
typedef struct {
    size_t offset;
    int shift;
    uint32_t mask;
} ph_component_place;

ph_component_place ph_place_of(const ph_pixel_type *type, int component);

/* Each takes up to PH_MAX_GROUPS pixels from column `x` of the row that starts at `row`. */
void ph_decode_groups(const ph_image_layout *layout, const uint8_t *row, int x, int count,
                      ph_group *groups);
/* Spoils `groups`. */
void ph_encode_groups(const ph_image_layout *layout, uint8_t *row, int x, int count,
                      ph_group *groups);

#endif
