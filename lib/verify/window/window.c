/* SPDX-License-Identifier: MIT */
/* The torque window: its ends, the value for the drawing, or the reason why there is none. */
#include "verify/window/window.h"

#include <jointstiff/window.h>

#include "base/export.h"
#include "base/result.h"
#include "elastic/memo.h"

#define NEWTON_METRE 1000    /* N mm */
#define WIDEST_TOLERANCE 0.1 /* of the torque */

enum {
    FEWEST_DIGITS = 2,
    MOST_DIGITS = 7
};

/* Of checks that change together the last is named, since a code lists the general ones first. */
static int64_t last_check(uint64_t checks)
{
    int64_t check = 0;

    for (checks &= ~JSTI_NO_PRELOAD; checks > 1; checks >>= 1)
        check++;
    return check;
}

/* The widest band in which no check fails, with all checks made or not; or null. */
static const struct jsti_torque_band *widest_band(const struct jsti_torque_survey *survey,
                                                  bool all_made)
{
    const struct jsti_torque_band *widest = NULL;

    for (size_t i = 0; i < survey->count; i++) {
        const struct jsti_torque_band *band = &survey->bands[i];

        if (!band->failed && (band->unmade == 0) == all_made &&
            (!widest || band->greatest - band->least > widest->greatest - widest->least))
            widest = band;
    }
    return widest;
}

/* The last band in which a check does not fail, or the first, which has no preload. */
static size_t last_band_without(const struct jsti_torque_survey *survey, int64_t check)
{
    size_t band = survey->count - 1;

    while (band > 0 && survey->bands[band].failed >> check & 1)
        band--;
    return band;
}

/* One check allows the least torque. Of those that fail there, the other holds out longest. */
static void explain_conflict(const struct jsti_torque_survey *survey, jst_window *window)
{
    size_t allowed = survey->count;

    for (int64_t check = 0; check < (int64_t)survey->code->check_count; check++) {
        if (last_band_without(survey, check) <= allowed) {
            allowed = last_band_without(survey, check);
            window->least_check = window->greatest_check = check;
        }
    }
    if (allowed == 0)
        return;

    uint64_t failing = survey->bands[allowed].failed;
    size_t needed = allowed + 1;

    while (failing & survey->bands[needed].failed)
        failing &= survey->bands[needed++].failed;
    window->least_check = last_check(failing);
    window->needed_torque = survey->bands[needed].least;
    window->allowed_torque = survey->bands[allowed].greatest;
}

/* The place value of the last of so many significant digits. */
static double last_place(double torque, int digits, double unit)
{
    return unit * pow(10, floor(log10(torque / unit)) + 1 - digits);
}

static double round_down(double value, double place)
{
    return floor(value / place + JSTI_ROUNDING) * place;
}

/* Takes these values for the drawing, if the joint passes with both of them set. */
static jst_status propose(const struct jsti_torque_survey *survey, double torque, double tolerance,
                          jst_window *window)
{
    struct jsti_torque_band band;

    survey->joint->given.tightening.torque_tolerance = tolerance;
    JSTI_TRY(jsti_try_torque(survey, torque, &band));
    if (!band.failed && !band.unmade && torque >= window->least_torque) {
        window->drawing_torque = torque;
        window->drawing_tolerance = tolerance;
    }
    return JST_OK;
}

/*
 * The drawing's range lies at the top of the window, since preload resists loosening. The tool's
 * own tolerance is already counted in the window. Without one, the tolerance is as wide as the
 * window allows. Digits are added until rounding leaves at least half of it.
 */
static jst_status round_for_drawing(const struct jsti_torque_survey *survey, double of_tool,
                                    double unit, jst_window *window)
{
    const double least = window->least_torque, greatest = window->greatest_torque;
    const double share =
        of_tool > 0 ? 0 : jsti_min((greatest - least) / (greatest + least), WIDEST_TOLERANCE);
    const double ideal = greatest / (1 + share);

    for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
        const double place = last_place(ideal, digits, unit);
        const double torque = round_down(ideal, place);
        const double room = round_down(jsti_min(torque - least, share * ideal), place);

        if (of_tool > 0 || room >= share * ideal / 2)
            JSTI_TRY(propose(survey, torque, of_tool > 0 ? of_tool : room, window));
        if (jsti_known(window->drawing_torque))
            return JST_OK;
    }
    return propose(survey, greatest, of_tool, window);
}

static jst_status read_window(struct jsti_torque_survey *survey, double unit, jst_window *window)
{
    JSTI_TRY(jsti_survey_torques(survey));
    if (!survey->bands[survey->count - 1].failed)
        return jsti_fail(JST_ERR_MODEL, "no check limits the torque, so it has no window");

    const struct jsti_torque_band *passing = widest_band(survey, true);
    const struct jsti_torque_band *unproven = widest_band(survey, false);

    if (passing) {
        struct jsti_torque_band top;

        JSTI_TRY(jsti_try_torque(survey, passing->greatest, &top));
        window->state = JST_STATE_PASSED;
        window->least_torque = passing->least;
        window->greatest_torque = passing->greatest;
        window->least_check = last_check(passing[-1].failed | passing[-1].unmade);
        window->greatest_check = last_check(passing[1].failed | passing[1].unmade);
        window->warnings = passing->warnings | top.warnings;
        return round_for_drawing(survey, survey->joint->in.tightening.torque_tolerance, unit,
                                 window);
    }
    if (unproven) {
        window->state = JST_STATE_NOT_MADE;
        window->least_check = window->greatest_check = last_check(unproven->unmade);
    } else {
        window->state = JST_STATE_FAILED;
        explain_conflict(survey, window);
    }
    return JST_OK;
}

static jst_status find_window(const jst_joint *joint, const struct jsti_code *code, double unit,
                              jst_window *window)
{
    JSTI_TRY(jsti_check_pointer("joint", joint));
    *window = (jst_window){JST_STATE_NOT_APPLICABLE, NAN, NAN, 0, 0, NAN, NAN, NAN, NAN, 0};
    if (jsti_controlled_by(&joint->in) != JSTI_BY_TORQUE)
        return jsti_joint_check(joint);

    struct jsti_torque_survey survey = {code, jst_joint_copy(joint), .count = 0};

    if (!survey.joint)
        return JST_ERR_MEMORY;
    survey.joint->given.tightening.preload = NAN;

    const jst_status status = read_window(&survey, unit, window);

    jst_joint_free(survey.joint);
    return status;
}

JSTI_EXPORT jst_status jst_joint_window(const jst_joint *joint, jst_code code, double drawing_unit,
                                        jst_window *window, size_t window_size)
{
    static const struct jsti_range units = {"N mm", 1e-3, 1e9, false, "1 N m is 1000 N mm"};
    struct jsti_memo memo = JSTI_EMPTY_MEMO;
    jst_window result;

    JSTI_TRY(jsti_check_choice("the code", (int)code, jst_code_name));
    JSTI_TRY(jsti_check("drawing_unit", drawing_unit, &units));
    jsti_memo_use(&memo);

    const jst_status status = find_window(joint, jsti_joint_code(code), drawing_unit, &result);

    jsti_memo_use(NULL);
    jsti_memo_free(&memo);
    JSTI_TRY(status);
    return jsti_deliver("window", window, window_size, &result, sizeof result);
}

static jst_status window_by_name(const void *joint, int code, void *window)
{
    return find_window(joint, jsti_joint_code((size_t)code), NEWTON_METRE, window);
}

static const struct jst_quantity fields[] = {JSTI_WINDOW_FIELDS("window.", jst_check_name)};

const struct jsti_result_table jsti_window_results = {
    window_by_name, JST_CODE_VDI2230, sizeof(jst_window), fields, JSTI_COUNT(fields)};
