/* The comparisons with the system's GLU that live outside peer_test.c. */
#ifndef GLU_PEER_TESTS_H
#define GLU_PEER_TESTS_H

void scaled_images_agree(void **state);
void mipmaps_agree(void **state);
void pictures_of_quadrics_agree(void **state);
void pictures_of_nurbs_agree(void **state);

#endif
