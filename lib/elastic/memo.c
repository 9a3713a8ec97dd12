/* SPDX-License-Identifier: MIT */
#include "elastic/memo.h"

#include <stdlib.h>

#include "base/error.h"
#include "base/memory.h"
#include "base/numerics.h"

#define BYTE_LIMIT ((size_t)64 << 20)

struct jsti_memo_entry {
    struct jsti_memo_entry *next;
    struct jsti_question question; /* with its own copy of the key */
    uint64_t hash;
    atomic_bool finished;
    jst_status status;
    void *answer; /* or the message of a failure; null if memory ran out */
    double key[];
};

static _Thread_local struct jsti_memo *thread_memo;

void jsti_memo_use(struct jsti_memo *memo)
{
    thread_memo = memo;
}

void jsti_memo_free(struct jsti_memo *memo)
{
    for (size_t i = 0; memo->bytes > 0 && i < JSTI_MEMO_BUCKETS; i++) {
        for (struct jsti_memo_entry *entry = memo->buckets[i], *next; entry; entry = next) {
            next = entry->next;
            free(entry->answer);
            free(entry);
        }
    }
    jsti_lock_free(&memo->lock);
}

/* Fletcher's two sums, mixed by multiplying with odd constants. */
static uint64_t hash_of(const struct jsti_question *question)
{
    uint64_t sum = 0, sum_of_sums = 0;

    for (size_t i = 0; i < question->key_count; i++) {
        uint64_t bits;

        memcpy(&bits, &question->key[i], sizeof bits);
        sum += bits ^ bits >> 32;
        sum_of_sums += sum;
    }
    return (sum * 0x9e3779b97f4a7c15 + sum_of_sums * 0xbf58476d1ce4e5b9) >> 32;
}

static struct jsti_memo_entry *find(struct jsti_memo *memo, const struct jsti_question *question,
                                    uint64_t hash)
{
    struct jsti_memo_entry *entry = memo->buckets[hash % JSTI_MEMO_BUCKETS];

    while (entry && !(entry->hash == hash && entry->question.solve == question->solve &&
                      entry->question.key_count == question->key_count &&
                      memcmp(entry->key, question->key, question->key_count * sizeof(double)) == 0))
        entry = entry->next;
    return entry;
}

/* With the lock held. Null if there is no memory for it. */
static struct jsti_memo_entry *add(struct jsti_memo *memo, const struct jsti_question *question,
                                   uint64_t hash)
{
    const size_t key_size = question->key_count * sizeof(double);
    struct jsti_memo_entry *entry = jsti_allocate(1, sizeof *entry + key_size);

    if (!entry)
        return NULL;
    *entry = (struct jsti_memo_entry){
        .next = memo->buckets[hash % JSTI_MEMO_BUCKETS], .question = *question, .hash = hash};
    entry->question.key = memcpy(entry->key, question->key, key_size);
    memo->buckets[hash % JSTI_MEMO_BUCKETS] = entry;
    memo->bytes += sizeof *entry + key_size;
    return entry;
}

/* Solves a new entry's problem, and wakes the threads that wait for it. */
static jst_status fill(struct jsti_memo *memo, struct jsti_memo_entry *entry, void *room)
{
    size_t size = 0;
    const jst_status status = entry->question.solve(entry->question.problem, room, &size);
    const void *answer = status == JST_OK ? room : jst_last_error();

    if (status != JST_OK)
        size = strlen(answer) + 1;
    entry->status = status;
    if (status != JST_ERR_MEMORY && (entry->answer = jsti_allocate(size, 1)))
        memcpy(entry->answer, answer, size);
    jsti_lock(&memo->lock);
    memo->bytes += size;
    entry->finished = true;
    jsti_announce_change(&memo->lock);
    jsti_unlock(&memo->lock);
    return entry->answer ? status : JST_ERR_MEMORY;
}

jst_status jsti_recall(const struct jsti_question *question, void *room, const void **answer)
{
    struct jsti_memo *memo = thread_memo;
    const uint64_t hash = hash_of(question);
    struct jsti_memo_entry *entry = memo ? find(memo, question, hash) : NULL;
    size_t size;

    *answer = room;
    if (memo && !(entry && entry->finished)) {
        jsti_lock(&memo->lock);
        entry = find(memo, question, hash);
        if (!entry && memo->bytes < BYTE_LIMIT) {
            entry = add(memo, question, hash);
            jsti_unlock(&memo->lock);
            return entry ? fill(memo, entry, room) : JST_ERR_MEMORY;
        }
        while (entry && !entry->finished)
            jsti_await_change(&memo->lock);
        jsti_unlock(&memo->lock);
    }
    if (!entry || !entry->answer)
        return question->solve(question->problem, room, &size);
    if (entry->status != JST_OK)
        return jsti_fail(entry->status, "%s", (const char *)entry->answer);
    *answer = entry->answer;
    return JST_OK;
}
