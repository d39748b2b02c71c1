/* addr2line wants a file, and an address in it as it was before loading. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for dl_iterate_phdr */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "inspect/report.h"

typedef struct {
    uintptr_t address;
    char file[768];
} place;

#ifdef __linux__
#include <link.h>
#include <unistd.h>

static int search_object(struct dl_phdr_info *object, size_t size, void *data)
{
    (void)size;
    place *found = data;
    const uintptr_t address = found->address - object->dlpi_addr;
    for (int i = 0; i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
        if (segment->p_type != PT_LOAD || address - segment->p_vaddr >= segment->p_memsz)
            continue;
        /* glibc gives the program no name, and musl may give it this one. */
        static const char self[] = "/proc/self/exe";
        const char *name = object->dlpi_name;
        if (name && *name && strcmp(name, self) != 0)
            (void)snprintf(found->file, sizeof found->file, "%s", name);
        else if (readlink(self, found->file, sizeof found->file - 1) < 0)
            found->file[0] = '\0';
        found->address = address;
        return 1;
    }
    return 0;
}

static void find_file(place *found)
{
    dl_iterate_phdr(search_object, found);
}
#else
static void find_file(place *found)
{
    (void)found;
}
#endif

/* As a shell reads it. */
static void append_word(char *text, size_t size, const char *word)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._+-";
    const char *quote = word[strspn(word, plain)] ? "'" : "";
    ph_append(text, size, "%s", quote);
    for (; *word; word++)
        ph_append(text, size, *word == '\'' ? "'\\%c'" : "%c",
                  (unsigned char)*word < ' ' ? '?' : *word);
    ph_append(text, size, "%s", quote);
}

void ph_format_address(char *text, size_t size, const void *address)
{
    /* A return address may belong to the next line; the byte before it is in the call. */
    place found = {.address = (uintptr_t)address - 1};
    find_file(&found);
    (void)snprintf(text, size, "addr2line -e ");
    append_word(text, size, found.file[0] ? found.file : "PROGRAM");
    ph_append(text, size, " 0x%" PRIxPTR, found.address);
}
