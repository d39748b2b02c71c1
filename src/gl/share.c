#include "gl/share.h"

#include <stdlib.h>

static void destroy_group(ph_shared *shared)
{
    ph_share_group *group = (ph_share_group *)shared;
    ph_names_clear(&group->lists);
    ph_names_clear(&group->textures);
    ph_names_clear(&group->buffers);
    ph_mutex_destroy(&group->lock);
    free(group);
}

ph_share_group *ph_share_group_create(void)
{
    ph_share_group *group = calloc(1, sizeof *group);
    if (!group)
        return NULL;
    ph_shared_init(&group->shared, destroy_group);
    ph_mutex_init(&group->lock);
    return group;
}

ph_shared *ph_share_find(ph_share_group *group, const ph_names *names, GLuint name)
{
    ph_lock(&group->lock);
    ph_shared *object = ph_names_find(names, name);
    if (object)
        ph_retain(object);
    ph_unlock(&group->lock);
    return object;
}
