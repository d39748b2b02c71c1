/* GLU 1.3, section 4.1: matrices for cameras and picking. */
#include "gl/observer.h"
#include "glu/api.h"
#include "glu/vector.h"
#include "math/elementary.h"
#include "math/matrix.h"

PH_GLU(void) gluOrtho2D(GLdouble left, GLdouble right, GLdouble bottom, GLdouble top)
{
    PH_UTILITY("gluOrtho2D", "dddd", left, right, bottom, top);
    glOrtho(left, right, bottom, top, -1, 1);
}

/* Not glFrustum, which refuses a near plane of zero: programs pass one and expect a picture. */
PH_GLU(void) gluPerspective(GLdouble fovy, GLdouble aspect, GLdouble z_near, GLdouble z_far)
{
    PH_DEFAULT_FLOAT_MODE;
    PH_UTILITY("gluPerspective", "dddd", fovy, aspect, z_near, z_far);
    double sine, cosine;
    ph_sincos_degrees(fovy / 2, &sine, &cosine);
    const double depth = z_far - z_near;
    if (depth == 0 || sine == 0 || aspect == 0)
        return;
    const double lens[16] = {
        [0] = cosine / sine / aspect,       [5] = cosine / sine,
        [10] = -(z_far + z_near) / depth,   [11] = -1,
        [14] = -2 * z_near * z_far / depth,
    };
    glMultMatrixd(lens);
}

PH_GLU(void)
gluLookAt(GLdouble eye_x, GLdouble eye_y, GLdouble eye_z, GLdouble target_x, GLdouble target_y,
          GLdouble target_z, GLdouble up_x, GLdouble up_y, GLdouble up_z)
{
    PH_DEFAULT_FLOAT_MODE;
    PH_UTILITY("gluLookAt", "ddddddddd", eye_x, eye_y, eye_z, target_x, target_y, target_z, up_x,
               up_y, up_z);
    double back[3] = {eye_x - target_x, eye_y - target_y, eye_z - target_z}, right[3], up[3];
    ph_glu_normalize(back);
    ph_glu_cross(right, (const double[3]){up_x, up_y, up_z}, back);
    ph_glu_normalize(right);
    ph_glu_cross(up, back, right);

    double view[16] = {[15] = 1};
    for (int i = 0; i < 3; i++) {
        view[4 * i] = right[i];
        view[4 * i + 1] = up[i];
        view[4 * i + 2] = back[i];
    }
    ph_matrix_translate(view, -eye_x, -eye_y, -eye_z);
    glMultMatrixd(view);
}

PH_GLU(void)
/* NOLINTNEXTLINE(readability-non-const-parameter): the standard's signature. */
gluPickMatrix(GLdouble x, GLdouble y, GLdouble width, GLdouble height, GLint *viewport)
{
    PH_DEFAULT_FLOAT_MODE;
    PH_UTILITY("gluPickMatrix", "dddd", x, y, width, height);
    if (width <= 0 || height <= 0)
        return;
    const double region[16] = {
        [0] = viewport[2] / width,
        [5] = viewport[3] / height,
        [10] = 1,
        [12] = (viewport[2] - 2 * (x - viewport[0])) / width,
        [13] = (viewport[3] - 2 * (y - viewport[1])) / height,
        [15] = 1,
    };
    glMultMatrixd(region);
}
