/* Texture environments and combiners (OpenGL 1.5, section 3.8.13). */
#include "raster/kernels/fragments.h"

typedef struct {
    vcolor primary, previous, texels[PH_TEXTURE_UNITS];
} sources;

PH_INLINE vcolor argument(const ph_combiner *combiner, int i, const sources *from,
                          const ph_texture_unit *unit, int number)
{
    const GLenum source = combiner->source[i], operand = combiner->operand[i];
    vcolor value = source == GL_PREVIOUS        ? from->previous
                   : source == GL_TEXTURE       ? from->texels[number]
                   : source == GL_PRIMARY_COLOR ? from->primary
                   : source == GL_CONSTANT
                       ? color_splat(unit->color)
                       : from->texels[(source - GL_TEXTURE0) % PH_TEXTURE_UNITS];
    if (operand == GL_SRC_ALPHA || operand == GL_ONE_MINUS_SRC_ALPHA)
        value = grey(alpha_of(value));
    return operand == GL_ONE_MINUS_SRC_COLOR || operand == GL_ONE_MINUS_SRC_ALPHA
               ? complement(value)
               : value;
}

PH_INLINE vi signed_product(vi a, vi b)
{
    return (2 * (a & 0xFFFF) - 255) * (2 * (b & 0xFFFF) - 255);
}

PH_INLINE vcolor dot3(vcolor a, vcolor b, int shift)
{
    const vi sum = signed_product((vi)a.rb, (vi)b.rb) + signed_product((vi)a.ga, (vi)b.ga) +
                   signed_product((vi)a.rb >> 16, (vi)b.rb >> 16);
    return grey(vi_round(vf_clamp(vf_from(sum) * ((float)(1 << shift) / 255), 0, 255)));
}

/* Scales before it rounds. */
PH_INLINE vs scaled_quotient(vus products, int shift)
{
    for (int i = 0; i < shift; i++)
        products = vus_add_saturated(products, products);
    return divide_by_255(products);
}

PH_INLINE vs combine_pair(GLenum function, vs a, vs b, vs c, int shift)
{
    switch (function) {
    case GL_MODULATE:
        return scaled_quotient(product(a, b), shift);
    case GL_INTERPOLATE:
        return scaled_quotient(product(a, c) + product(b, c ^ 255), shift);
    case GL_ADD:
        return (a + b) << shift;
    case GL_ADD_SIGNED:
        return ((a + b) << shift) - (int16_t)((255 << shift) / 2);
    case GL_SUBTRACT:
        return (vs)vus_subtract_saturated((vus)a, (vus)b) << shift;
    default: /* GL_REPLACE */
        return a << shift;
    }
}

PH_INLINE vcolor combine(const ph_combiner *combiner, const sources *from,
                         const ph_texture_unit *unit, int number)
{
    const GLenum function = combiner->function;
    const vcolor a = argument(combiner, 0, from, unit, number);
    const vcolor b = function == GL_REPLACE ? a : argument(combiner, 1, from, unit, number);
    const vcolor c = function == GL_INTERPOLATE ? argument(combiner, 2, from, unit, number) : a;
    if (function == GL_DOT3_RGB || function == GL_DOT3_RGBA)
        return dot3(a, b, combiner->shift);
    return (vcolor){combine_pair(function, a.rb, b.rb, c.rb, combiner->shift),
                    combine_pair(function, a.ga, b.ga, c.ga, combiner->shift)};
}

void apply_textures(const tile *t, const fragments *f, vcolor *color)
{
    const ph_vertex_layout *layout = &t->plan->layout;
    const ph_texture_unit *units = t->plan->state.units;
    const int count = layout->slot_count - layout->first_texture_slot;
    sources from;
    from.primary = from.previous = *color;
    /* All are sampled first, since any stage may use any unit's texel. */
    for (int i = 0; i < count; i++) {
        const int number = layout->units[i];
        sample_texture(t, f, &units[number], layout->first_texture_slot + i, &from.texels[number]);
    }
    for (int i = 0; i < count; i++) {
        const int number = layout->units[i];
        const ph_texture_unit *unit = &units[number];
        if (unit->mode == GL_MODULATE) {
            from.previous = modulate(from.previous, from.texels[number]);
        } else if (unit->mode == GL_COMBINE) {
            vcolor result = combine(&unit->rgb, &from, unit, number);
            if (unit->rgb.function != GL_DOT3_RGBA)
                result = with_alpha_of(result, combine(&unit->alpha, &from, unit, number));
            from.previous = color_clamp(result);
        }
    }
    *color = from.previous;
}
