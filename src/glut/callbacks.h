/* The program's callbacks. Each comes in two forms: plain, and with user data as a last argument.
 */
#ifndef PH_GLUT_CALLBACKS_H
#define PH_GLUT_CALLBACKS_H

#include "binding/binding.h"

typedef enum {
    PH_TAKES_NOTHING,
    PH_TAKES_1_INT,
    PH_TAKES_2_INTS,
    PH_TAKES_3_INTS,
    PH_TAKES_4_INTS,
    PH_TAKES_KEY
} ph_glut_signature;

typedef struct {
    ph_proc function;
    ph_glut_signature signature;
    bool takes_data;
    void *data;
} ph_glut_callback;

typedef enum {
    PH_ON_DISPLAY,
    PH_ON_RESHAPE,
    PH_ON_POSITION,
    PH_ON_VISIBILITY,
    PH_ON_WINDOW_STATUS,
    PH_ON_INIT_CONTEXT,
    PH_ON_CLOSE,
    PH_ON_KEY,
    PH_ON_KEY_UP,
    PH_ON_SPECIAL,
    PH_ON_SPECIAL_UP,
    PH_ON_MOUSE,
    PH_ON_WHEEL,
    PH_ON_MOTION,
    PH_ON_PASSIVE_MOTION,
    PH_ON_ENTRY,
    PH_ON_NEVER, /* for devices that are absent */
    PH_GLUT_WINDOW_CALLBACKS
} ph_glut_slot;

#define PH_PLAIN_CALLBACK(function, signature)                                                     \
    ((ph_glut_callback){(ph_proc)(function), signature, false, NULL})
#define PH_DATA_CALLBACK(function, signature, data)                                                \
    ((ph_glut_callback){(ph_proc)(function), signature, true, data})

/* As many are passed as the callback takes. */
typedef struct {
    int values[4];
} ph_glut_arguments;
#define PH_ARGUMENTS(...) ((ph_glut_arguments){{__VA_ARGS__}})

/* Does nothing if there is no function. */
void ph_glut_call(ph_glut_callback callback, ph_glut_arguments arguments);
/* Makes the window current and calls it back. False if there is no such window or callback. */
bool ph_glut_notify(int window_id, ph_glut_slot slot, ph_glut_arguments arguments);

#endif
