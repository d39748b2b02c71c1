/* Three blocks in a row, numbered from the left, before a wall. Plain OpenGL, with no window. */
#ifndef SCENE_H
#define SCENE_H

enum { BLOCKS = 3, NO_BLOCK = -1 };

void scene_draw(int selected);
/* The block at this pixel, counted from the top left, or NO_BLOCK. */
int scene_pick(int x, int y);

#endif
