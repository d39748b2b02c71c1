/* Texture environments and combiners (OpenGL 1.5, section 3.8.13). */
#include "raster/kernels/fragments.h"

/* Where a stage's arguments come from, for each vector of a batch. */
typedef struct {
    const vcolor *primary, *previous;
    vcolor constant, texels[PH_TEXTURE_UNITS][TEXTURE_BATCH];
} sources;

typedef struct {
    const vcolor *values;
    int step; /* 0 for the constant */
    bool is_alpha;
    int16_t flip;
} argument;

static argument argument_for(const ph_combiner *combiner, int i, const sources *from, int unit)
{
    const GLenum source = combiner->source[i], operand = combiner->operand[i];
    return (argument){
        source == GL_PREVIOUS        ? from->previous
        : source == GL_PRIMARY_COLOR ? from->primary
        : source == GL_CONSTANT
            ? &from->constant
            : from->texels[source == GL_TEXTURE ? (GLenum)unit : source % PH_TEXTURE_UNITS],
        source != GL_CONSTANT, operand == GL_SRC_ALPHA || operand == GL_ONE_MINUS_SRC_ALPHA,
        operand == GL_ONE_MINUS_SRC_COLOR || operand == GL_ONE_MINUS_SRC_ALPHA ? 255 : 0};
}

PH_INLINE vcolor value_of(argument a, int n)
{
    const vcolor value = a.is_alpha ? grey(alpha_of(a.values[n * a.step])) : a.values[n * a.step];
    return (vcolor){value.rb ^ a.flip, value.ga ^ a.flip};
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

PH_INLINE void combine_with(GLenum function, const argument arguments[3], int shift, int count,
                            vcolor *results)
{
    const argument first = arguments[0], second = arguments[function != GL_REPLACE];
    const argument third = arguments[function == GL_INTERPOLATE ? 2 : 0];
    for (int n = 0; n < count; n++) {
        const vcolor a = value_of(first, n), b = value_of(second, n), c = value_of(third, n);
        results[n] = function == GL_DOT3_RGB
                         ? dot3(a, b, shift)
                         : (vcolor){combine_pair(function, a.rb, b.rb, c.rb, shift),
                                    combine_pair(function, a.ga, b.ga, c.ga, shift)};
    }
}

static void combine(const ph_combiner *combiner, const sources *from, int unit, int count,
                    vcolor *results)
{
    const argument arguments[3] = {argument_for(combiner, 0, from, unit),
                                   argument_for(combiner, 1, from, unit),
                                   argument_for(combiner, 2, from, unit)};
    const GLenum function = combiner->function == GL_DOT3_RGBA ? GL_DOT3_RGB : combiner->function;
    if (function == GL_REPLACE)
        combine_with(GL_REPLACE, arguments, combiner->shift, count, results);
    else if (function == GL_MODULATE)
        combine_with(GL_MODULATE, arguments, combiner->shift, count, results);
    else
        combine_with(function, arguments, combiner->shift, count, results);
}

static void run_combiners(const ph_texture_unit *unit, int number, sources *from, int count,
                          vcolor *colors)
{
    vcolor rgb[TEXTURE_BATCH], alpha[TEXTURE_BATCH];
    const bool shares_product = unit->rgb.function == GL_DOT3_RGBA;
    const bool own_alpha = !shares_product || unit->alpha.shift != unit->rgb.shift;
    ph_combiner for_alpha = shares_product ? unit->rgb : unit->alpha;
    for_alpha.shift = unit->alpha.shift;
    from->constant = color_splat(unit->color);
    combine(&unit->rgb, from, number, count, rgb);
    if (own_alpha)
        combine(&for_alpha, from, number, count, alpha);
    for (int n = 0; n < count; n++)
        colors[n] = color_clamp(own_alpha ? with_alpha_of(rgb[n], alpha[n]) : rgb[n]);
}

void apply_textures(const tile *t, const fragments *batch, int count, vcolor *colors)
{
    const ph_vertex_layout *layout = &t->plan->layout;
    const ph_texture_unit *units = t->plan->state.units;
    const int stages = layout->slot_count - layout->first_texture_slot;
    sources from;
    vcolor primary[TEXTURE_BATCH];
    from.primary = from.previous = colors;
    /* All are sampled first, since any stage may use any unit's texel. */
    for (int i = 0; i < stages; i++) {
        const int number = layout->units[i];
        sample_texture(&t->gradients, &units[number], layout->first_texture_slot + i, batch, count,
                       from.texels[number]);
        if (i > 0 && units[number].mode == GL_COMBINE && from.primary == colors)
            from.primary = memcpy(primary, colors, count * sizeof *colors);
    }
    for (int i = 0; i < stages; i++) {
        const int number = layout->units[i];
        const vcolor *texels = from.texels[number];
        if (units[number].mode == GL_MODULATE)
            for (int n = 0; n < count; n++)
                colors[n] = modulate(colors[n], texels[n]);
        else if (units[number].mode == GL_REPLACE && ph_lacks_alpha(units[number].texture))
            for (int n = 0; n < count; n++)
                colors[n] = with_alpha_of(texels[n], colors[n]);
        else if (units[number].mode == GL_REPLACE)
            memcpy(colors, texels, count * sizeof *colors);
        else if (units[number].mode == GL_COMBINE)
            run_combiners(&units[number], number, &from, count, colors);
    }
}
