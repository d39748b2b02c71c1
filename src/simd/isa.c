#include "simd/isa.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const names[PH_ISAS] = {
    [PH_ISA_GENERIC] = "generic", [PH_ISA_NEON] = "neon",     [PH_ISA_SSE2] = "sse2",
    [PH_ISA_AVX2] = "avx2",       [PH_ISA_AVX512] = "avx512",
};

static pthread_once_t chosen = PTHREAD_ONCE_INIT;
static ph_isa in_use;

static bool is_available(ph_isa isa)
{
    switch (isa) {
#ifdef PH_HAS_SSE2
    case PH_ISA_AVX512:
        return is_available(PH_ISA_AVX2) && __builtin_cpu_supports("avx512f") &&
               __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
               __builtin_cpu_supports("avx512vl");
    case PH_ISA_AVX2:
        __builtin_cpu_init();
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
               __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
    case PH_ISA_SSE2:
#elif defined(PH_HAS_NEON)
    case PH_ISA_NEON:
#endif
    case PH_ISA_GENERIC:
        return true;
    default:
        return false;
    }
}

static void choose(void)
{
    const char *request = getenv("PINHOLE_SIMD");
    ph_isa requested = PH_ISAS;
    for (ph_isa isa = 0; isa < PH_ISAS; isa++) {
        if (is_available(isa))
            in_use = isa;
        if (request && strcmp(request, names[isa]) == 0)
            requested = isa;
    }
    if (is_available(requested))
        in_use = requested;
    else if (request && *request && strcmp(request, "auto") != 0)
        fprintf(stderr, "pinhole: PINHOLE_SIMD=%s %s; using %s\n", request,
                requested == PH_ISAS ? "is not auto, generic, sse2, avx2, avx512 or neon"
                                     : "is not available on this processor",
                names[in_use]);
}

ph_isa ph_isa_in_use(void)
{
    pthread_once(&chosen, choose);
    return in_use;
}

bool ph_isa_use(ph_isa isa)
{
    pthread_once(&chosen, choose);
    if (is_available(isa))
        in_use = isa;
    return in_use == isa;
}
