/* The lighting equation (OpenGL 1.5, sections 2.14.1 and 2.14.5). The lights are summed first and
 * meet the material last, so a material that varies costs no more than one that does not. */
#ifndef PH_GEOMETRY_KERNELS_LIGHTING_H
#define PH_GEOMETRY_KERNELS_LIGHTING_H

#include "geometry/kernels/drawing.h"
#include "geometry/kernels/vec3.h"
#include "simd/functions.h"

typedef struct {
    vec3 ambient, diffuse, specular;
} light_sums;

typedef struct {
    vec3 position, normal; /* in eye coordinates */
    vf shininess;
    bool is_shiny;
} surface_point;

PH_INLINE vec3 light_color(const float color[4])
{
    return vec3_splat(*(const ph_vec4 *)color);
}

PH_INLINE vf spotlight(const ph_ready_light *light, vec3 to_light)
{
    const vf cosine = -dot(to_light, vec3_splat(light->spot_direction));
    return vf_select(vf_at_most(vf_splat(light->cutoff_cosine), cosine),
                     vf_pow(cosine, vf_splat(light->given.spot_exponent)), vf_splat(0));
}

PH_INLINE light_sums sum_lights(const ph_lighting *lighting, const surface_point *point)
{
    const vf zero = vf_splat(0), one = vf_splat(1);
    light_sums sums = {.ambient = vec3_splat(lighting->ambient)};
    vec3 to_viewer = {zero, zero, one};
    if (lighting->local_viewer && point->is_shiny)
        to_viewer = scale(normalize(point->position), -one);

    for (const ph_ready_light *light = lighting->lights;
         light < lighting->lights + lighting->light_count; light++) {
        vec3 to_light = vec3_splat(light->place);
        vf strength = one;
        if (light->is_local) {
            to_light = subtract(to_light, point->position);
            const vf distance = length(to_light);
            const float *k = light->given.attenuation;
            to_light = scale(to_light, 1 / distance);
            if (light->fades)
                strength = 1 / (k[0] + distance * (k[1] + distance * k[2]));
        }
        if (light->is_spot)
            strength *= spotlight(light, to_light);

        const vf facing = dot(point->normal, to_light);
        const vmask lit = vf_less(zero, facing);
        sums.ambient = add(sums.ambient, scale(light_color(light->given.ambient), strength));
        sums.diffuse = add(sums.diffuse, scale(light_color(light->given.diffuse),
                                               strength * vf_max(facing, zero)));
        if (point->is_shiny && light->shines && mask_bits(lit)) {
            const vec3 halfway = light->is_local || lighting->local_viewer
                                     ? normalize(add(to_light, to_viewer))
                                     : vec3_splat(light->halfway);
            const vf highlight = strength * vf_pow(dot(point->normal, halfway), point->shininess);
            const vec3 more =
                add(sums.specular, scale(light_color(light->given.specular), highlight));
            sums.specular = (vec3){vf_select(lit, more.x, sums.specular.x),
                                   vf_select(lit, more.y, sums.specular.y),
                                   vf_select(lit, more.z, sums.specular.z)};
        }
    }
    return sums;
}

PH_INLINE vf lit_index(const light_sums *sums, vquad indexes)
{
    const vec3 luminance = vec3_splat((ph_vec4){0.30F, 0.59F, 0.11F});
    const vf specular = vf_min(dot(sums->specular, luminance), vf_splat(1));
    return vf_min(indexes.x +
                      dot(sums->diffuse, luminance) * (1 - specular) * (indexes.y - indexes.x) +
                      specular * (indexes.z - indexes.x),
                  indexes.z);
}

#endif
