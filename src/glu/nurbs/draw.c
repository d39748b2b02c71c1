/* Walks the grid a patch at a time. Polygons run counter-clockwise in (u, v). */
#include <stdlib.h>

#include "glu/nurbs/nurbs.h"

typedef struct {
    ph_glu_grid grid;
    ph_glu_remains remains; /* Without `halves` if the shape is not trimmed. */
    int next_piece;
    ph_glu_sink sink;
} walk;

static void send_grid_point(const walk *w, int i, int j)
{
    ph_glu_sink_point(&w->sink, w->grid.axes[0].lines.items[i], w->grid.axes[1].lines.items[j]);
}

/* Follows one axis along the patch's first (0) or last (1) edge. */
static void draw_edge(const walk *w, int axis, int which)
{
    const ph_glu_span *along = w->sink.spans[axis], *across = w->sink.spans[!axis];
    int at[2];
    at[!axis] = across->first_line + which * across->steps;
    ph_glu_sink_begin(&w->sink, GL_LINE_STRIP);
    for (at[axis] = along->first_line; at[axis] <= along->first_line + along->steps; at[axis]++)
        send_grid_point(w, at[0], at[1]);
    ph_glu_sink_end(&w->sink);
}

static bool is_whole(const walk *w, int i, int j)
{
    return !w->remains.halves || w->remains.halves[j * (w->grid.axes[0].lines.count - 1) + i] == 2;
}

static void draw_whole_cells(const walk *w)
{
    const ph_glu_span *u = w->sink.spans[0], *v = w->sink.spans[1];
    const bool wire = w->sink.settings->display_mode == GLU_OUTLINE_POLYGON;
    const int end = u->first_line + u->steps;
    for (int j = v->first_line; j < v->first_line + v->steps; j++) {
        for (int i = u->first_line; i < end; i++) {
            if (!is_whole(w, i, j))
                continue;
            ph_glu_sink_begin(&w->sink, wire ? GL_TRIANGLE_STRIP : GL_QUAD_STRIP);
            for (;; i++) {
                send_grid_point(w, i, j + 1);
                send_grid_point(w, i, j);
                if (i == end || !is_whole(w, i, j))
                    break;
            }
            ph_glu_sink_end(&w->sink);
        }
    }
}

static void draw_pieces(const walk *w, int first, int end, int corners)
{
    if (first == end)
        return;
    ph_glu_sink_begin(&w->sink, corners == 2 ? GL_LINES : GL_TRIANGLES);
    for (int i = first; i < end; i++) {
        const ph_glu_piece *piece = &w->remains.pieces.items[i];
        for (int k = 0; k < corners; k++)
            ph_glu_sink_point(&w->sink, piece->corners[k][0], piece->corners[k][1]);
    }
    ph_glu_sink_end(&w->sink);
}

static void draw_patch(walk *w, int patch)
{
    const int first_piece = w->next_piece, columns = w->grid.axes[0].spans.count;
    while (w->next_piece < w->remains.pieces.count &&
           w->remains.pieces.items[w->next_piece].patch == patch)
        w->next_piece++;
    if (!ph_glu_sink_load(&w->sink, &w->grid.axes[0].spans.items[patch % columns],
                          &w->grid.axes[1].spans.items[patch / columns]))
        return;

    if (!w->sink.shape->is_surface) {
        draw_edge(w, 0, 0);
    } else if (w->sink.settings->display_mode != GLU_OUTLINE_PATCH) {
        draw_whole_cells(w);
        draw_pieces(w, first_piece, w->next_piece, 3);
    } else if (w->remains.halves) {
        draw_pieces(w, first_piece, w->next_piece, 2);
    } else {
        for (int edge = 0; edge < 4; edge++)
            draw_edge(w, edge % 2, edge / 2);
    }
}

GLenum ph_glu_draw_shape(const ph_glu_nurbs_settings *settings, const ph_glu_shape *shape)
{
    /* The patches are too large for a small thread's stack, and need no clearing. */
    walk *w = malloc(sizeof *w);
    if (!w)
        return GLU_OUT_OF_MEMORY;
    w->grid = (ph_glu_grid){0};
    w->remains = (ph_glu_remains){0};
    w->next_piece = 0;
    w->sink.settings = settings;
    w->sink.shape = shape;

    GLenum error = ph_glu_grid_build(&w->grid, settings, shape, w->sink.patches);
    if (!error && shape->trims.count > 0)
        error = ph_glu_trim(&w->remains, shape, &w->grid,
                            settings->display_mode == GLU_OUTLINE_PATCH, w->sink.patches);
    if (!error) {
        ph_glu_sink_open(&w->sink);
        for (int i = 0; i < w->grid.axes[0].spans.count * w->grid.axes[1].spans.count; i++)
            draw_patch(w, i);
        ph_glu_sink_close(&w->sink);
        error = w->remains.tangled ? GLU_NURBS_ERROR28 : 0;
    }
    for (int axis = 0; axis < 2; axis++) {
        free(w->grid.axes[axis].spans.items);
        free(w->grid.axes[axis].lines.items);
    }
    free(w->remains.halves);
    free(w->remains.pieces.items);
    free(w);
    return error;
}
