/* Click a snowman, and selection mode tells which one it was.
 * With --parts, a second name on the stack tells its head from its body. Escape quits. */
#include <GL/glut.h>
#include <stdio.h>
#include <string.h>

enum { BODY = 1, HEAD };
enum { ESCAPE = 27, PICK_SIZE = 5, BUFFER_SIZE = 256 };

/* A hit record is these words, then the names from the bottom of the stack. */
enum { NAME_COUNT, LEAST_DEPTH, GREATEST_DEPTH, NAMES };

static GLuint snowman;
static int naming_parts;

static void draw_ball(GLfloat x, GLfloat y, GLfloat z, GLdouble radius, GLint slices)
{
    glPushMatrix();
    glTranslatef(x, y, z);
    glutSolidSphere(radius, slices, slices);
    glPopMatrix();
}

static void draw_snowman(void)
{
    glColor3f(1, 1, 1);
    if (naming_parts)
        glPushName(BODY);
    draw_ball(0, 0.75F, 0, 0.75, 20);

    if (naming_parts)
        glLoadName(HEAD);
    glPushMatrix();
    glTranslatef(0, 1.75F, 0);
    draw_ball(0, 0, 0, 0.25, 20);
    glColor3f(0, 0, 0);
    draw_ball(-0.08F, 0.1F, 0.2F, 0.04, 10);
    draw_ball(0.08F, 0.1F, 0.2F, 0.04, 10);
    glColor3f(1, 0.5F, 0.1F);
    glutSolidCone(0.08, 0.5, 10, 2);
    glPopMatrix();
    if (naming_parts)
        glPopName();
}

/* The ground has no name, so a hit on it gives a record with none. */
static void draw_scene(void)
{
    glLoadIdentity();
    gluLookAt(1.5, 3.75, 3, 1.5, 1.75, 0, 0, 1, 0);

    glColor3f(0.55F, 0.65F, 0.8F);
    glNormal3f(0, 1, 0);
    glBegin(GL_QUADS);
    glVertex3f(-100, 0, -100);
    glVertex3f(-100, 0, 100);
    glVertex3f(100, 0, 100);
    glVertex3f(100, 0, -100);
    glEnd();

    for (int i = 0; i < 2; i++) {
        for (int j = 0; j < 2; j++) {
            glPushMatrix();
            glPushName(2 * i + j);
            glTranslated(3 * i, 0, -3 * j);
            glCallList(snowman);
            glPopName();
            glPopMatrix();
        }
    }
}

static void apply_lens(const GLint viewport[4])
{
    gluPerspective(45, (GLdouble)viewport[2] / viewport[3], 0.1, 1000);
}

/* Depths span the whole unsigned range: compared as ints, they would be in the wrong order. */
static const GLuint *nearest_named_hit(const GLuint *record, GLint count)
{
    const GLuint *nearest = NULL;
    for (; count > 0; count--, record += NAMES + record[NAME_COUNT])
        if (record[NAME_COUNT] > 0 && (!nearest || record[LEAST_DEPTH] < nearest[LEAST_DEPTH]))
            nearest = record;
    return nearest;
}

static void report(const GLuint *hit)
{
    if (!hit)
        printf("You didn't click a snowman!\n");
    else if (hit[NAME_COUNT] == 1)
        printf("You picked snowman %u\n", hit[NAMES]);
    else
        printf("You picked snowman %u (%s)\n", hit[NAMES],
               hit[NAMES + 1] == HEAD ? "head" : "body");
    fflush(stdout);
}

/* Draws the scene again through a lens that sees only the pixels around the pointer. */
static void pick(int x, int y)
{
    GLuint records[BUFFER_SIZE];
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    glSelectBuffer(BUFFER_SIZE, records);
    glRenderMode(GL_SELECT);
    glInitNames();

    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    gluPickMatrix(x, viewport[3] - y, PICK_SIZE, PICK_SIZE, viewport);
    apply_lens(viewport);
    glMatrixMode(GL_MODELVIEW);
    draw_scene();
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);

    report(nearest_named_hit(records, glRenderMode(GL_RENDER)));
}

static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_scene();
    glutSwapBuffers();
}

static void reshape(int width, int height)
{
    const GLint viewport[4] = {0, 0, width, height > 0 ? height : 1};
    glViewport(0, 0, viewport[2], viewport[3]);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    apply_lens(viewport);
    glMatrixMode(GL_MODELVIEW);
}

static void mouse(int button, int state, int x, int y)
{
    if (button == GLUT_LEFT_BUTTON && state == GLUT_DOWN)
        pick(x, y);
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x;
    (void)y;
    if (key == ESCAPE)
        exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
    static const GLfloat toward_light[] = {-0.4F, 0.6F, 1, 0};
    static const GLfloat ambient[] = {0.3F, 0.3F, 0.35F, 1};

    glutInit(&argc, argv);
    naming_parts = argc == 2 && strcmp(argv[1], "--parts") == 0;
    if (argc > 1 && !naming_parts) {
        fprintf(stderr, "Usage: %s [--parts]\n", argv[0]);
        return EXIT_FAILURE;
    }
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(350, 200);
    glutCreateWindow("picking");

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glLightfv(GL_LIGHT0, GL_POSITION, toward_light);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, ambient);

    snowman = glGenLists(1);
    glNewList(snowman, GL_COMPILE);
    draw_snowman();
    glEndList();

    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMouseFunc(mouse);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return EXIT_SUCCESS;
}
