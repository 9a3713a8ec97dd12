/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief What a given spring does.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_SPRING_ANALYSIS_H
#define JOINTSTIFF_SPRING_ANALYSIS_H

#include <jointstiff/spring.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief Give the rate, which needs only the wire, the coils and the moduli.
 *
 * It is G d^4 / (8 D^3 n). That of a torsion spring is E d^4 / (64 D n), or 5.7 % less by Shigley,
 * who allows for friction.
 * @param spring The spring.
 * @param[out] rate N/mm, or N mm/rad for a torsion spring.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_MISSING if an input is not set; JST_ERR_GEOMETRY if
 * inputs contradict each other; JST_ERR_MODEL for rectangular wire outside its limits.
 */
jst_status jst_spring_rate(const jst_spring *spring, double *rate);

/**
 * @brief Give the corrected stress in the coils under a load, whatever the spring's length.
 * @param spring The spring.
 * @param load The force in the wire, N, or the moment on a torsion spring, N mm.
 * @param[out] stress Shear stress, or bending stress in a torsion spring, MPa.
 * @return As jst_spring_rate().
 */
jst_status jst_spring_stress(const jst_spring *spring, double load, double *stress);

/** @brief One point of a spring's characteristic. */
typedef struct jst_spring_point {
    /** Force, at most the solid force; or moment. @unit{N or N mm} */
    double load;
    /** Travel or wind-up from the unloaded state. @unit{mm or rad} */
    double travel;
    /** Length of the spring, or of a torsion spring's body. @unit{mm} */
    double length;
    /** Uncorrected stress in the coils. @unit{MPa} */
    double uncorrected_stress;
    /** Stress in the coils, with the chosen correction. @unit{MPa} */
    double stress;
    /** Work from the unloaded state. @unit{N mm} */
    double energy;
    /** Notes on validity. @notes{jst_spring_note} */
    uint64_t notes;
} jst_spring_point;

/**
 * @brief Load a spring. A compression spring stops at its solid length, with a note.
 * @param spring The spring.
 * @param load Force, N, or moment on a torsion spring, N mm.
 * @param[out] point Its state.
 * @param point_size `sizeof *point`.
 * @return As jst_spring_rate(); JST_ERR_MODEL for a moment that no wire could bear.
 */
jst_status jst_spring_at_load(const jst_spring *spring, double load, jst_spring_point *point,
                              size_t point_size);

/**
 * @brief Move a spring. A compression spring stops at its solid length, with a note.
 * @param spring The spring.
 * @param travel From the unloaded state, mm, or wind-up of a torsion spring, rad.
 * @param[out] point Its state.
 * @param point_size `sizeof *point`.
 * @return As jst_spring_rate(); JST_ERR_ARGUMENT for a wind-up that can only be degrees.
 */
jst_status jst_spring_at_travel(const jst_spring *spring, double travel, jst_spring_point *point,
                                size_t point_size);

/**
 * @brief Sample the characteristic at even steps of travel, for plotting.
 *
 * It ends at the solid length of a compression spring, and at the upper load of the other kinds.
 * @param spring The spring.
 * @param count Number of points, from 2 to a million.
 * @param[out] points The points. @length{count}
 * @param stride `sizeof *points`.
 * @return As jst_spring_at_load().
 */
jst_status jst_spring_characteristic(const jst_spring *spring, size_t count,
                                     jst_spring_point *points, size_t stride);

/** @brief What every kind of spring has. */
typedef struct jst_spring_body {
    double index;          /**< Spring index D/d, or D/b. */
    double outer_diameter; /**< Outer diameter of the unloaded coils. @unit{mm} */
    double inner_diameter; /**< Inner diameter of the unloaded coils. @unit{mm} */
    double active_coils;   /**< Active coils n. */
    double total_coils;    /**< All coils; without hooks and legs. */
    double stress_factor;  /**< Factor on the reported stresses. */
    uint64_t notes;        /**< Notes on validity. @notes{jst_spring_note} */
} jst_spring_body;

/**
 * @brief Give the proportions of the coils.
 * @param spring The spring.
 * @param[out] body The result.
 * @param body_size `sizeof *body`.
 * @return As jst_spring_rate().
 */
jst_status jst_spring_analyse_body(const jst_spring *spring, jst_spring_body *body,
                                   size_t body_size);

/** @brief The lengths and limits of a compression spring. */
typedef struct jst_spring_compression {
    double rate;            /**< Rate k. @unit{N/mm} */
    double free_length;     /**< Unloaded length L0. @unit{mm} */
    double pitch;           /**< Pitch of the unloaded active coils. @unit{mm} */
    double solid_length;    /**< Solid length Lc. @unit{mm} */
    double solid_travel;    /**< Travel to the solid length. @unit{mm} */
    double solid_force;     /**< Force at the solid length. @unit{N} */
    double solid_stress;    /**< Corrected stress at the solid length. @unit{MPa} */
    double gap_sum;         /**< Sum Sa of the gaps that should remain. @unit{mm} */
    double least_length;    /**< Least working length Ln. @unit{mm} */
    double usable_travel;   /**< Travel to the least working length. @unit{mm} */
    double usable_force;    /**< Force at the least working length. @unit{N} */
    double diameter_growth; /**< Growth of the diameter when solid, ends free to turn. @unit{mm} */
    double held_diameter_growth; /**< Growth of the diameter when solid, ends held. @unit{mm} */
    uint64_t notes;              /**< Notes on validity. @notes{jst_spring_note} */
} jst_spring_compression;

/**
 * @brief Give the lengths and limits of a compression spring.
 *
 * The gaps follow `gaps.rule`, and the growth with free ends EN 13906-1.
 * @param spring The spring.
 * @param[out] compression The result.
 * @param compression_size `sizeof *compression`.
 * @return As jst_spring_rate(); JST_ERR_MODEL for another kind of spring.
 */
jst_status jst_spring_analyse_compression(const jst_spring *spring,
                                          jst_spring_compression *compression,
                                          size_t compression_size);

/** @brief A compression or extension spring at its two working forces. */
typedef struct jst_spring_working {
    double lower_force;  /**< F1, at most the solid force. @unit{N} */
    double upper_force;  /**< F2, at most the solid force. @unit{N} */
    double lower_travel; /**< Travel at F1. @unit{mm} */
    double upper_travel; /**< Travel at F2. @unit{mm} */
    double lower_length; /**< Length at F1. @unit{mm} */
    double upper_length; /**< Length at F2. @unit{mm} */
    double lower_stress; /**< Corrected stress at F1. @unit{MPa} */
    double upper_stress; /**< Corrected stress at F2. @unit{MPa} */
    double stroke;       /**< Travel from F1 to F2. @unit{mm} */
    double work;         /**< Work from F1 to F2. @unit{N mm} */
    double energy;       /**< Work from the free length to F2. @unit{N mm} */
    uint64_t notes;      /**< Notes on validity. @notes{jst_spring_note} */
} jst_spring_working;

/**
 * @brief Give travels, lengths, stresses and work at the working forces.
 * @param spring The spring.
 * @param[out] working The result.
 * @param working_size `sizeof *working`.
 * @return As jst_spring_rate(); JST_ERR_MODEL for a torsion spring.
 */
jst_status jst_spring_analyse_working(const jst_spring *spring, jst_spring_working *working,
                                      size_t working_size);

/** @brief The sideways stability of a compression spring. */
typedef struct jst_spring_buckling {
    /** Longest stable free length; infinite if guided. @unit{mm} @may_be_infinite */
    double stable_length;
    /** Travel at which it would buckle, or infinite. @unit{mm} @may_be_infinite */
    double travel;
    /** Buckling travel over the travel at F2, or else to solid. @may_be_infinite */
    double safety;
    /** Notes on validity. @notes{jst_spring_note} */
    uint64_t notes;
} jst_spring_buckling;

/**
 * @brief Check a compression spring for buckling, by Haringx's theory as in EN 13906-1.
 * @param spring The spring.
 * @param[out] buckling The result.
 * @param buckling_size `sizeof *buckling`.
 * @return As jst_spring_rate(); JST_ERR_MODEL for another kind of spring.
 */
jst_status jst_spring_check_buckling(const jst_spring *spring, jst_spring_buckling *buckling,
                                     size_t buckling_size);

/** @brief The mass and the surge of a spring. */
typedef struct jst_spring_dynamics {
    /** Length of the wire, loops and legs included. @unit{mm} */
    double wire_length;
    /** Mass of the whole spring. @unit{kg} */
    double mass;
    /** Mass of the active coils. @unit{kg} */
    double active_mass;
    /** Lowest natural frequency, both ends held. @unit{Hz} */
    double surge_frequency;
    /** Surge frequency over load.frequency; infinite for 0, NaN if unset. @may_be_nan
     * @may_be_infinite */
    double surge_ratio;
    /** Notes on validity. @notes{jst_spring_note} */
    uint64_t notes;
} jst_spring_dynamics;

/**
 * @brief Give the mass and the surge frequency, and compare that with `load.frequency`.
 *
 * It needs a grade or `wire.density`.
 * @param spring The spring.
 * @param[out] dynamics The result.
 * @param dynamics_size `sizeof *dynamics`.
 * @return As jst_spring_rate().
 */
jst_status jst_spring_check_surge(const jst_spring *spring, jst_spring_dynamics *dynamics,
                                  size_t dynamics_size);

/** @brief The lengths and the initial tension of an extension spring. */
typedef struct jst_spring_extension {
    double rate;           /**< Rate k. @unit{N/mm} */
    double body_length;    /**< Length of the closed coils. @unit{mm} */
    double free_length;    /**< Unloaded length L0, inside the loops. @unit{mm} */
    double initial_stress; /**< Uncorrected stress of the initial tension. @unit{MPa} */
    uint64_t notes;        /**< Notes on validity. @notes{jst_spring_note} */
} jst_spring_extension;

/**
 * @brief Give the lengths of an extension spring.
 * @param spring The spring.
 * @param[out] extension The result.
 * @param extension_size `sizeof *extension`.
 * @return As jst_spring_rate(); JST_ERR_MODEL for another kind of spring.
 */
jst_status jst_spring_analyse_extension(const jst_spring *spring, jst_spring_extension *extension,
                                        size_t extension_size);

/** @brief The initial tension that coiling can give an extension spring. */
typedef struct jst_spring_tension {
    double least;    /**< Least initial tension; 0 by EN 13906-2. @unit{N} */
    double greatest; /**< Greatest initial tension. @unit{N} */
    uint64_t notes;  /**< Notes on validity. @notes{jst_spring_note} */
} jst_spring_tension;

/**
 * @brief Compare the initial tension with what coiling can give, by the chosen method.
 * @param spring The spring.
 * @param[out] tension The result.
 * @param tension_size `sizeof *tension`.
 * @return As jst_spring_rate(); JST_ERR_MODEL for another kind of spring.
 */
jst_status jst_spring_check_initial_tension(const jst_spring *spring, jst_spring_tension *tension,
                                            size_t tension_size);

/** @brief The stresses in the hooks of an extension spring at its upper force. */
typedef struct jst_spring_hooks {
    double loop_factor; /**< Curvature factor of the loop. */
    double loop_stress; /**< Bending and tension inside the loop. @unit{MPa} */
    double bend_factor; /**< Curvature factor of the bend. */
    double bend_stress; /**< Shear inside the bend from body to loop. @unit{MPa} */
    uint64_t notes;     /**< Notes on validity. @notes{jst_spring_note} */
} jst_spring_hooks;

/**
 * @brief Give the stresses in the hooks, after Shigley.
 * @param spring The spring.
 * @param[out] hooks The result.
 * @param hooks_size `sizeof *hooks`.
 * @return As jst_spring_rate(); JST_ERR_MODEL for another kind of spring.
 */
jst_status jst_spring_analyse_hooks(const jst_spring *spring, jst_spring_hooks *hooks,
                                    size_t hooks_size);

/** @brief A torsion spring at its two working moments. */
typedef struct jst_spring_torsion {
    double rate;                 /**< Rate k. @unit{N mm/rad} */
    double body_length;          /**< Length of the unloaded, closed coils. @unit{mm} */
    double lower_angle;          /**< Wind-up at M1. @unit{rad} */
    double upper_angle;          /**< Wind-up at M2. @unit{rad} */
    double body_angle;           /**< Wind-up of the body alone at M2. @unit{rad} */
    double lower_stress;         /**< Corrected bending stress at M1. @unit{MPa} */
    double upper_stress;         /**< Corrected bending stress at M2. @unit{MPa} */
    double wound_mean_diameter;  /**< Mean diameter at M2. @unit{mm} */
    double wound_inner_diameter; /**< Inner diameter at M2, to clear the arbor. @unit{mm} */
    double wound_length;         /**< Length of the body at M2. @unit{mm} */
    double work;                 /**< Work from M1 to M2. @unit{N mm} */
    uint64_t notes;              /**< Notes on validity. @notes{jst_spring_note} */
} jst_spring_torsion;

/**
 * @brief Give the wind-up, stresses and wound size of a torsion spring.
 * @param spring The spring.
 * @param[out] torsion The result.
 * @param torsion_size `sizeof *torsion`.
 * @return As jst_spring_rate(); JST_ERR_MODEL for another kind of spring, or a moment that no wire
 * could bear.
 */
jst_status jst_spring_analyse_torsion(const jst_spring *spring, jst_spring_torsion *torsion,
                                      size_t torsion_size);

#ifdef __cplusplus
}
#endif

#endif
