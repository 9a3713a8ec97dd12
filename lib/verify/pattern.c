/* SPDX-License-Identifier: MIT */
/* The elastic method: a rigid part on equal bolts moves and turns about their centroid. */
#include <jointstiff/pattern.h>

#include "base/export.h"
#include "base/result.h"
#include "verify/verify.h"

enum {
    MOST_BOLTS = 100000
};

/* Bolts lie in line if the pattern's width is below this fraction of its length. */
#define IN_LINE 1e-4

/* The bolts' coordinates, and their sums of squares about the centroid. */
struct pattern {
    size_t count;
    const double *x, *y;
    double centre_x, centre_y;
    double cosine, sine;  /* of the principal axis along which they spread most */
    double along, across; /* the sums along that axis and across it, mm2 */
};

/* Each bolt's load is the mean, plus a gradient times its offset from the centroid. */
struct distribution {
    double mean_axial, mean_x, mean_y;
    double gradient_along, gradient_across, twist; /* N/mm */
};

static jst_status check_count(const char *name, size_t count)
{
    if (count >= 1 && count <= MOST_BOLTS)
        return JST_OK;
    return jsti_fail(count ? JST_ERR_LIMIT : JST_ERR_ARGUMENT,
                     "%s is %zu, but a pattern has from 1 to %d bolts", name, count, MOST_BOLTS);
}

static jst_status check_coordinates(const char *name, size_t count, const double *values)
{
    char indexed[32];

    JSTI_TRY(jsti_check_pointer(name, values));
    for (size_t i = 0; i < count; i++) {
        if (!jsti_in_range(values[i], &jsti_coordinate)) {
            jsti_format(indexed, sizeof indexed, "%s[%zu]", name, i);
            return jsti_check(indexed, values[i], &jsti_coordinate);
        }
    }
    return JST_OK;
}

static jst_status check_load(const jst_part_load *load)
{
    JSTI_TRY(jsti_check_pointer("load", load));
    JSTI_TRY(jsti_check("load.force_x", load->force_x, &jsti_signed_force));
    JSTI_TRY(jsti_check("load.force_y", load->force_y, &jsti_signed_force));
    JSTI_TRY(jsti_check("load.force_z", load->force_z, &jsti_signed_force));
    JSTI_TRY(jsti_check("load.moment_x", load->moment_x, &jsti_moment));
    JSTI_TRY(jsti_check("load.moment_y", load->moment_y, &jsti_moment));
    JSTI_TRY(jsti_check("load.moment_z", load->moment_z, &jsti_moment));
    JSTI_TRY(jsti_check("load.x", load->x, &jsti_coordinate));
    JSTI_TRY(jsti_check("load.y", load->y, &jsti_coordinate));
    return jsti_check("load.z", load->z, &jsti_coordinate);
}

static double mean_of(size_t count, const double *values)
{
    double sum = 0;

    for (size_t i = 0; i < count; i++)
        sum += values[i] - values[0];
    return values[0] + sum / (double)count;
}

static double along(const struct pattern *pattern, double x, double y)
{
    return x * pattern->cosine + y * pattern->sine;
}

static double across(const struct pattern *pattern, double x, double y)
{
    return y * pattern->cosine - x * pattern->sine;
}

static struct pattern measure(size_t count, const double *x, const double *y)
{
    struct pattern pattern = {count, x, y, mean_of(count, x), mean_of(count, y), .along = 0};
    double difference = 0, product = 0;

    for (size_t i = 0; i < count; i++) {
        const double dx = x[i] - pattern.centre_x, dy = y[i] - pattern.centre_y;

        difference += dx * dx - dy * dy;
        product += dx * dy;
    }

    const double angle = atan2(2 * product, difference) / 2;

    pattern.cosine = cos(angle);
    pattern.sine = sin(angle);
    for (size_t i = 0; i < count; i++) {
        const double dx = x[i] - pattern.centre_x, dy = y[i] - pattern.centre_y;

        pattern.along += jsti_square(along(&pattern, dx, dy));
        pattern.across += jsti_square(across(&pattern, dx, dy));
    }
    return pattern;
}

static jst_status distribute(const struct pattern *pattern, const jst_part_load *load,
                             struct distribution *share)
{
    const double dx = load->x - pattern->centre_x, dy = load->y - pattern->centre_y;
    const double moment_x = load->moment_x + dy * load->force_z - load->z * load->force_y;
    const double moment_y = load->moment_y + load->z * load->force_x - dx * load->force_z;
    const double moment_z = load->moment_z + dx * load->force_y - dy * load->force_x;
    const double rolling = along(pattern, moment_x, moment_y);
    const double pitching = across(pattern, moment_x, moment_y);
    const double count = (double)pattern->count;

    /* A moment this small comes from the rounding of coordinates. */
    const double force = fabs(load->force_x) + fabs(load->force_y) + fabs(load->force_z);
    const double negligible =
        IN_LINE * fabs(pitching) + force * (IN_LINE * sqrt(pattern->along / count) + JSTI_ROUNDING);

    *share = (struct distribution){load->force_z / count, load->force_x / count,
                                   load->force_y / count, .twist = 0};
    if (pattern->along < count * jsti_square(jsti_length.least)) {
        const double moment = hypot(hypot(moment_x, moment_y), moment_z);

        if (moment > negligible)
            return jsti_fail(JST_ERR_GEOMETRY,
                             "the load has a moment of %g N mm about the bolt, but bolts in a "
                             "single place cannot share out a moment",
                             moment);
        return JST_OK;
    }
    share->twist = moment_z / (pattern->along + pattern->across);
    share->gradient_along = -pitching / pattern->along;
    if (pattern->across > jsti_square(IN_LINE) * pattern->along)
        share->gradient_across = rolling / pattern->across;
    else if (fabs(rolling) > negligible)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "the bolts lie in one line, so they cannot carry the load's moment of %g "
                         "N mm about it",
                         fabs(rolling));
    return JST_OK;
}

static jst_bolt_load load_on(const struct pattern *pattern, const struct distribution *share,
                             size_t bolt)
{
    const double dx = pattern->x[bolt] - pattern->centre_x;
    const double dy = pattern->y[bolt] - pattern->centre_y;
    const double x = share->mean_x - share->twist * dy, y = share->mean_y + share->twist * dx;

    return (jst_bolt_load){share->mean_axial + share->gradient_along * along(pattern, dx, dy) +
                               share->gradient_across * across(pattern, dx, dy),
                           x, y, hypot(x, y)};
}

static jst_status solve(size_t count, const double *x, const double *y, const jst_part_load *load,
                        struct pattern *pattern, struct distribution *share)
{
    JSTI_TRY(check_count("count", count));
    JSTI_TRY(check_coordinates("x", count, x));
    JSTI_TRY(check_coordinates("y", count, y));
    JSTI_TRY(check_load(load));
    *pattern = measure(count, x, y);
    return distribute(pattern, load, share);
}

JSTI_EXPORT jst_status jst_pattern_circle(size_t count, double diameter, double first_angle,
                                          double *x, double *y)
{
    JSTI_TRY(check_count("count", count));
    JSTI_TRY(jsti_check("diameter", diameter, &jsti_length));
    JSTI_TRY(jsti_check("first_angle", first_angle, &jsti_angle));
    JSTI_TRY(jsti_check_pointer("x", x));
    JSTI_TRY(jsti_check_pointer("y", y));
    for (size_t i = 0; i < count; i++) {
        const double angle = first_angle + 2 * JSTI_PI * (double)i / (double)count;

        x[i] = diameter / 2 * cos(angle);
        y[i] = diameter / 2 * sin(angle);
    }
    return JST_OK;
}

JSTI_EXPORT jst_status jst_pattern_grid(size_t columns, size_t rows, double pitch_x, double pitch_y,
                                        double *x, double *y)
{
    JSTI_TRY(check_count("columns", columns));
    JSTI_TRY(check_count("rows", rows));
    if (rows > MOST_BOLTS / columns)
        return jsti_fail(JST_ERR_LIMIT, "%zu columns and %zu rows make more than %d bolts", columns,
                         rows, MOST_BOLTS);
    JSTI_TRY(jsti_check("pitch_x", pitch_x, columns > 1 ? &jsti_length : &jsti_distance));
    JSTI_TRY(jsti_check("pitch_y", pitch_y, rows > 1 ? &jsti_length : &jsti_distance));
    JSTI_TRY(jsti_check_pointer("x", x));
    JSTI_TRY(jsti_check_pointer("y", y));
    for (size_t row = 0; row < rows; row++) {
        for (size_t column = 0; column < columns; column++) {
            x[row * columns + column] = pitch_x * ((double)column - (double)(columns - 1) / 2);
            y[row * columns + column] = pitch_y * ((double)row - (double)(rows - 1) / 2);
        }
    }
    return JST_OK;
}

JSTI_EXPORT jst_status jst_pattern_loads(size_t count, const double *x, const double *y,
                                         const jst_part_load *load, jst_bolt_load *loads,
                                         size_t stride)
{
    struct pattern pattern;
    struct distribution share;

    JSTI_TRY(jsti_check_result("loads", loads, stride));
    JSTI_TRY(solve(count, x, y, load, &pattern, &share));
    for (size_t i = 0; i < count; i++) {
        const jst_bolt_load bolt = load_on(&pattern, &share, i);

        jsti_copy_result((char *)loads + i * stride, stride, &bolt, sizeof bolt);
    }
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_add_pattern(jst_joint *joint, size_t count, const double *x,
                                             const double *y, const jst_part_load *load,
                                             double load_ratio)
{
    static const struct jsti_range ratios = {"", -1, 1, false, NULL};
    struct pattern pattern;
    struct distribution share;

    JSTI_TRY(jsti_check_pointer("joint", joint));
    JSTI_TRY(jsti_check("load_ratio", load_ratio, &ratios));
    JSTI_TRY(solve(count, x, y, load, &pattern, &share));
    if (jsti_known(joint->in.flange.bolts) && joint->in.flange.bolts != (double)count)
        return jsti_fail(JST_ERR_GEOMETRY, "flange.bolts is %g, but the pattern has %zu bolts",
                         joint->in.flange.bolts, count);
    if ((size_t)joint->in.case_count + count > JSTI_LIST_LIMIT)
        return jsti_fail(JST_ERR_LIMIT, "%zu bolts and %g cases make more than %d load cases",
                         count, joint->in.case_count, JSTI_LIST_LIMIT);
    for (size_t i = 0; i < count; i++) {
        const jst_bolt_load bolt = load_on(&pattern, &share, i);

        JSTI_TRY(jsti_check("a bolt's axial load", bolt.axial, &jsti_signed_force));
        JSTI_TRY(jsti_check("a bolt's transverse load", bolt.transverse, &jsti_force));
    }
    for (size_t i = 0; i < count; i++) {
        const jst_bolt_load bolt = load_on(&pattern, &share, i);
        const double other = load_ratio * bolt.axial;

        JSTI_TRY(jst_joint_add_case(joint, jsti_min(bolt.axial, other), jsti_max(bolt.axial, other),
                                    bolt.transverse_x, bolt.transverse_y));
    }
    return JST_OK;
}
