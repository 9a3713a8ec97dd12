/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief The whole interface of libjointstiff.
 *
 * Units are mm, N, MPa, N mm, radians, 1/K, Hz, kg and kg/m3. A change of temperature from
 * assembly is in K, and a temperature in degC.
 *
 * Several results come back in a struct, followed by its size:
 * `f(handle, &result, sizeof result)`. The library writes no more than that, and fills a tail that
 * it does not know with 0xFF bytes, so that later releases can append fields.
 *
 * A failed call changes neither its handle nor its outputs. Any number of threads may compute with
 * one handle while none changes it. No call depends on the caller's floating-point traps or
 * rounding mode, and none changes them or the flags.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_H
#define JOINTSTIFF_H

#include <jointstiff/contact.h>
#include <jointstiff/curved_beam.h>
#include <jointstiff/disc.h>
#include <jointstiff/disc_stack.h>
#include <jointstiff/elastic.h>
#include <jointstiff/elastic_solution.h>
#include <jointstiff/eye.h>
#include <jointstiff/eye_lift.h>
#include <jointstiff/eye_verdict.h>
#include <jointstiff/fastener.h>
#include <jointstiff/fit.h>
#include <jointstiff/joint.h>
#include <jointstiff/joint_spring.h>
#include <jointstiff/loading.h>
#include <jointstiff/material.h>
#include <jointstiff/nasa5020.h>
#include <jointstiff/pattern.h>
#include <jointstiff/procedure.h>
#include <jointstiff/quantity.h>
#include <jointstiff/rig.h>
#include <jointstiff/screw.h>
#include <jointstiff/screw_design.h>
#include <jointstiff/selection.h>
#include <jointstiff/shigley.h>
#include <jointstiff/sizing.h>
#include <jointstiff/spring.h>
#include <jointstiff/spring_analysis.h>
#include <jointstiff/spring_design.h>
#include <jointstiff/spring_mount.h>
#include <jointstiff/spring_sizing.h>
#include <jointstiff/spring_strength.h>
#include <jointstiff/spring_verdict.h>
#include <jointstiff/status.h>
#include <jointstiff/stiffness.h>
#include <jointstiff/study.h>
#include <jointstiff/sweep.h>
#include <jointstiff/thread.h>
#include <jointstiff/tightening.h>
#include <jointstiff/verdict.h>
#include <jointstiff/verify.h>
#include <jointstiff/version.h>
#include <jointstiff/window.h>
#include <jointstiff/wire.h>

#endif
