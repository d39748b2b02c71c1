/* GLU 1.3, section 4.2: between object and window coordinates. */
#include "glu/api.h"
#include "math/matrix.h"

PH_GLU(GLint)
gluProject(GLdouble x, GLdouble y, GLdouble z, const GLdouble *modelview,
           const GLdouble *projection, const GLint *viewport, GLdouble *window_x,
           GLdouble *window_y, GLdouble *window_z)
{
    PH_DEFAULT_FLOAT_MODE;
    double point[4] = {x, y, z, 1};
    ph_matrix_apply(point, modelview, point);
    ph_matrix_apply(point, projection, point);
    if (point[3] == 0)
        return GL_FALSE;
    *window_x = (point[0] / point[3] + 1) / 2 * viewport[2] + viewport[0];
    *window_y = (point[1] / point[3] + 1) / 2 * viewport[3] + viewport[1];
    *window_z = (point[2] / point[3] + 1) / 2;
    return GL_TRUE;
}

/* Takes (window x, window y, depth from 0 to 1, clip w) to object coordinates, in place. */
static bool unproject(double point[4], const double *modelview, const double *projection,
                      const GLint *viewport)
{
    double inverse[16];
    ph_matrix_multiply(inverse, projection, modelview);
    if (!ph_matrix_invert(inverse, inverse))
        return false;
    point[0] = (point[0] - viewport[0]) / viewport[2] * 2 - 1;
    point[1] = (point[1] - viewport[1]) / viewport[3] * 2 - 1;
    point[2] = point[2] * 2 - 1;
    ph_matrix_apply(point, inverse, point);
    return point[3] != 0;
}

PH_GLU(GLint)
gluUnProject(GLdouble window_x, GLdouble window_y, GLdouble window_z, const GLdouble *modelview,
             const GLdouble *projection, const GLint *viewport, GLdouble *x, GLdouble *y,
             GLdouble *z)
{
    PH_DEFAULT_FLOAT_MODE;
    double point[4] = {window_x, window_y, window_z, 1};
    if (!unproject(point, modelview, projection, viewport))
        return GL_FALSE;
    *x = point[0] / point[3];
    *y = point[1] / point[3];
    *z = point[2] / point[3];
    return GL_TRUE;
}

PH_GLU(GLint)
gluUnProject4(GLdouble window_x, GLdouble window_y, GLdouble window_z, GLdouble clip_w,
              const GLdouble *modelview, const GLdouble *projection, const GLint *viewport,
              GLdouble z_near, GLdouble z_far, GLdouble *x, GLdouble *y, GLdouble *z, GLdouble *w)
{
    PH_DEFAULT_FLOAT_MODE;
    double point[4] = {window_x, window_y, (window_z - z_near) / (z_far - z_near), clip_w};
    if (!unproject(point, modelview, projection, viewport))
        return GL_FALSE;
    *x = point[0];
    *y = point[1];
    *z = point[2];
    *w = point[3];
    return GL_TRUE;
}
