/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief One disc spring by EN 16984, and the standard sizes of EN 16983.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_DISC_H
#define JOINTSTIFF_DISC_H

#include <stddef.h>
#include <stdint.h>

#include <jointstiff/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief Compute the force of one disc spring without contact flats, by Almen and Laszlo.
 *
 * Poisson's ratio is 0.3. Beyond three quarters of the travel to flat, the real force is higher.
 * @param outer_diameter De, mm. @typical{45}
 * @param inner_diameter Di, mm. @typical{22.4}
 * @param thickness t, mm. @typical{1.75}
 * @param free_height l0, the overall height without load, mm. @typical{3.05}
 * @param modulus Young's modulus, MPa; spring steel has 206000. @typical{206000}
 * @param deflection s, from 0 to `free_height - thickness`, mm. @typical{0.65}
 * @param[out] force F, N.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_GEOMETRY if the dimensions do not fit together, or the
 * deflection is past flat.
 */
jst_status jst_disc_force(double outer_diameter, double inner_diameter, double thickness,
                          double free_height, double modulus, double deflection, double *force);

/** @brief A standard disc spring of spring steel. */
typedef struct jst_disc_size {
    /** Outer diameter. @unit{mm} @symbol{De} */
    double outer_diameter;
    /** Inner diameter. @unit{mm} @symbol{Di} */
    double inner_diameter;
    /** Nominal thickness. @unit{mm} @symbol{t} */
    double thickness;
    /** Real thickness. It is less than the nominal one with contact flats. @unit{mm} @symbol{t'} */
    double reduced_thickness;
    /** Overall height without load. @unit{mm} @symbol{l0} */
    double free_height;
    /** Travel to flat. @unit{mm} @symbol{h0} */
    double cone_height;
    /** Force at three quarters of that travel. @unit{N} */
    double test_force;
    /** Group of the standard. It is 1 below 1.25 mm of thickness, 2 up to 6 mm, and 3 above. */
    int64_t group;
} jst_disc_size;

/**
 * @brief List the standard disc springs: series A, B and C in turn, each from its smallest size.
 * @param index Counts from 0.
 * @return A name such as "A45", or null past the last.
 */
const char *jst_disc_size_name(size_t index);

/**
 * @brief Look up a standard disc spring.
 * @param designation Its series and outer diameter, as in "A45", "EN 16983 A45" or "DIN 2093 B 40".
 * @typical{A45}
 * @param[out] size The result.
 * @param size_size `sizeof *size`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_LIMIT; JST_ERR_UNKNOWN, with the nearest size.
 */
jst_status jst_disc_size_lookup(const char *designation, jst_disc_size *size, size_t size_size);

#ifdef __cplusplus
}
#endif

#endif
