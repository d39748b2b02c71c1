/* Usage: random_scenes COUNT CROWD. Hashes the scenes with seeds from 0 to COUNT - 1. */
#include <GL/osmesa.h>
#include <stdlib.h>

#include "buffers.h"
#include "raster/random_scene/scene.h"

int main(int argc, char **argv)
{
    static GLuint pixels[WIDTH * HEIGHT];
    if (argc != 3)
        return EXIT_FAILURE;
    for (int seed = 0; seed < atoi(argv[1]); seed++) {
        OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, NULL);
        if (!context || !OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDTH, HEIGHT))
            return EXIT_FAILURE;
        draw_random_scene(&(scene_recipe){seed, WIDTH, HEIGHT, false, atoi(argv[2])}, NULL);
        char label[32];
        snprintf(label, sizeof label, "seed-%d", seed);
        print_hash(label, hash_buffers(0));
        OSMesaDestroyContext(context);
    }
    return EXIT_SUCCESS;
}
