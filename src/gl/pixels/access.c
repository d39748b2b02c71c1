#include "gl/pixels/access.h"

bool ph_check_size(ph_context *gl, GLsizei width, GLsizei height)
{
    if (width >= 0 && height >= 0)
        return true;
    ph_error(gl, GL_INVALID_VALUE, "the size %dx%d is negative", width, height);
    return false;
}

bool ph_check_image(ph_context *gl, const ph_image *image, const ph_pixel_store *store,
                    ph_image_layout *layout)
{
    const ph_format_verdict verdict = ph_image_lay_out(layout, image, store);
    /* Both errors apply to an unknown format with a packed type. Mesa raises the second. */
    const bool both = verdict == PH_FORMAT_UNKNOWN && ph_is_packed_type(image->type);
    switch (both ? PH_FIELDS_MISMATCH : verdict) {
    case PH_FORMAT_VALID:
        return true;
    case PH_FORMAT_UNKNOWN:
        ph_bad_enum(gl, image->format, "a pixel format");
        break;
    case PH_TYPE_UNKNOWN:
        ph_bad_enum(gl, image->type, "a pixel type");
        break;
    case PH_BITS_NEED_INDICES:
        ph_bad_enum(gl, image->format, "a format of indices, as GL_BITMAP needs");
        break;
    case PH_FIELDS_MISMATCH:
        ph_error(gl, GL_INVALID_OPERATION, "the packed type does not go with the format");
    }
    return false;
}

bool ph_begin_reading(ph_context *gl, ph_pixel_content wanted, ph_reader *reader)
{
    const ph_visual *visual = &gl->read->visual;
    const char *lacking = NULL;
    *reader = (ph_reader){ph_read_plane(gl), wanted, wanted};
    if (wanted == PH_DEPTHS) {
        reader->plane = PH_DEPTH_PLANE;
        lacking = visual->depth ? NULL : "depth";
    } else if (wanted == PH_STENCIL_INDICES) {
        reader->plane = PH_STENCIL_PLANE;
        lacking = visual->stencil ? NULL : "stencil";
    } else if (reader->plane == PH_BACK_PLANE && !visual->double_buffered) {
        lacking = "back";
    } else if (gl->visual.indexed) {
        reader->held = PH_COLOR_INDICES;
    } else if (wanted == PH_COLOR_INDICES) {
        lacking = "colour index";
    }
    if (lacking)
        ph_error(gl, GL_INVALID_OPERATION, "there is no %s buffer to read", lacking);
    else
        ph_finish(gl);
    return !lacking;
}

ph_rect ph_readable_area(const ph_context *gl, const GLint box[4])
{
    const ph_rect area =
        ph_rect_intersect(ph_rect_at(box[0], box[1], box[2], box[3]), ph_surface_bounds(gl->read));
    return ph_rect_is_empty(area) ? (ph_rect){0} : area;
}

void ph_read_held(const ph_context *gl, const ph_reader *reader, int x, int y, int count,
                  uint32_t *words)
{
    ph_surface_read(gl->read, reader->plane, x, y, count, words);
    if (reader->held == PH_COLOR_INDICES)
        for (int i = 0; i < count; i++)
            words[i] &= 255;
}

void ph_read_transferred(const ph_context *gl, const ph_reader *reader, int x, int y, int count,
                         uint32_t *words)
{
    ph_read_held(gl, reader, x, y, count, words);
    ph_transfer_words(&gl->pixels.transfer, reader->held, reader->wanted, count, words);
}

const void *ph_keep_image(ph_context *gl, ph_image image)
{
    void *copy = ph_list_allocate(gl, ph_image_tight_size(&image));
    if (copy)
        ph_image_copy_tight(&image, &gl->pixels.unpack, copy);
    return copy;
}
