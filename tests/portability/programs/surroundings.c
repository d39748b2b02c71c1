/* Linked into each program. Before main, it sets up what the words in $SURROUNDINGS ask for; at
 * exit, it checks that the library has left that as it was.
 *
 *   traps       on invalid operations, division by zero and overflow
 *   all-traps   on every exception, so that no result may even be rounded
 *   upward, downward, to-zero
 *   flush       denormals count as zero, as after linking with -ffast-math
 *   comma       the environment's locale, which must have a decimal comma */
#include <fenv.h>
#include <locale.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined(__SSE2_MATH__)
#include <xmmintrin.h>

/* The bits to flip in the default mode. */
enum { TRAPS = 0x0680, ALL_TRAPS = 0x1F80, FLUSH = 0x8040 };

static uint64_t get_control(void)
{
    return _mm_getcsr() & ~0x3FU;
}

static void set_control(uint64_t bits)
{
    _mm_setcsr((unsigned)bits);
}
#elif defined(__aarch64__)
/* Most processors of this kind ignore the bits for traps. */
enum { TRAPS = 0x0700, ALL_TRAPS = 0x9F00, FLUSH = 0x1000000 };

static uint64_t get_control(void)
{
    uint64_t bits;
    __asm__ volatile("mrs %0, fpcr" : "=r"(bits));
    return bits;
}

static void set_control(uint64_t bits)
{
    __asm__ volatile("msr fpcr, %0" : : "r"(bits));
}
#else
/* Only the rounding mode can be set portably. */
enum { TRAPS, ALL_TRAPS = 0, FLUSH = 0 };

static uint64_t get_control(void)
{
    return (uint64_t)fegetround();
}

static void set_control(uint64_t bits)
{
    fesetround((int)bits);
}
#endif

static uint64_t chosen;

static void require(bool condition, const char *complaint)
{
    if (condition)
        return;
    fprintf(stderr, "surroundings: %s\n", complaint);
    _Exit(EXIT_FAILURE);
}

static void check_control(void)
{
    require(get_control() == chosen, "the floating-point mode has changed");
}

static void apply(const char *word)
{
    static const struct {
        const char *word;
        int rounding;
        uint64_t flipped;
    } modes[] = {
        {"traps", 0, TRAPS},      {"all-traps", 0, ALL_TRAPS},  {"flush", 0, FLUSH},
        {"upward", FE_UPWARD, 0}, {"downward", FE_DOWNWARD, 0}, {"to-zero", FE_TOWARDZERO, 0},
    };
    for (size_t i = 0; i < sizeof modes / sizeof modes[0]; i++) {
        if (strcmp(word, modes[i].word) != 0)
            continue;
        if (modes[i].rounding)
            fesetround(modes[i].rounding);
        set_control(get_control() ^ modes[i].flipped);
        return;
    }
    require(strcmp(word, "comma") == 0, "unknown word");
    require(setlocale(LC_ALL, "") && *localeconv()->decimal_point == ',', "no decimal comma");
}

__attribute__((constructor)) static void set_up(void)
{
    const char *words = getenv("SURROUNDINGS");
    char word[16];
    for (int length; words && sscanf(words, "%15s%n", word, &length) == 1; words += length)
        apply(word);
    chosen = get_control();
    atexit(check_control);
}
