/* A field of snowmen, which one scene draws and another picks from. */
#ifndef BENCHMARK_SNOWMEN_H
#define BENCHMARK_SNOWMEN_H

void set_up_snowmen(void);
void draw_snowmen(int frame);

#endif
