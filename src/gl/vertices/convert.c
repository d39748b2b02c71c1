#include "gl/vertices/convert.h"

#define FOUR(i) (i) / 255.0F, ((i) + 1) / 255.0F, ((i) + 2) / 255.0F, ((i) + 3) / 255.0F
#define SIXTEEN(i) FOUR(i), FOUR((i) + 4), FOUR((i) + 8), FOUR((i) + 12)
#define SIXTY_FOUR(i) SIXTEEN(i), SIXTEEN((i) + 16), SIXTEEN((i) + 32), SIXTEEN((i) + 48)

const float ph_unit_of_ubyte[256] = {SIXTY_FOUR(0), SIXTY_FOUR(64), SIXTY_FOUR(128),
                                     SIXTY_FOUR(192)};
