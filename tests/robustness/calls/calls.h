/* Turns any bytes into calls to GL, GLU, GLUT's shapes and inspect.h. Pointers are valid; nothing
 * else need be.
 *
 *   input.c       bytes to values, ordinary or wild
 *   pointers.c    memory of exactly the size that a call may touch
 *   recipes.c     runs of calls that chance alone would rarely make
 *   inspection.c  calls of inspect.h
 *   session.c     contexts, and the loop over the input
 * write_commands.py writes a function for each command, from the table arguments.txt. */
#ifndef ROBUSTNESS_CALLS_H
#define ROBUSTNESS_CALLS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "platform/compiler.h"

/* session.c */

/* An input starts with these bytes. The second is threads less one, the third is a flag. */
enum { AT_INSTRUCTION_SET, AT_THREADS, AT_FAILS_ALLOCATIONS, HEADER_SIZE };

typedef struct {
    uint64_t digest; /* of the last pictures */
    bool drew;       /* a picture has more than one colour */
} session_result;

/* Aborts if memory leaks, or if a call takes longer than any should. */
session_result run_session(const uint8_t *data, size_t size);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The generated file */

typedef struct {
    const char *name;
    void (*call)(void);
    unsigned successes; /* calls that set no GL error */
} command;

typedef struct {
    const GLenum *values;
    size_t count;
} enum_group;

extern command commands[]; /* in the order of strcmp */
extern const size_t command_count;
/* Commands that differ only in the types of their arguments: the first, and how many. */
extern const uint16_t families[][2];
extern const size_t family_count;
extern const enum_group every_enum;
/* The enums that a parameter may be set to, if it takes enums. */
enum_group settings_of(GLenum name);
/* How many values a parameter or a state variable has. */
int value_count(GLenum name);

void run_command(command *chosen);

/* input.c. An input that has run out gives zeros. */

void input_start(const uint8_t *data, size_t size);
bool input_is_left(void);
/* Between these, which nest, values come from a generator that the input only seeds. */
void begin_bulk(void);
void end_bulk(void);

unsigned take_below(size_t bound);
bool take_one_in(unsigned odds);
bool take_wild(void);
uint32_t take_bits(void);
double take_real(void);
float take_float(void);
GLint take_int(void);
/* Ordinarily from `least` to `greatest`; else any int. */
GLint take_between(int least, int greatest);
/* The same but never large, for what the caller would have to fill an array with. */
GLint take_count(int least, int greatest);
GLint take_size(void);
GLuint take_name(void);
GLenum take_enum(enum_group group);
GLbitfield take_mask(enum_group group);
double take_setting(GLenum name);
#define ONE_OF(...)                                                                                \
    take_enum((enum_group){(const GLenum[]){__VA_ARGS__}, PH_COUNT(((GLenum[]){__VA_ARGS__}))})

/* pointers.c. What is lent is filled with values, and is freed after the call. */

typedef enum { READ, WRITTEN } direction;

void *lend(direction way, GLenum type, double count);
void *lend_image(direction way, GLenum format, GLenum type, int width, int height);
void *lend_volume(direction way, GLenum format, GLenum type, int width, int height, int depth);
void *lend_texture(GLenum target, GLint level, GLenum format, GLenum type);
void *lend_settings(GLenum type, GLenum name);
void *lend_matrix(GLenum type);
void *lend_points(GLenum type, GLenum target, double last);
void *lend_pixel_map(GLenum type, GLenum map);
GLuint *lend_names(int count);
GLfloat *lend_knots(int count);
void take_back_loans(void);

/* These last until the session ends. */
void *give(direction way, GLenum type, double count);
const void *give_array(GLenum type);
void take_back_gifts(void);

/* These keep a draw inside the arrays that are the program's memory, though not inside buffers. */
GLint take_element(void);
GLsizei take_length(GLint first);
GLsizei take_index_count(GLenum type);
const void *lend_indices(GLenum type, GLsizei count);
GLint *lend_firsts(GLsizei draws);
/* `firsts` is NULL for indices. */
GLsizei *lend_counts(GLsizei draws, const GLint *firsts, GLenum type);
const void **lend_index_lists(GLsizei draws, const GLsizei *counts, GLenum type);

/* recipes.c */

void follow_recipe(void);
/* GLU's objects, made when first asked for. NULL when out of memory. */
GLUquadric *the_quadric(void);
GLUtesselator *the_tessellator(void);
GLUnurbs *the_nurbs(void);
void delete_glu_objects(void);
_GLUfuncptr take_callback(GLenum which);

/* inspection.c */

void inspect(void);
extern unsigned overviews_saved;

#endif
