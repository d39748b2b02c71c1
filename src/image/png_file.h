/* A file that takes the place of an earlier one only when it is complete. */
#ifndef PH_IMAGE_PNG_FILE_H
#define PH_IMAGE_PNG_FILE_H

#include <stdio.h>

typedef struct {
    FILE *stream;
    char *target;
    char *draft; /* NULL for a device or a pipe, which is written directly */
    int failure; /* the first errno, or 0; after one, calls do nothing */
} ph_new_file;

/* Close or discard the file even if this fails. */
void ph_new_file_open(ph_new_file *file, const char *path);
void ph_new_file_write(ph_new_file *file, const void *bytes, size_t size);
void ph_new_file_seek(ph_new_file *file, long offset, int origin);
/* Puts the file in place unless something failed, and returns `failure`. */
int ph_new_file_close(ph_new_file *file);
void ph_new_file_discard(ph_new_file *file);

#endif
