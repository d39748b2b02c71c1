/* Fails each allocation in turn. There is no context, so every allocation is GLU's own. */
#include "errors.h"
#include "polygons.h"
#include "splines.h"
#include "support/heap.h"

static void fail_each_allocation(GLenum (*job)(void))
{
    for (int victim = 0;; victim++) {
        const size_t before = heap_bytes_in_use();
        heap_fail_after(victim);
        const GLenum error = job();
        const bool failed = heap_stop_failing();
        assert_int_equal(error, failed ? GLU_OUT_OF_MEMORY : 0);
        assert_int_equal(heap_bytes_in_use(), before);
        if (!failed) {
            assert_true(victim > 0);
            return;
        }
    }
}

static void GLAPIENTRY reuse_first(const double *location, void **data, const float *weights,
                                   void **out)
{
    (void)location;
    (void)weights;
    *out = data[0];
}

static void GLAPIENTRY ignore_flag(GLboolean flag)
{
    (void)flag;
}

static GLenum tessellate_a_tangle(void)
{
    const polygon shape = random_polygon(&(random_source){4}, ON_GRID);
    GLUtesselator *tess = gluNewTess();
    if (!tess)
        return GLU_OUT_OF_MEMORY;
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr)note_error);
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)reuse_first);
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG, (_GLUfuncptr)ignore_flag);
    gluBeginPolygon(tess);
    for (int i = 0; i < shape.ends[shape.contours - 1]; i++)
        gluTessVertex(tess, shape.points[i], shape.points[i]);
    gluEndPolygon(tess);
    gluDeleteTess(tess);
    return take_error();
}

static GLenum trim_a_sheet(void)
{
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    if (!nurbs)
        return GLU_OUT_OF_MEMORY;
    gluNurbsCallback(nurbs, GLU_ERROR, (_GLUfuncptr)note_error);
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluBeginSurface(nurbs);
    send_sheet(nurbs, 1);
    trim_rectangle(nurbs, 0, 0, 1, 1);
    trim_circle(nurbs, 0.5F, 0.5F, -0.3F);
    gluEndSurface(nurbs);
    gluDeleteNurbsRenderer(nurbs);
    return take_error();
}

static GLenum scale_and_build_mipmaps(void)
{
    GLubyte in[100] = {0}, out[100];
    const GLint error = gluScaleImage(GL_RGBA, 5, 5, GL_UNSIGNED_BYTE, in, 3, 3, GL_BYTE, out);
    return error ? error
                 : gluBuild2DMipmapLevels(GL_TEXTURE_2D, 4, 4, 4, GL_RGBA, GL_BYTE, 0, 0, 2, in);
}

static void the_tessellator_reports_it_and_leaks_nothing(void **state)
{
    (void)state;
    fail_each_allocation(tessellate_a_tangle);
}

static void nurbs_report_it_and_leak_nothing(void **state)
{
    (void)state;
    fail_each_allocation(trim_a_sheet);
}

static void images_report_it_and_leak_nothing(void **state)
{
    (void)state;
    fail_each_allocation(scale_and_build_mipmaps);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tessellator_reports_it_and_leaks_nothing),
        cmocka_unit_test(nurbs_report_it_and_leak_nothing),
        cmocka_unit_test(images_report_it_and_leak_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
