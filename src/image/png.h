/* PNG files: saving pictures, depth and animations, and reading any PNG.
 * The same pixels always give the same file. A save writes beside `path` and renames at the end,
 * so a failure leaves the earlier file whole.
 * May include: image, platform. */
#ifndef PH_IMAGE_PNG_H
#define PH_IMAGE_PNG_H

#include <stdbool.h>

#include "image/pixmap.h"

enum { PH_PNG_MAX_SIZE = 16384 }; /* the greatest width and height, to read or to write */

/* Why a call failed: one line without its end, which names the file and the cause. */
typedef struct {
    char text[512];
} ph_png_error;

/* A window shows its pixels opaque whatever their alpha, so a screenshot drops it. */
typedef enum { PH_PNG_OPAQUE, PH_PNG_WITH_ALPHA } ph_png_alpha;

/* Saves 8 bits a channel. Colour indices are saved as grey levels. */
bool ph_png_save(const char *path, const ph_pixmap *pixmap, ph_png_alpha alpha,
                 ph_png_error *error);
/* Saves `width` times `height` samples, bottom row first, as glReadPixels gives depths. */
bool ph_png_save_grey16(const char *path, const uint16_t *samples, int width, int height,
                        ph_png_error *error);

typedef struct {
    ph_pixmap pixmap; /* PH_LAYOUT_RGBA, bottom row first, without padding */
    bool has_alpha;   /* false if the file has no transparency, so that all alphas are 255 */
} ph_png_image;

/* Reads every colour type and depth, interlaced or not, and an animation's default picture.
 * 16-bit samples are rounded to 8; gamma and colour profiles are ignored. After a failure there is
 * nothing to free. `name` stands for the bytes in messages. */
bool ph_png_load(const char *path, ph_png_image *image, ph_png_error *error);
bool ph_png_decode(const char *name, const uint8_t *bytes, size_t size, ph_png_image *image,
                   ph_png_error *error);
void ph_png_image_free(ph_png_image *image);

/* An opaque, looping animated PNG. Its memory does not grow with the number of frames. */
typedef struct ph_png_recording ph_png_recording;

/* NULL on failure. */
ph_png_recording *ph_png_recording_start(const char *path, ph_png_error *error);
/* Adds a frame that shows for `milliseconds`. The first frame sets the size; a later one of
 * another size is cropped, or padded with black, at the right and bottom. After a failure, only
 * finish or abandon the recording. */
bool ph_png_recording_add(ph_png_recording *recording, const ph_pixmap *frame,
                          unsigned milliseconds, ph_png_error *error);
/* Puts the file in place. Fails if there is no frame. Frees the recording either way. */
bool ph_png_recording_finish(ph_png_recording *recording, ph_png_error *error);
/* Frees the recording, which may be NULL, and leaves no file. */
void ph_png_recording_abandon(ph_png_recording *recording);

#endif
