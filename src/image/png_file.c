#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): for realpath */
#include "image/png_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef _WIN32
#include <windows.h>

static const char separators[] = "/\\:";

static char *follow_links(const char *path)
{
    return strdup(path);
}

static bool replace(const char *draft, const char *target)
{
    errno = EACCES;
    return MoveFileExA(draft, target, MOVEFILE_REPLACE_EXISTING);
}
#else
#define O_BINARY 0

static const char separators[] = "/";

static char *follow_links(const char *path)
{
    return realpath(path, NULL);
}

static bool replace(const char *draft, const char *target)
{
    return rename(draft, target) == 0;
}
#endif

static bool check(ph_new_file *file, bool succeeded)
{
    if (!succeeded && !file->failure)
        file->failure = errno ? errno : EIO;
    return succeeded;
}

/* The draft lies in the target's folder, since a rename cannot leave its file system. */
static void open_draft(ph_new_file *file)
{
    enum { NAME_SIZE = 48, ATTEMPTS = 100 };
    static atomic_uint serial;
    size_t folder_length = strlen(file->target);
    while (folder_length > 0 && !strchr(separators, file->target[folder_length - 1]))
        folder_length--;
    char *draft = malloc(folder_length + NAME_SIZE);
    if (!draft) {
        file->failure = ENOMEM;
        return;
    }
    memcpy(draft, file->target, folder_length);

    int descriptor, attempt = 0;
    do {
        snprintf(draft + folder_length, NAME_SIZE, ".pinhole-%ld-%u.tmp", (long)getpid(),
                 atomic_fetch_add(&serial, 1));
        descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_BINARY, 0666);
    } while (descriptor < 0 && errno == EEXIST && ++attempt < ATTEMPTS);
    if (!check(file, descriptor >= 0)) {
        free(draft);
        return;
    }
    file->draft = draft;
    file->stream = fdopen(descriptor, "wb");
    if (!check(file, file->stream != NULL))
        close(descriptor);
}

void ph_new_file_open(ph_new_file *file, const char *path)
{
    *file = (ph_new_file){0};
    struct stat earlier;
    const bool exists = stat(path, &earlier) == 0;
    if (exists && !S_ISREG(earlier.st_mode)) {
        file->stream = fopen(path, "wb");
        check(file, file->stream != NULL);
    } else if (check(file, exists ? access(path, W_OK) == 0 : errno == ENOENT)) {
        file->target = exists ? follow_links(path) : strdup(path);
        if (check(file, file->target != NULL))
            open_draft(file);
        if (exists && file->draft)
            chmod(file->draft, earlier.st_mode & 0777);
    }
    /* With no buffer, a forked child has nothing to write again when it exits. */
    if (file->stream)
        setvbuf(file->stream, NULL, _IONBF, 0);
}

void ph_new_file_write(ph_new_file *file, const void *bytes, size_t size)
{
    if (!file->failure && size > 0)
        check(file, fwrite(bytes, 1, size, file->stream) == size);
}

void ph_new_file_seek(ph_new_file *file, long offset, int origin)
{
    if (!file->failure)
        check(file, fseek(file->stream, offset, origin) == 0);
}

int ph_new_file_close(ph_new_file *file)
{
    if (file->stream)
        check(file, fclose(file->stream) == 0);
    if (file->draft && (file->failure || !check(file, replace(file->draft, file->target))))
        remove(file->draft);
    free(file->draft);
    free(file->target);
    return file->failure;
}

void ph_new_file_discard(ph_new_file *file)
{
    file->failure = EINTR;
    ph_new_file_close(file);
}
