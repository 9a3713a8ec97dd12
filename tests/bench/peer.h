/* SPDX-License-Identifier: MIT */
/* A Python script that runs beside a benchmark, so that both can take turns in one race. */
#ifndef TESTS_BENCH_PEER_H
#define TESTS_BENCH_PEER_H

#include "bench/timing.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

struct peer {
    pid_t process;
    FILE *requests, *replies;
};

static inline void need(bool condition, const char *complaint)
{
    if (!condition) {
        fprintf(stderr, "%s\n", complaint);
        exit(EXIT_FAILURE);
    }
}

/* The script's path starts from the top of the sources. */
static inline struct peer start_peer(const char *script)
{
    const char *sources = getenv("srcdir");
    int requests[2], replies[2];

    need(pipe(requests) == 0 && pipe(replies) == 0, "cannot make a pipe");
    signal(SIGPIPE, SIG_IGN);
    fflush(stdout);

    const pid_t process = fork();

    need(process >= 0, "cannot start a process");
    if (process == 0) {
        dup2(requests[0], STDIN_FILENO);
        dup2(replies[1], STDOUT_FILENO);
        close(requests[1]);
        if (!sources || chdir(sources) == 0)
            execl("/usr/bin/python3", "/usr/bin/python3", script, (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    close(requests[0]);
    close(replies[1]);
    return (struct peer){process, fdopen(requests[1], "w"), fdopen(replies[0], "r")};
}

/* Returns when the peer has done what the letter asks. */
static inline void ask_peer(const struct peer *peer, char request)
{
    fputc(request, peer->requests);
    fflush(peer->requests);
    need(fgetc(peer->replies) == request, "the Python side has stopped");
}

static inline void stop_peer(const struct peer *peer)
{
    fclose(peer->requests);
    fclose(peer->replies);
    waitpid(peer->process, NULL, 0);
}

#endif
