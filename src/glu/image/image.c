#include "glu/image/image.h"

#include "gl/observer.h"

static GLint get_integer(GLenum name, GLint initial)
{
    glGetIntegerv(name, &initial);
    return initial;
}

ph_pixel_store ph_glu_get_pixel_store(bool pack)
{
    return (ph_pixel_store){
        .swap_bytes = get_integer(pack ? GL_PACK_SWAP_BYTES : GL_UNPACK_SWAP_BYTES, 0),
        .lsb_first = get_integer(pack ? GL_PACK_LSB_FIRST : GL_UNPACK_LSB_FIRST, 0),
        .row_length = get_integer(pack ? GL_PACK_ROW_LENGTH : GL_UNPACK_ROW_LENGTH, 0),
        .image_height = get_integer(pack ? GL_PACK_IMAGE_HEIGHT : GL_UNPACK_IMAGE_HEIGHT, 0),
        .skip_pixels = get_integer(pack ? GL_PACK_SKIP_PIXELS : GL_UNPACK_SKIP_PIXELS, 0),
        .skip_rows = get_integer(pack ? GL_PACK_SKIP_ROWS : GL_UNPACK_SKIP_ROWS, 0),
        .skip_images = get_integer(pack ? GL_PACK_SKIP_IMAGES : GL_UNPACK_SKIP_IMAGES, 0),
        .alignment = get_integer(pack ? GL_PACK_ALIGNMENT : GL_UNPACK_ALIGNMENT, 4),
    };
}

void ph_glu_set_unpack_store(const ph_pixel_store *store)
{
    glPixelStorei(GL_UNPACK_SWAP_BYTES, store->swap_bytes);
    glPixelStorei(GL_UNPACK_LSB_FIRST, store->lsb_first);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, store->row_length);
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, store->image_height);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, store->skip_pixels);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, store->skip_rows);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, store->skip_images);
    glPixelStorei(GL_UNPACK_ALIGNMENT, store->alignment);
}

GLint ph_glu_image_describe(ph_glu_image *described, const ph_image *image,
                            const ph_pixel_store *store)
{
    /* The storage modes are unknown, and with them the size of the program's image. */
    if (ph_refuses_queries())
        return GLU_INVALID_OPERATION;
    *described = (ph_glu_image){
        .size = {image->width, image->height, image->depth},
        .bytes = (uint8_t *)image->pixels,
    };
    const ph_format_verdict verdict = ph_image_lay_out(&described->layout, image, store);
    if (verdict == PH_FORMAT_VALID)
        return 0;
    return verdict == PH_FIELDS_MISMATCH ? GLU_INVALID_OPERATION : GLU_INVALID_ENUM;
}
