/* SPDX-License-Identifier: MIT */
#include "spring/spring.h"
#include "spring/springs.h"

TEST(the_rate_needs_only_wire_coils_and_moduli)
{
    jst_spring *spring = jst_spring_new();
    double rate = 0;

    assert_refused(jst_spring_rate(spring, &rate), JST_ERR_MISSING, "wire.diameter");
    assert_ok(jst_spring_set_round_wire(spring, 2.8));
    assert_refused(jst_spring_rate(spring, &rate), JST_ERR_MISSING, "coils.mean_diameter");
    assert_ok(jst_spring_set_coils(spring, 16.8, 21.5));
    assert_refused(jst_spring_rate(spring, &rate), JST_ERR_MISSING, "wire.shear_modulus");
    assert_ok(jst_spring_set_moduli(spring, 210000, 80000));
    assert_ok(jst_spring_rate(spring, &rate));
    assert_close(rate, 6.0293, SIX_DIGITS);
    jst_spring_free(spring);
}

TEST(a_refused_setter_changes_nothing)
{
    jst_spring *spring = plain_spring(), *before = jst_spring_copy(spring);

    assert_refused(jst_spring_set_coils(spring, 30, NAN), JST_ERR_ARGUMENT, "coils.active");
    assert_refused(jst_spring_set_moduli(spring, 2.1e11, 8e10), JST_ERR_ARGUMENT, "MPa");
    assert_refused(jst_spring_set_moduli(spring, 8e4, 2.1e5), JST_ERR_GEOMETRY, "must be below");
    assert_refused(jst_spring_set_forces(spring, 9, 8), JST_ERR_GEOMETRY, "load.upper_force is 8");
    assert_refused(jst_spring_set_moments(spring, 9, 8), JST_ERR_GEOMETRY,
                   "load.upper_moment is 8");
    assert_refused(jst_spring_set_duty(spring, 9, 9, 5, 6, 500), JST_ERR_GEOMETRY, "must be above");
    assert_refused(jst_spring_set_ends(spring, (jst_spring_ends)10), JST_ERR_UNKNOWN, "coils.ends");
    assert_refused(jst_spring_use_wire(spring, "DX"), JST_ERR_UNKNOWN, "wire grade");
    assert_refused(jst_spring_use_wire(spring, NULL), JST_ERR_ARGUMENT, "null");
    assert_refused(jst_spring_set(spring, "wire.density", 7.85), JST_ERR_ARGUMENT, "kg/m3");
    ck_assert_mem_eq(spring, before, sizeof *spring);
    jst_spring_free(spring);
    jst_spring_free(before);
}

static const struct {
    struct input change[4];
    const char *result;
    jst_status status;
    const char *words;
} contradictions[] = {
    {{NUMBER("wire.diameter", 20)}, "rate", JST_ERR_GEOMETRY, "must be above the wire's 20 mm"},
    {{NUMBER("coils.outer_diameter", 3)},
     "rate",
     JST_ERR_GEOMETRY,
     "coils.outer_diameter is 3 mm, but must be above twice the wire's 2 mm"},
    {{NUMBER("coils.total", 7)}, "rate", JST_ERR_GEOMETRY, "at least coils.active"},
    {{NUMBER("coils.free_length", 20)},
     "compression.rate",
     JST_ERR_GEOMETRY,
     "solid length, 20 mm"},
    {{NUMBER("load.lower_force", 9), NUMBER("load.upper_force", 8)},
     "working.work",
     JST_ERR_GEOMETRY,
     "load.lower_force"},
    {{NUMBER("wire.width", 3)}, "rate", JST_ERR_MISSING, "wire.height"},
    {{NUMBER("wire.width", 5), NUMBER("wire.height", 1)}, "rate", JST_ERR_MODEL, "0.25 to 4"},
    {{NUMBER("wire.width", 2), NUMBER("wire.height", 2), TEXT("kind", "torsion")},
     "rate",
     JST_ERR_MODEL,
     "rectangular"},
    {{TEXT("kind", "torsion"), NUMBER("legs.first_length", 2000)},
     "rate",
     JST_ERR_GEOMETRY,
     "loops or legs"},
    {{TEXT("kind", "torsion")}, "working.work", JST_ERR_MODEL, "kind is torsion"},
    {{TEXT("kind", "extension"), NUMBER("hooks.loop_radius", 1)},
     "extension.rate",
     JST_ERR_GEOMETRY,
     "wire's radius"},
    {{TEXT("kind", "extension"), NUMBER("coils.free_length", 17)},
     "extension.rate",
     JST_ERR_GEOMETRY,
     "body's length"},
    {{TEXT("kind", "extension"), NUMBER("hooks.loop_radius", 5), NUMBER("hooks.loop_diameter", 2)},
     "extension.rate",
     JST_ERR_GEOMETRY,
     "hooks.loop_diameter is 2"},
    {{NUMBER("load.upper_force", 8)}, "static.safety", JST_ERR_MISSING, "wire.grade"},
};

TEST_EACH(computing_reports_inputs_that_do_not_fit, contradictions)
{
    jst_spring *spring = set_inputs(plain_spring(), contradictions[row].change);

    assert_no_result(spring, contradictions[row].result, contradictions[row].status,
                     contradictions[row].words);
    jst_spring_free(spring);
}

TEST(the_ends_must_leave_some_coils)
{
    jst_spring *spring = SPRING(NUMBER("wire.diameter", 2), NUMBER("coils.outer_diameter", 22),
                                NUMBER("coils.total", 2));

    assert_no_result(spring, "body.index", JST_ERR_GEOMETRY, "above the 2 of the ends");
    SET(spring, TEXT("kind", "extension"), TEXT("method", "shigley"));
    assert_no_result(spring, "body.index", JST_ERR_MISSING, "wire.modulus");
    SET(spring, TEXT("kind", "compression"), TEXT("coils.ends", "hot_ground"),
        NUMBER("coils.active", 0.2), NUMBER("coils.total", 0.2));
    assert_no_result(spring, "body.index", JST_ERR_GEOMETRY, "ground away");
    jst_spring_free(spring);
}

/* The mean diameter is then zero, and a leg counts as infinitely many coils. */
TEST(a_coil_as_narrow_as_its_wire_gives_no_defaults)
{
    jst_spring *spring = SPRING(TEXT("kind", "torsion"), NUMBER("wire.diameter", 2),
                                NUMBER("coils.active", 5), NUMBER("coils.outer_diameter", 2),
                                NUMBER("legs.first_length", 10), NUMBER("legs.second_length", 10));
    double value;

    assert_refused(jst_spring_get(spring, "coils.mean_diameter", &value), JST_ERR_MISSING,
                   "would make it 0");
    assert_refused(jst_spring_get(spring, "coils.total", &value), JST_ERR_MISSING,
                   "coils.total has no value");
    jst_spring_free(spring);
}

TEST(explicit_values_beat_the_catalogue_whichever_came_first)
{
    jst_spring *spring = plain_spring();
    char grade[8];
    double value;

    assert_ok(jst_spring_use_wire(spring, "music wire"));
    assert_ok(jst_spring_get_text(spring, "wire.grade", grade, sizeof grade));
    ck_assert_str_eq(grade, "A228");
    assert_ok(jst_spring_get(spring, "wire.shear_modulus", &value));
    assert_true(value == 79293);
    assert_ok(jst_spring_unset(spring, "wire.shear_modulus"));
    assert_ok(jst_spring_get(spring, "wire.shear_modulus", &value));
    assert_true(value == 81000);
    assert_ok(jst_spring_unset(spring, "wire.grade"));
    assert_refused(jst_spring_get(spring, "wire.shear_modulus", &value), JST_ERR_MISSING,
                   "not set");
    jst_spring_free(spring);
}

TEST(every_note_and_every_field_has_a_name)
{
    for (uint64_t note = 1; note <= JST_SPRING_NOTE_INITIAL_TENSION; note *= 2)
        assert_true(jst_spring_note_name(note) && jst_spring_note_text(note));
    assert_true(!jst_spring_note_name(3) && !jst_spring_note_text(0));
    for (size_t i = 0; jsti_spring_results(i); i++) {
        const struct jsti_result_table *table = jsti_spring_results(i);

        assert_true(table->field_count * 8 == table->size);
        for (size_t j = 0; j < table->field_count; j++)
            assert_true(table->fields[j].offset == 8 * j);
        assert_refused(table->compute(NULL, table->argument, (double[32]){0}), JST_ERR_ARGUMENT,
                       "spring is null");
    }
}

TEST(bad_requests_for_lines_are_refused)
{
    jst_spring *spring = SET(valve_duty(), TEXT("wire.grade", "DH"));
    jst_spring_point points[2];
    jst_spring_cycle line[3];

    assert_ok(jst_spring_apply_sizing(spring));
    assert_refused(jst_spring_characteristic(spring, 1, points, sizeof *points), JST_ERR_ARGUMENT,
                   "count is 1");
    assert_refused(jst_spring_fatigue_line(spring, JST_SPRING_BODY, 3, NULL, sizeof *line),
                   JST_ERR_ARGUMENT, "null");
    assert_refused(jst_spring_fatigue_line(spring, (jst_spring_place)5, 3, line, sizeof *line),
                   JST_ERR_UNKNOWN, "place is 5");
    jst_spring_free(spring);
}

/* Gives a random input a random value: near its present one, or anywhere up to its limits. */
static void disturb(jst_spring *spring, uint64_t *seed)
{
    const jst_quantity *input = jst_spring_input(random_index(seed, jsti_spring_type.input_count));
    double least, greatest, value = 5;

    if (input->kind == JST_QUANTITY_TEXT) {
        assert_ok(jst_spring_set_text(spring, input->name, jst_wire_name(random_index(seed, 16))));
        return;
    }
    assert_ok(jst_quantity_range(input, &least, &greatest));
    if (input->kind == JST_QUANTITY_CHOICE)
        value = (double)random_index(seed, (size_t)greatest + 1);
    else if (random_index(seed, 3) == 0)
        value = random_index(seed, 2) ? least : greatest;
    else if (jst_spring_get(spring, input->name, &value) == JST_OK)
        value *= random_logarithmic(seed, 0.2, 5);
    assert_ok(jst_spring_set(spring, input->name, fmin(fmax(value, least), greatest)));
}

static jst_spring *random_spring(uint64_t *seed)
{
    jst_spring *spring =
        SET(valve_duty(), TEXT("wire.grade", "DH"), NUMBER("load.lower_moment", 100),
            NUMBER("load.upper_moment", 900), NUMBER("load.frequency", 5),
            NUMBER("hooks.bend_radius", 6), NUMBER("mount.preload", 100),
            NUMBER("mount.settling", 0.01), NUMBER("mount.bolt_stiffness", 4e5),
            NUMBER("mount.member_stiffness", 2e6), NUMBER("mount.load_factor", 0.17));

    assert_ok(jst_spring_apply_sizing(spring));
    SET(spring, NUMBER("kind", (double)random_index(seed, 3)),
        NUMBER("method", (double)random_index(seed, 2)));
    for (size_t changes = random_index(seed, 20); changes > 0; changes--)
        disturb(spring, seed);
    return spring;
}

static bool may_be_infinite(const char *name)
{
    return strstr(name, "safety") || strstr(name, "buckling") || strstr(name, "cycles") ||
           strstr(name, "surge_ratio");
}

TEST(any_spring_gives_possible_numbers_or_an_error_without_allocating)
{
    uint64_t seed = 2;
    size_t successes = 0;

    for (int i = 0; i < rounds(10000); i++) {
        jst_spring *spring = random_spring(&seed);
        const size_t allocations = allocation_count();

        for (size_t t = 0; jsti_spring_results(t); t++) {
            const struct jsti_result_table *table = jsti_spring_results(t);
            double values[32];

            if (i % 50 != 0 && strcmp(table->fields[0].name, "design.grade") == 0)
                continue; /* a search takes a thousand times as long as the rest */
            if (table->compute(spring, table->argument, values) != JST_OK)
                continue;
            successes++;
            for (size_t j = 0; j < table->field_count; j++) {
                const char *name = table->fields[j].name;

                if (table->fields[j].kind != JST_QUANTITY_REAL || strstr(name, "load_factor"))
                    continue;
                if (!(values[j] >= 0 && (isfinite(values[j]) || may_be_infinite(name))))
                    fail_at(__FILE__, __LINE__, name);
            }
        }
        assert_true(allocation_count() == allocations ||
                    spring->in.correction == JST_SPRING_ELASTIC);
        jst_spring_free(spring);
    }
    assert_true(successes > (size_t)rounds(30000));
}

TEST(replaying_the_explicit_inputs_gives_an_equal_spring)
{
    uint64_t seed = 3;

    for (int i = 0; i < 100; i++) {
        jst_spring *spring = random_spring(&seed), *replay = jst_spring_new();

        for (size_t j = 0; jst_spring_input(j); j++) {
            const char *name = jst_spring_input(j)->name;
            char text[32];
            double value;
            jst_origin origin;

            assert_ok(jst_spring_origin(spring, name, &origin));
            if (origin != JST_ORIGIN_EXPLICIT)
                continue;
            if (jst_spring_get_text(spring, name, text, sizeof text) == JST_OK) {
                SET(replay, TEXT(name, text));
            } else {
                assert_ok(jst_spring_get(spring, name, &value));
                SET(replay, NUMBER(name, value));
            }
        }
        replay->displaced = spring->displaced;
        ck_assert_mem_eq(replay, spring, sizeof *spring);
        jst_spring_free(spring);
        jst_spring_free(replay);
    }
}
