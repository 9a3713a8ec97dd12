/* SPDX-License-Identifier: MIT */
#include "elastic/front.h"

#include "base/cpu.h"
#include "base/memory.h"
#include "base/numerics.h"
#include "elastic/lanes.h"

/* Rows are worked on in blocks of two vectors. */
#define BLOCK (2 * JSTI_LANES)
#define LANES_AT(address) (*(jsti_lanes *)(address))

static size_t whole_blocks(size_t slots)
{
    return (slots + BLOCK - 1) / BLOCK * BLOCK;
}

jst_status jsti_front_make(size_t slots, size_t rows, bool keep, struct jsti_front *front)
{
    /* An odd number of cache lines spreads a column over the whole cache. */
    const size_t stride = whole_blocks(slots) | BLOCK;

    *front = (struct jsti_front){.stride = stride, .extent = JSTI_RESERVED_SLOTS, .keep = keep};
    front->memory = jsti_allocate(stride + rows + 2, stride * sizeof(double));
    if (!front->memory)
        return JST_ERR_MEMORY;
    front->matrix = jsti_align(front->memory);
    front->taken = (bool *)&front->matrix[stride * stride];
    front->factor = &front->matrix[(stride + 1) * stride];
    memset(front->matrix, 0, (stride + 1 + (keep ? rows : 0)) * stride * sizeof(double));
    front->taken[JSTI_SLOT_DRIVE] = front->taken[JSTI_SLOT_GROUND] = true;
    return JST_OK;
}

size_t jsti_front_take_slot(struct jsti_front *front)
{
    size_t slot = front->first_free;

    while (front->taken[slot])
        slot++;
    front->taken[slot] = true;
    front->first_free = slot + 1;
    if (slot >= front->extent)
        front->extent = slot + 1;
    return slot;
}

void jsti_front_add(struct jsti_front *front, const double *matrix, const size_t *slots,
                    size_t size)
{
    /* Filling both triangles is quicker than choosing one, and right where slots repeat. */
    for (size_t i = 0; i < size; i += 4) {
        double *rows[4];

        for (size_t m = 0; m < 4; m++)
            rows[m] = &front->matrix[slots[i + m] * front->stride];
        for (size_t j = 0; j < size; j++) {
#pragma GCC unroll 4
            for (size_t m = 0; m < 4; m++)
                rows[m][slots[j]] += matrix[j * size + i + m];
        }
    }
}

/* Computes the factor's row for slots[done], after those for the slots before it. */
JSTI_INLINE void factor_row(const struct jsti_front *front, const size_t *slots, size_t done)
{
    const size_t slot = slots[done], stride = front->stride, width = whole_blocks(front->extent);
    const double *matrix = front->matrix, *factor = front->factor;
    double *row = &front->factor[done * stride], pivot = matrix[slot * stride + slot];

    for (size_t j = 0; j < slot; j += JSTI_LANES)
        LANES_AT(&row[j]) = LANES_AT(&matrix[slot * stride + j]);
#pragma GCC unroll 4
    for (size_t j = slot; j < width; j++)
        row[j] = matrix[j * stride + slot];
    for (size_t k = 0; k < done; k++)
        pivot -= jsti_square(factor[k * stride + slot]);
    const double scale = 1 / sqrt(pivot);

    for (size_t j = 0; j < width; j += BLOCK) {
        jsti_lanes low = LANES_AT(&row[j]), high = LANES_AT(&row[j + JSTI_LANES]);

        for (const double *above = factor; above < row; above += stride) {
            low -= above[slot] * LANES_AT(&above[j]);
            high -= above[slot] * LANES_AT(&above[j + JSTI_LANES]);
        }
        LANES_AT(&row[j]) = low * scale;
        LANES_AT(&row[j + JSTI_LANES]) = high * scale;
    }
    for (size_t k = 0; k < done; k++)
        row[slots[k]] = 0;
}

/* Subtracts the factor's rows times themselves from four rows and one block of the matrix. */
JSTI_INLINE void update_block(const struct jsti_front *front, size_t count, size_t i, size_t j)
{
    const size_t stride = front->stride;
    double *block = &front->matrix[i * stride + j];
    jsti_lanes low[4], high[4];

#pragma GCC unroll 4
    for (size_t m = 0; m < 4; m++) {
        low[m] = LANES_AT(&block[m * stride]);
        high[m] = LANES_AT(&block[m * stride + JSTI_LANES]);
    }
    for (const double *row = front->factor; count-- > 0; row += stride) {
#pragma GCC unroll 4
        for (size_t m = 0; m < 4; m++) {
            low[m] -= row[i + m] * LANES_AT(&row[j]);
            high[m] -= row[i + m] * LANES_AT(&row[j + JSTI_LANES]);
        }
    }
#pragma GCC unroll 4
    for (size_t m = 0; m < 4; m++) {
        LANES_AT(&block[m * stride]) = low[m];
        LANES_AT(&block[m * stride + JSTI_LANES]) = high[m];
    }
}

JSTI_INLINE void clear_slot(const struct jsti_front *front, size_t slot)
{
    memset(&front->matrix[slot * front->stride], 0, slot * sizeof(double));
#pragma GCC unroll 4
    for (size_t i = slot; i < front->extent; i++)
        front->matrix[i * front->stride + slot] = 0;
}

/* By value, so that the compiler knows that storing to the matrix leaves the rest alone. */
JSTI_INLINE void eliminate(struct jsti_front front, const size_t *slots, size_t count)
{
    for (size_t k = 0; k < count; k++)
        factor_row(&front, slots, k);
    for (size_t i = 0; i < front.extent; i += 4)
        for (size_t j = 0; j <= i; j += BLOCK)
            update_block(&front, count, i, j);
    for (size_t k = 0; k < count; k++)
        clear_slot(&front, slots[k]);
}

JSTI_AVX2 static void eliminate_avx2(const struct jsti_front *front, const size_t *slots,
                                     size_t count)
{
    eliminate(*front, slots, count);
}

void jsti_front_eliminate(struct jsti_front *front, const size_t *slots, size_t count)
{
    if (jsti_has_avx2())
        eliminate_avx2(front, slots, count);
    else
        eliminate(*front, slots, count);
    for (size_t k = 0; k < count; k++) {
        front->taken[slots[k]] = false;
        if (slots[k] < front->first_free)
            front->first_free = slots[k];
    }
    while (!front->taken[front->extent - 1])
        front->extent--;
    if (front->keep)
        front->factor += count * front->stride;
}

void jsti_front_substitute(struct jsti_front *front, size_t slot, double *values)
{
    const double *row = front->factor -= front->stride;
    double sum = 0;

    values[slot] = 0;
    for (size_t j = 0; j < front->stride; j++)
        sum += row[j] * values[j];
    values[slot] = -sum / row[slot];
}
