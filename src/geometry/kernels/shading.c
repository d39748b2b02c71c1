/* Each vertex's colours, fog distance and texture coordinates. */
#include <math.h>

#include "geometry/kernels/lighting.h"

/* What a batch needs besides its attributes, worked out once. */
typedef struct {
    ph_face face;
    ph_attribute material;
    bool needs_eye, needs_normal, is_shiny;
    ph_vec4 to_eye[4], normal_to_eye[3];
} shading;

/* The inverse transpose of the modelview matrix's upper left: its cofactors over its determinant.
 */
static void find_normal_matrix(shading *s, const drawing *d)
{
    const double *m = d->task->modelview;
    double cofactors[3][3];
    PH_UNROLLED
    for (int i = 0; i < 3; i++) {
        const double *a = m + (i + 1) % 3 * 4, *b = m + (i + 2) % 3 * 4;
        cofactors[i][0] = a[1] * b[2] - a[2] * b[1];
        cofactors[i][1] = a[2] * b[0] - a[0] * b[2];
        cofactors[i][2] = a[0] * b[1] - a[1] * b[0];
    }
    double divisor = m[0] * cofactors[0][0] + m[1] * cofactors[0][1] + m[2] * cofactors[0][2];
    if (divisor == 0) {
        memcpy(cofactors, (const double[3][3]){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, sizeof cofactors);
        divisor = 1;
    } else if (d->view->rescale_normal) {
        const double *z = cofactors[2];
        divisor = copysign(sqrt(z[0] * z[0] + z[1] * z[1] + z[2] * z[2]), divisor);
    }
    const double factor = 1 / divisor;
    PH_UNROLLED
    for (int i = 0; i < 3; i++)
        s->normal_to_eye[i] =
            (ph_vec4){(float)(cofactors[i][0] * factor), (float)(cofactors[i][1] * factor),
                      (float)(cofactors[i][2] * factor)};
}

static void prepare(shading *s, const drawing *d, ph_face face)
{
    const ph_snapshot *state = d->task->state;
    const ph_lighting *lighting = state->lighting;
    s->face = face;
    s->material = face == PH_BACK_FACE ? PH_BACK_MATERIAL : PH_MATERIAL;
    s->needs_normal = lighting->enabled;
    s->needs_eye = d->layout.first_texture_slot > PH_SECONDARY_SLOT ||
                   (lighting->enabled && lighting->local_viewer);
    for (int i = 0; i < lighting->light_count; i++)
        s->needs_eye |= lighting->lights[i].is_local;
    for (int i = 0; i < d->layout.slot_count - d->layout.first_texture_slot; i++) {
        const ph_texgen_state *texgen = state->texgen[d->layout.units[i]];
        s->needs_eye |=
            (texgen->mode[0] | texgen->mode[1] | texgen->mode[2] | texgen->mode[3]) != 0;
        s->needs_normal |= ph_texgen_uses_normal(texgen);
    }
    s->is_shiny = false;
    if (lighting->enabled) {
        const ph_vec4 specular = attribute_of(d, s->material + PH_SPECULAR, 0);
        s->is_shiny = d->plan->indexed || d->sources[s->material + PH_SPECULAR].stride ||
                      specular[0] != 0 || specular[1] != 0 || specular[2] != 0;
    }
    if (s->needs_normal)
        find_normal_matrix(s, d);
    for (int i = 0; s->needs_eye && i < 4; i++)
        s->to_eye[i] = column_in_floats(d->task->modelview + 4 * i);
}

/* A vector of vertices. */
typedef struct {
    lane_offsets offsets;
    vquad object, eye;
    vec3 normal;
} vertices;

typedef struct {
    vquad primary;
    vec3 secondary;
} colors;

PH_INLINE colors lit_colors(const drawing *d, const shading *s, const vertices *v)
{
    const ph_lighting *lighting = d->task->state->lighting;
    surface_point point = {.normal =
                               s->face == PH_BACK_FACE ? scale(v->normal, vf_splat(-1)) : v->normal,
                           .is_shiny = s->is_shiny};
    if (s->needs_eye)
        point.position = scale(xyz(v->eye), 1 / vf_select(vf_equal(v->eye.w, vf_splat(0)),
                                                          vf_splat(0x1p-20F), v->eye.w));
    if (s->is_shiny)
        point.shininess = load_attribute(d, s->material + PH_SHININESS, &v->offsets).x;
    const light_sums sums = sum_lights(lighting, &point);

    colors result = {0};
    if (PH_UNLIKELY(d->plan->indexed)) {
        result.primary.x =
            lit_index(&sums, load_attribute(d, s->material + PH_COLOR_INDEXES, &v->offsets));
        return result;
    }
    const vquad diffuse = load_attribute(d, s->material + PH_DIFFUSE, &v->offsets);
    const bool same_ambient =
        d->sources[s->material + PH_AMBIENT].first == d->sources[s->material + PH_DIFFUSE].first;
    const vec3 ambient =
        xyz(same_ambient ? diffuse : load_attribute(d, s->material + PH_AMBIENT, &v->offsets));
    vec3 color = add(add(xyz(load_attribute(d, s->material + PH_EMISSION, &v->offsets)),
                         multiply(ambient, sums.ambient)),
                     multiply(xyz(diffuse), sums.diffuse));
    if (s->is_shiny) {
        const vec3 specular =
            multiply(xyz(load_attribute(d, s->material + PH_SPECULAR, &v->offsets)), sums.specular);
        if (lighting->separate_specular)
            result.secondary = specular;
        else
            color = add(color, specular);
    }
    result.primary = (vquad){color.x, color.y, color.z, diffuse.w};
    return result;
}

PH_INLINE colors given_colors(const drawing *d, const vertices *v)
{
    colors result = {.primary =
                         load_attribute(d, d->plan->indexed ? PH_INDEX : PH_COLOR, &v->offsets)};
    if (d->plan->state.color_sum || d->out->destination == PH_TO_FEEDBACK)
        result.secondary = xyz(load_attribute(d, PH_SECONDARY_COLOR, &v->offsets));
    return result;
}

PH_INLINE vquad final_color(const drawing *d, vquad color)
{
    if (PH_UNLIKELY(d->plan->indexed)) {
        vquad index = {color.x, vf_splat(0), vf_splat(0), vf_splat(1)};
        for (int lane = 0; d->out->destination == PH_TO_BINS && lane < LANES; lane++)
            index.x[lane] = ph_index_as_color(index.x[lane]);
        return index;
    }
    return (vquad){vf_clamp(color.x, 0, 1), vf_clamp(color.y, 0, 1), vf_clamp(color.z, 0, 1),
                   vf_clamp(color.w, 0, 1)};
}

/* The sign is kept, so that the distance can be interpolated across the plane of the eye. */
PH_INLINE vf fog_distance(const drawing *d, const vertices *v)
{
    const bool wanted = d->plan->state.fog.mode || d->out->destination == PH_TO_FEEDBACK;
    return wanted && d->view->fog_from_coord ? load_attribute(d, PH_FOG_COORD, &v->offsets).x
                                             : -v->eye.z;
}

/* OpenGL 1.5, section 2.11.4. */
static PH_NOINLINE void generate(const ph_texgen_state *texgen, const vertices *v,
                                 vquad *coordinates)
{
    vf values[4], normal[3] = {0}, reflection[3] = {0}, sphere_scale = {0};
    memcpy(values, coordinates, sizeof values);
    if (ph_texgen_uses_normal(texgen)) {
        const vec3 sight = normalize(xyz(v->eye));
        const vec3 r = subtract(sight, scale(v->normal, 2 * dot(v->normal, sight)));
        memcpy(normal, &v->normal, sizeof normal);
        memcpy(reflection, &r, sizeof reflection);
        sphere_scale = 0.5F / length((vec3){r.x, r.y, r.z + 1});
    }
    for (int i = 0; i < 4; i++) {
        const GLenum mode = texgen->mode[i];
        if (mode == GL_OBJECT_LINEAR || mode == GL_EYE_LINEAR)
            values[i] = plane_value(*(const ph_vec4 *)texgen->plane[i],
                                    mode == GL_EYE_LINEAR ? v->eye : v->object);
        else if (mode && i < 3)
            values[i] = mode == GL_SPHERE_MAP   ? reflection[i] * sphere_scale + 0.5F
                        : mode == GL_NORMAL_MAP ? normal[i]
                                                : reflection[i];
    }
    memcpy(coordinates, values, sizeof values);
}

PH_INLINE vquad texture_coordinates(const drawing *d, const vertices *v, int unit)
{
    const ph_texgen_state *texgen = d->task->state->texgen[unit];
    vquad coordinates = load_attribute(d, PH_TEXCOORD + unit, &v->offsets);
    if (texgen->mode[0] | texgen->mode[1] | texgen->mode[2] | texgen->mode[3]) {
        /* Copies, so that the usual case keeps everything in registers. */
        const vertices from = *v;
        vquad generated = coordinates;
        generate(texgen, &from, &generated);
        coordinates = generated;
    }
    return texgen->has_matrix ? transform((const ph_vec4 *)texgen->matrix, coordinates)
                              : coordinates;
}

PH_INLINE void shade_vector(const drawing *d, const shading *s, int first)
{
    vertices v = {.offsets = input_offsets(d, first)};
    if (s->needs_eye) {
        v.object = load_quads(d->sources[PH_POSITION].first, v.offsets.lane);
        v.eye = transform(s->to_eye, v.object);
    }
    if (s->needs_normal) {
        const vquad n = load_attribute(d, PH_NORMAL, &v.offsets);
        v.normal = add(add(scale(vec3_splat(s->normal_to_eye[0]), n.x),
                           scale(vec3_splat(s->normal_to_eye[1]), n.y)),
                       scale(vec3_splat(s->normal_to_eye[2]), n.z));
        if (d->view->normalize)
            v.normal = normalize(v.normal);
    }

    const ph_vertex_layout *layout = &d->layout;
    ph_vec4 *record = record_at(d, record_of(d, s->face, first));
    const colors c = d->task->state->lighting->enabled ? lit_colors(d, s, &v) : given_colors(d, &v);
    store_quads(record + PH_COLOR_SLOT, d->record_size, final_color(d, c.primary));
    if (layout->first_texture_slot > PH_SECONDARY_SLOT)
        store_quads(record + PH_SECONDARY_SLOT, d->record_size,
                    (vquad){vf_clamp(c.secondary.x, 0, 1), vf_clamp(c.secondary.y, 0, 1),
                            vf_clamp(c.secondary.z, 0, 1), fog_distance(d, &v)});
    for (int slot = layout->first_texture_slot; slot < layout->slot_count; slot++)
        store_quads(record + slot, d->record_size,
                    texture_coordinates(d, &v, layout->units[slot - layout->first_texture_slot]));
}

bool shade_vertices(drawing *d, ph_face face)
{
    if (face == PH_BACK_FACE) {
        /* A vector's stores overhang the front's records, so nothing may follow those yet. */
        if (!ensure_shaded(d, PH_FRONT_FACE))
            return false;
        if (!d->task->state->lighting->two_sided)
            return d->shaded[face] = true;
        if (!add_records(d, d->vertex_count, &d->records[face]))
            return false;
        for (int i = 0; i < d->vertex_count; i++)
            *record_at(d, record_of(d, face, i)) = *record_at(d, record_of(d, PH_FRONT_FACE, i));
    }
    shading s = {0};
    prepare(&s, d, face);
    for (int first = 0; first < d->vertex_count; first += LANES)
        shade_vector(d, &s, first);
    return d->shaded[face] = true;
}
