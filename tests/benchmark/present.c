/* Usage: present cleared|unchanged --seconds S
 * Times swaps of a 1280x720 window on whichever GLUT this is linked with. */
#include <GL/glut.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WARM_UP_FRAMES = 5, LEAST_FRAMES = 50 };

static bool clears;
static double seconds;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void display(void)
{
    static int frame = -WARM_UP_FRAMES;
    static double start;
    if (frame == 0)
        start = now();
    if (clears || frame < 0) {
        glClearColor(0.2F, (float)(frame & 63) / 63, 0.5F, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
    glutSwapBuffers();
    glutPostRedisplay();
    if (++frame >= LEAST_FRAMES && now() - start >= seconds) {
        glFinish();
        const double ms = 1000 * (now() - start) / frame;
        printf("renderer %s\nms %g\n", (const char *)glGetString(GL_RENDERER), ms);
        exit(EXIT_SUCCESS);
    }
}

int main(int argc, char **argv)
{
    if (argc != 4) {
        fprintf(stderr, "Usage: %s cleared|unchanged --seconds S\n", argv[0]);
        return EXIT_FAILURE;
    }
    clears = strcmp(argv[1], "cleared") == 0;
    seconds = strtod(argv[3], NULL);
    setenv("PINHOLE_WINDOW", "x11", 1);
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(1280, 720);
    glutCreateWindow("present");
    glutDisplayFunc(display);
    glutMainLoop();
    return EXIT_FAILURE;
}
