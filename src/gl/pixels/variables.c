/* The state variables of pixels and textures: OpenGL 1.5, tables 6.5 and 6.15 to 6.23. */
#include "gl/variables.h"

#include "gl/textures/commands.h"

static void get_active_texture(ph_context *gl, GLenum name, double *values)
{
    (void)name;
    values[0] = GL_TEXTURE0 + gl->textures.active;
}

static void get_raster_distance(ph_context *gl, GLenum name, double *values)
{
    (void)name;
    values[0] = gl->pixels.raster.vertex.secondary[3];
}

#define STORAGE(name, member, ...)                                                                 \
    {PH_STORED(GL_PACK_##name, pixels.pack.member), .client_groups = GL_CLIENT_PIXEL_STORE_BIT,    \
     .initial = {__VA_ARGS__}},                                                                    \
    {                                                                                              \
        PH_STORED(GL_UNPACK_##name, pixels.unpack.member),                                         \
            .client_groups = GL_CLIENT_PIXEL_STORE_BIT, .initial = {                               \
                __VA_ARGS__                                                                        \
            }                                                                                      \
    }
#define MODE(name, member) PH_STORED(name, pixels.member), .groups = GL_PIXEL_MODE_BIT
#define MAP_SIZE(map)                                                                              \
    PH_STORED(map##_SIZE, pixels.transfer.maps[(map)-GL_PIXEL_MAP_I_TO_I].size), .initial = {1}
#define RASTER(name, member) PH_STORED(name, pixels.raster.member), .groups = GL_CURRENT_BIT
#define OF_UNITS PH_EACH_UNIT(textures.units), .groups = GL_TEXTURE_BIT
#define TARGET(name, target)                                                                       \
    PH_ENABLE(name, textures.units[0].enabled[target]), OF_UNITS, .stale = PH_STALE_TEXTURES
#define GENERATES(name, i)                                                                         \
    PH_ENABLE(name, textures.units[0].generates[i]), OF_UNITS, .stale = PH_STALE_TEXGEN

static const ph_variable rows[] = {
    STORAGE(SWAP_BYTES, swap_bytes, 0),
    STORAGE(LSB_FIRST, lsb_first, 0),
    STORAGE(ROW_LENGTH, row_length, 0),
    STORAGE(IMAGE_HEIGHT, image_height, 0),
    STORAGE(SKIP_PIXELS, skip_pixels, 0),
    STORAGE(SKIP_ROWS, skip_rows, 0),
    STORAGE(SKIP_IMAGES, skip_images, 0),
    STORAGE(ALIGNMENT, alignment, 4),

    {MODE(GL_MAP_COLOR, transfer.map_color)},
    {MODE(GL_MAP_STENCIL, transfer.map_stencil)},
    {MODE(GL_INDEX_SHIFT, transfer.index_shift)},
    {MODE(GL_INDEX_OFFSET, transfer.index_offset)},
    {MODE(GL_RED_SCALE, transfer.scale[PH_RED]), .initial = {1}},
    {MODE(GL_GREEN_SCALE, transfer.scale[PH_GREEN]), .initial = {1}},
    {MODE(GL_BLUE_SCALE, transfer.scale[PH_BLUE]), .initial = {1}},
    {MODE(GL_ALPHA_SCALE, transfer.scale[PH_ALPHA]), .initial = {1}},
    {MODE(GL_DEPTH_SCALE, transfer.depth_scale), .initial = {1}},
    {MODE(GL_RED_BIAS, transfer.bias[PH_RED])},
    {MODE(GL_GREEN_BIAS, transfer.bias[PH_GREEN])},
    {MODE(GL_BLUE_BIAS, transfer.bias[PH_BLUE])},
    {MODE(GL_ALPHA_BIAS, transfer.bias[PH_ALPHA])},
    {MODE(GL_DEPTH_BIAS, transfer.depth_bias)},
    {MODE(GL_ZOOM_X, zoom[0]), .initial = {1}},
    {MODE(GL_ZOOM_Y, zoom[1]), .initial = {1}},
    {MAP_SIZE(GL_PIXEL_MAP_I_TO_I)},
    {MAP_SIZE(GL_PIXEL_MAP_S_TO_S)},
    {MAP_SIZE(GL_PIXEL_MAP_I_TO_R)},
    {MAP_SIZE(GL_PIXEL_MAP_I_TO_G)},
    {MAP_SIZE(GL_PIXEL_MAP_I_TO_B)},
    {MAP_SIZE(GL_PIXEL_MAP_I_TO_A)},
    {MAP_SIZE(GL_PIXEL_MAP_R_TO_R)},
    {MAP_SIZE(GL_PIXEL_MAP_G_TO_G)},
    {MAP_SIZE(GL_PIXEL_MAP_B_TO_B)},
    {MAP_SIZE(GL_PIXEL_MAP_A_TO_A)},
    {PH_CONSTANT(GL_MAX_PIXEL_MAP_TABLE, PH_MAX_PIXEL_MAP)},
    {PH_SAVED(pixels.polygon_stipple), .groups = GL_POLYGON_STIPPLE_BIT},

    {RASTER(GL_CURRENT_RASTER_POSITION, vertex.window), .initial = {0, 0, 0, 1}},
    {RASTER(GL_CURRENT_RASTER_POSITION_VALID, valid), .initial = {1}},
    {RASTER(GL_CURRENT_RASTER_COLOR, vertex.color), .normalized = true, .initial = {1, 1, 1, 1}},
    {RASTER(GL_CURRENT_RASTER_INDEX, index), .initial = {1}},
    {RASTER(GL_CURRENT_RASTER_TEXTURE_COORDS, vertex.texcoord[0]),
     PH_EACH_UNIT(pixels.raster.vertex.texcoord), .initial = {0, 0, 0, 1}},
    {PH_COMPUTED(GL_CURRENT_RASTER_DISTANCE, 1, get_raster_distance)},
    {PH_SAVED(pixels.raster.vertex.secondary), .groups = GL_CURRENT_BIT},

    {TARGET(GL_TEXTURE_1D, PH_TEXTURE_1D)},
    {TARGET(GL_TEXTURE_2D, PH_TEXTURE_2D)},
    {TARGET(GL_TEXTURE_RECTANGLE_ARB, PH_TEXTURE_RECTANGLE)},
    {TARGET(GL_TEXTURE_3D, PH_TEXTURE_3D)},
    {TARGET(GL_TEXTURE_CUBE_MAP, PH_TEXTURE_CUBE)},
    {GENERATES(GL_TEXTURE_GEN_S, 0)},
    {GENERATES(GL_TEXTURE_GEN_T, 1)},
    {GENERATES(GL_TEXTURE_GEN_R, 2)},
    {GENERATES(GL_TEXTURE_GEN_Q, 3)},
    {PH_SAVED(textures.units[0].environment), OF_UNITS},
    {PH_SAVED(textures.units[0].generation), OF_UNITS},
    {PH_SAVED(textures.active), .groups = GL_TEXTURE_BIT},
    {PH_COMPUTED(GL_ACTIVE_TEXTURE, 1, get_active_texture)},
    {PH_COMPUTED(GL_TEXTURE_BINDING_1D, 1, ph_get_texture_binding)},
    {PH_COMPUTED(GL_TEXTURE_BINDING_2D, 1, ph_get_texture_binding)},
    {PH_COMPUTED(GL_TEXTURE_BINDING_RECTANGLE_ARB, 1, ph_get_texture_binding)},
    {PH_COMPUTED(GL_TEXTURE_BINDING_3D, 1, ph_get_texture_binding)},
    {PH_COMPUTED(GL_TEXTURE_BINDING_CUBE_MAP, 1, ph_get_texture_binding)},
    {PH_CONSTANT(GL_MAX_TEXTURE_UNITS, PH_TEXTURE_UNITS)},
    {PH_CONSTANT(GL_MAX_TEXTURE_SIZE, PH_MAX_TEXTURE_SIZE)},
    {PH_CONSTANT(GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB, PH_MAX_TEXTURE_SIZE)},
    {PH_CONSTANT(GL_MAX_3D_TEXTURE_SIZE, PH_MAX_3D_TEXTURE_SIZE)},
    {PH_CONSTANT(GL_MAX_CUBE_MAP_TEXTURE_SIZE, PH_MAX_TEXTURE_SIZE)},
    {PH_CONSTANT(GL_MAX_TEXTURE_LOD_BIAS, PH_MAX_LOD_BIAS)},
    {PH_CONSTANT(GL_NUM_COMPRESSED_TEXTURE_FORMATS, 0)},
    {.name = GL_COMPRESSED_TEXTURE_FORMATS}, /* an empty list */
};

const ph_variable_table ph_pixel_variables = {rows, PH_COUNT(rows)};
