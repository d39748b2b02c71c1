#include "glut/clock.h"
#include "glut/toolkit.h"
#include "inspect/inspect.h"

#define CALL(parameters, parameters_with_data, ...)                                                \
    (callback.takes_data                                                                           \
         ? ((void(*) parameters_with_data)callback.function)(__VA_ARGS__, callback.data)           \
         : ((void(*) parameters)callback.function)(__VA_ARGS__))

void ph_glut_call(ph_glut_callback callback, ph_glut_arguments arguments)
{
    if (!callback.function)
        return;
    ph_glut.stint++;
    const int *v = arguments.values;
    switch (callback.signature) {
    case PH_TAKES_NOTHING:
        callback.takes_data ? ((void (*)(void *))callback.function)(callback.data)
                            : callback.function();
        break;
    case PH_TAKES_1_INT:
        CALL((int), (int, void *), v[0]);
        break;
    case PH_TAKES_2_INTS:
        CALL((int, int), (int, int, void *), v[0], v[1]);
        break;
    case PH_TAKES_3_INTS:
        CALL((int, int, int), (int, int, int, void *), v[0], v[1], v[2]);
        break;
    case PH_TAKES_4_INTS:
        CALL((int, int, int, int), (int, int, int, int, void *), v[0], v[1], v[2], v[3]);
        break;
    case PH_TAKES_KEY:
        CALL((unsigned char, int, int), (unsigned char, int, int, void *), (unsigned char)v[0],
             v[1], v[2]);
        break;
    }
}

bool ph_glut_notify(int window_id, ph_glut_slot slot, ph_glut_arguments arguments)
{
    ph_glut_window *window = ph_glut_find_window(window_id);
    if (!window || !window->callbacks[slot].function)
        return false;
    ph_glut_make_current(window);
    if (slot == PH_ON_DISPLAY)
        ph_inspect_before_display(window->context, window->callbacks[slot].function);
    ph_glut_call(window->callbacks[slot], arguments);
    if (slot == PH_ON_DISPLAY && (window = ph_glut_find_window(window_id)))
        ph_inspect_after_display(window->context, ph_glut.idle.function || window->redisplay ||
                                                      ph_glut_ms_to_next_timer() >= 0);
    return true;
}

static void set_callback(const char *call, ph_glut_slot slot, ph_glut_callback callback)
{
    ph_glut_window *window = ph_glut_need_window(call);
    if (!window)
        return;
    /* Each of these two replaces the other. */
    if (slot == PH_ON_VISIBILITY || slot == PH_ON_WINDOW_STATUS) {
        window->callbacks[PH_ON_VISIBILITY].function = NULL;
        window->callbacks[PH_ON_WINDOW_STATUS].function = NULL;
    }
    window->callbacks[slot] = callback;
}

/* Defines glutNameFunc and glutNameFuncUcall.
 * NOLINTBEGIN(bugprone-macro-parentheses): the arguments are parameter lists. */
#define SETTERS(Name, slot, signature, parameters, parameters_with_data)                           \
    PH_GLUT_API(void) glut##Name##Func(void(*callback) parameters)                                 \
    {                                                                                              \
        set_callback(__func__, slot, PH_PLAIN_CALLBACK(callback, signature));                      \
    }                                                                                              \
    PH_GLUT_API(void) glut##Name##FuncUcall(void(*callback) parameters_with_data, void *data)      \
    {                                                                                              \
        set_callback(__func__, slot, PH_DATA_CALLBACK(callback, signature, data));                 \
    }
/* NOLINTEND(bugprone-macro-parentheses) */
#define TAKING_NOTHING(Name, slot) SETTERS(Name, slot, PH_TAKES_NOTHING, (void), (void *))
#define TAKING(Name, slot, signature, ...)                                                         \
    SETTERS(Name, slot, signature, (__VA_ARGS__), (__VA_ARGS__, void *))

TAKING_NOTHING(Display, PH_ON_DISPLAY)
TAKING_NOTHING(InitContext, PH_ON_INIT_CONTEXT)
TAKING_NOTHING(Close, PH_ON_CLOSE)
TAKING_NOTHING(WMClose, PH_ON_CLOSE)
TAKING(Reshape, PH_ON_RESHAPE, PH_TAKES_2_INTS, int, int)
TAKING(Position, PH_ON_POSITION, PH_TAKES_2_INTS, int, int)
TAKING(Visibility, PH_ON_VISIBILITY, PH_TAKES_1_INT, int)
TAKING(WindowStatus, PH_ON_WINDOW_STATUS, PH_TAKES_1_INT, int)
TAKING(Keyboard, PH_ON_KEY, PH_TAKES_KEY, unsigned char, int, int)
TAKING(KeyboardUp, PH_ON_KEY_UP, PH_TAKES_KEY, unsigned char, int, int)
TAKING(Special, PH_ON_SPECIAL, PH_TAKES_3_INTS, int, int, int)
TAKING(SpecialUp, PH_ON_SPECIAL_UP, PH_TAKES_3_INTS, int, int, int)
TAKING(Mouse, PH_ON_MOUSE, PH_TAKES_4_INTS, int, int, int, int)
TAKING(MouseWheel, PH_ON_WHEEL, PH_TAKES_4_INTS, int, int, int, int)
TAKING(Motion, PH_ON_MOTION, PH_TAKES_2_INTS, int, int)
TAKING(PassiveMotion, PH_ON_PASSIVE_MOTION, PH_TAKES_2_INTS, int, int)
TAKING(Entry, PH_ON_ENTRY, PH_TAKES_1_INT, int)

#define NEVER_CALLED(Name, ...) TAKING(Name, PH_ON_NEVER, PH_TAKES_NOTHING, __VA_ARGS__)

TAKING_NOTHING(OverlayDisplay, PH_ON_NEVER)
NEVER_CALLED(AppStatus, int)
NEVER_CALLED(SpaceballMotion, int, int, int)
NEVER_CALLED(SpaceballRotate, int, int, int)
NEVER_CALLED(SpaceballButton, int, int)
NEVER_CALLED(ButtonBox, int, int)
NEVER_CALLED(Dials, int, int)
NEVER_CALLED(TabletMotion, int, int)
NEVER_CALLED(TabletButton, int, int, int, int)
NEVER_CALLED(MultiEntry, int, int)
NEVER_CALLED(MultiButton, int, int, int, int, int)
NEVER_CALLED(MultiMotion, int, int, int)
NEVER_CALLED(MultiPassive, int, int, int)

PH_GLUT_API(void) glutIdleFunc(void (*callback)(void))
{
    ph_glut.idle = PH_PLAIN_CALLBACK(callback, PH_TAKES_NOTHING);
}

PH_GLUT_API(void) glutIdleFuncUcall(void (*callback)(void *), void *data)
{
    ph_glut.idle = PH_DATA_CALLBACK(callback, PH_TAKES_NOTHING, data);
}

PH_GLUT_API(void) glutMenuStateFunc(void (*callback)(int))
{
    ph_glut.menu_state = PH_PLAIN_CALLBACK(callback, PH_TAKES_1_INT);
}

PH_GLUT_API(void) glutMenuStatusFunc(void (*callback)(int, int, int))
{
    ph_glut.menu_status = PH_PLAIN_CALLBACK(callback, PH_TAKES_3_INTS);
}

PH_GLUT_API(void) glutMenuStatusFuncUcall(void (*callback)(int, int, int, void *), void *data)
{
    ph_glut.menu_status = PH_DATA_CALLBACK(callback, PH_TAKES_3_INTS, data);
}
