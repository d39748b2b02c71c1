#include "window/x11/dial.h"

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

/* glibc's resolver works only in dynamic programs, and a strong reference to it would put a warning
 * in every static link. Static programs reach other machines by numeric address. */
#ifdef __GLIBC__
#pragma weak getaddrinfo
#pragma weak freeaddrinfo
#define HAS_RESOLVER (getaddrinfo && freeaddrinfo)
#else
#define HAS_RESOLVER true
#endif

enum { MAX_AUTHORITY_SIZE = 1 << 22 };

typedef union {
    struct sockaddr any;
    struct sockaddr_un local;
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
} endpoint;

static int await_connection(int fd)
{
    struct pollfd writable = {fd, POLLOUT, 0};
    int ready, error = ETIMEDOUT;
    do
        ready = poll(&writable, 1, PH_X11_PATIENCE_MS);
    while (ready < 0 && errno == EINTR);
    socklen_t size = sizeof error;
    if (ready > 0)
        getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &size);
    return error;
}

/* A socket that does not block, or -1 with errno set. */
static int connect_to(const endpoint *to, size_t size)
{
    const int fd = socket(to->any.sa_family, SOCK_STREAM, 0);
    if (fd < 0)
        return -1;
    fcntl(fd, F_SETFD, FD_CLOEXEC);
    fcntl(fd, F_SETFL, O_NONBLOCK);
    int error = connect(fd, &to->any, (socklen_t)size) ? errno : 0;
    if (error == EINPROGRESS || error == EINTR)
        error = await_connection(fd);
    if (error) {
        close(fd);
        errno = error;
        return -1;
    }
    if (to->any.sa_family != AF_UNIX)
        setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
    return fd;
}

static int connect_locally(const char *path)
{
    endpoint to = {.local.sun_family = AF_UNIX};
    const size_t length = strlen(path);
    if (length >= sizeof to.local.sun_path) {
        errno = ENAMETOOLONG;
        return -1;
    }
    memcpy(to.local.sun_path, path, length);
    int fd = connect_to(&to, sizeof to.local);
#ifdef __linux__
    if (fd < 0) { /* A sandbox with its own /tmp still sees the socket of the abstract name. */
        const int error = errno;
        to.local.sun_path[0] = '\0';
        memcpy(to.local.sun_path + 1, path, length);
        fd = connect_to(&to, offsetof(struct sockaddr_un, sun_path) + 1 + length);
        errno = error;
    }
#endif
    return fd;
}

static int connect_to_port(endpoint *to, int display)
{
    const bool v4 = to->any.sa_family == AF_INET;
    *(v4 ? &to->v4.sin_port : &to->v6.sin6_port) = htons(PH_X11_FIRST_PORT + display);
    return connect_to(to, v4 ? sizeof to->v4 : sizeof to->v6);
}

static bool read_numeric_host(const char *host, endpoint *to)
{
    memset(to, 0, sizeof *to);
    if (inet_pton(AF_INET, host, &to->v4.sin_addr) == 1)
        to->any.sa_family = AF_INET;
    else if (inet_pton(AF_INET6, host, &to->v6.sin6_addr) == 1)
        to->any.sa_family = AF_INET6;
    return to->any.sa_family != 0;
}

static const char *connect_by_name(const ph_x11_address *address, int *fd)
{
    struct addrinfo *found;
    if (!HAS_RESOLVER)
        return "a static program needs the host's numeric address";
    if (getaddrinfo(address->place, NULL, &(struct addrinfo){.ai_socktype = SOCK_STREAM}, &found))
        return "the host is unknown";
    int error = EAFNOSUPPORT;
    for (const struct addrinfo *each = found; each && *fd < 0; each = each->ai_next) {
        if (each->ai_family == AF_INET || each->ai_family == AF_INET6) {
            endpoint to;
            memcpy(&to, each->ai_addr, each->ai_addrlen);
            *fd = connect_to_port(&to, address->display);
            error = errno;
        }
    }
    freeaddrinfo(found);
    return *fd < 0 ? strerror(error) : NULL;
}

const char *ph_x11_dial(const ph_x11_address *address, int *socket_fd)
{
    endpoint to;
    *socket_fd = -1;
    if (!address->remote) {
        *socket_fd = connect_locally(address->place);
    } else if (strcmp(address->place, "localhost") == 0) {
        for (int i = 0; i < 2 && *socket_fd < 0; i++) {
            read_numeric_host(i ? "127.0.0.1" : "::1", &to);
            *socket_fd = connect_to_port(&to, address->display);
        }
    } else if (read_numeric_host(address->place, &to)) {
        *socket_fd = connect_to_port(&to, address->display);
    } else {
        return connect_by_name(address, socket_fd);
    }
    return *socket_fd < 0 ? strerror(errno) : NULL;
}

/* `ssh -X` listens on the loopback address, and files its cookie under this machine's name. */
static ph_x11_host identify_host(int fd)
{
    endpoint peer = {0};
    getpeername(fd, &peer.any, &(socklen_t){sizeof peer});
    const struct in6_addr *v6 = &peer.v6.sin6_addr;
    const uint8_t *v4 = NULL;
    if (peer.any.sa_family == AF_INET)
        v4 = (const uint8_t *)&peer.v4.sin_addr;
    else if (peer.any.sa_family == AF_INET6 && IN6_IS_ADDR_V4MAPPED(v6))
        v4 = v6->s6_addr + 12;

    ph_x11_host host = {.family = PH_X11_FAMILY_LOCAL};
    if (v4 && v4[0] != 127) {
        host = (ph_x11_host){.family = PH_X11_FAMILY_IPV4, .length = 4};
        memcpy(host.name, v4, host.length);
    } else if (!v4 && peer.any.sa_family == AF_INET6 && !IN6_IS_ADDR_LOOPBACK(v6)) {
        host = (ph_x11_host){.family = PH_X11_FAMILY_IPV6, .length = sizeof *v6};
        memcpy(host.name, v6, host.length);
    } else if (gethostname((char *)host.name, sizeof host.name - 1) == 0) {
        host.length = strlen((char *)host.name);
    }
    return host;
}

static int open_authority(void)
{
    const char *path = getenv("XAUTHORITY"), *home = getenv("HOME");
    char in_home[4096];
    if (!path || !*path) {
        if (!home || snprintf(in_home, sizeof in_home, "%s/.Xauthority", home) >= 4096)
            return -1;
        path = in_home;
    }
    return open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
}

bool ph_x11_load_cookie(int socket_fd, int display, uint8_t cookie[PH_X11_COOKIE_SIZE])
{
    const int fd = open_authority();
    if (fd < 0)
        return false;
    struct stat status;
    size_t size = 0;
    if (fstat(fd, &status) == 0 && S_ISREG(status.st_mode))
        size = status.st_size < MAX_AUTHORITY_SIZE ? (size_t)status.st_size : MAX_AUTHORITY_SIZE;
    uint8_t *file = size ? malloc(size) : NULL;
    const ssize_t got = file ? read(fd, file, size) : 0;
    close(fd);

    const ph_x11_host host = identify_host(socket_fd);
    const uint8_t *found = got > 0 ? ph_x11_find_cookie(file, got, &host, display) : NULL;
    if (found)
        memcpy(cookie, found, PH_X11_COOKIE_SIZE);
    free(file);
    return found != NULL;
}
