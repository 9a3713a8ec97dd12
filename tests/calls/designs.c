/* SPDX-License-Identifier: MIT */
#include <stdio.h>
#include <stdlib.h>

#include "calls/promises.h"
#include "calls/world.h"
#include "sweep/study.h"

#define SERVICE                                                                                    \
    "friction.thread=0.12;friction.bearing=0.12;model.cone_slope=0.6;cases.count=1;"               \
    "cases[0].axial_max=8000;cases[0].transverse_x=500;friction.interface=0.15;"                   \
    "tightening.method=torque;embedding.roughness=0.016;nasa.nut_factor=0.2;"                      \
    "nasa.preload_variation=0.25;"
#define PLATES                                                                                     \
    "flange.hole_series=medium;flange.outer_diameter=55;layers.count=2;layers[0].thickness=16;"    \
    "layers[0].material=S235JRG1;layers[1].thickness=16;layers[1].material=6082;" SERVICE
#define CATALOGUE_BOLT "bolt.designation=ISO 4014 M12x55-8.8;nut.standard=ISO 4032;" PLATES

static const char *const joints[] = {
    CATALOGUE_BOLT,
    CATALOGUE_BOLT
    "head_washer.standard=ISO 7089;nut_washer.standard=ISO 7089;"
    "temperature.hot=60;temperature.cold=-40;tightening.torque=70000;load_introduction.type=SV2;",
    CATALOGUE_BOLT "eccentricity.clamping=1.5;eccentricity.loading=6;interface.length=34;"
                   "interface.width=30;tightening.preload=30000;",
    "bolt.designation=ISO 4762 M12x50-10.9;tapped.material=S235JRG1;" PLATES,
    "bolt.designation=ISO 4762 M12x50-10.9;tapped.material=6082;insert.length=18;"
    "tightening.torque=70000;nasa.load_introduction=stiffness;nasa.bending_arm=1;" PLATES,
    "bolt.thread=M12;bolt.class=10.9;head.kind=hex;head.height=7.5;head.bearing_diameter=19;"
    "shanks.count=2;shanks[0].length=10;shanks[0].diameter=12;shanks[1].length=12;"
    "shanks[1].diameter=9;nut.height=10;nut.bearing_diameter=19;tightening.preload=30000;" PLATES
    "layers[0].outer_diameter=24;",
    CATALOGUE_BOLT "layers[1].material=S235JRG1;tightening.method=angle;",
    "bolt.designation=ISO 4017 M12x70-8.8;nut.standard=ISO 4032;" PLATES
    "head_spring.designation=A28;head_spring.parallel=3;head_spring.series=2;nut_spring.rate=20000;"
    "nut_spring.free_length=5;nut_spring.solid_length=3;tightening.preload=8000;temperature.hot=50;"
    "layers[1].ring_inner_diameter=60;layers[1].ring_outer_diameter=70;flange.bolts=4;"
    "layers[1].seating_stress=10;layers[1].gasket_factor=2;layers[1].settling=0.05;"
    "cases[0].sealing_pressure=0.5;",
    "bolt.designation=ISO 4762 M12x80-10.9;tapped.material=S235JRG1;" PLATES
    "head_spring.wire_diameter=4;head_spring.outer_diameter=22;head_spring.active_coils=3;"
    "head_spring.washer.thickness=2;head_spring.washer.outer_diameter=24;"
    "head_spring.washer.hole_diameter=13;"
    "head_spring.free_length=32;head_spring.allowed_stress=900;tightening.preload=500;",
    "",
};

#define EYE_LOAD                                                                                   \
    "material.modulus=210000;material.shear_modulus=81000;material.yield_strength=300;"            \
    "load.force=2000;load.angle=0.5;"
#define RING "ring.inner_diameter=30;ring.wire_diameter=10;shank.length=20;shank.diameter=12;"
#define EYE_MOUNT "mount.thread=M12;mount.preload=10000;mount.load_factor=0.2;"

static const char *const eyes[] = {
    "ring.kind=open;" RING EYE_LOAD,
    "ring.kind=closed;" RING EYE_LOAD,
    "ring.kind=open;" RING EYE_LOAD EYE_MOUNT,
    "size=M12;" EYE_LOAD EYE_MOUNT,
    "ring.kind=closed;ring.held_angle=0.5;load.tilt=0.4;theory=elastic;" RING EYE_LOAD EYE_MOUNT,
    "lift.mass=500;lift.legs=2;lift.angle=0.5;material.name=S235;",
    "",
};

#define COILS "wire.diameter=2;coils.mean_diameter=20;coils.active=8;"
#define FORCES "load.lower_force=30;load.upper_force=80;"
#define COMPRESSION COILS FORCES "coils.ends=closed_ground;coils.free_length=70;seating=pivoted;"
#define EXTENSION                                                                                  \
    "kind=extension;" COILS FORCES "coils.initial_tension=10;hooks.loop_radius=10;"                \
    "hooks.bend_radius=5;"
#define TORSION                                                                                    \
    "kind=torsion;" COILS "legs.first_length=25;legs.second_length=25;load.lower_moment=100;"      \
    "load.upper_moment=500;"
#define EN13906 "method=en13906;wire.grade=DH;"
#define SHIGLEY "method=shigley;wire.grade=A228;"

static const char *const springs[] = {
    EN13906 COMPRESSION "load.frequency=10;",
    SHIGLEY COMPRESSION,
    EN13906 EXTENSION,
    SHIGLEY EXTENSION,
    EN13906 TORSION,
    SHIGLEY TORSION,
    SHIGLEY COMPRESSION "wire.width=2;wire.height=3;",
    EN13906 FORCES "duty.stroke=10;limits.bore=20;load.cycles=1e6;",
    EN13906 FORCES "duty.stroke=25;duty.index=6;duty.allowed_stress=500;",
    EN13906 COMPRESSION "mount.preload=80;mount.settling=0.01;mount.bolt_diameter=12;"
                        "mount.bolt_stiffness=4e5;mount.member_stiffness=2e6;"
                        "mount.load_factor=0.16;",
    "",
};

#define JACK                                                                                       \
    "load.force=20000;friction.thread=0.1;lever.arm=400;axial.allowed_stress=160;"                 \
    "axial.tightened=loaded;flank.allowed_pressure=10;"

static const char *const screws[] = {
    JACK "thread=Tr24x5;nut.height=60;collar.friction=0.01;collar.diameter=30;",
    "thread=Tr32x6;bolt.class=5.8;load.torque=90000;friction.thread=0.1;spindle.length=300;"
    "spindle.self_locking=yes;flank.allowed_pressure=15;",
    JACK "series=trapezoidal;nut.height=60;",
    JACK "thread=M16;nut.height=14;nut.outer_diameter=24;nut.modulus=210000;bolt.modulus=210000;",
    "thread=M16;load.transverse=3000;slip.allowed_stress=320;slip.safety=2.5;slip.friction=0.15;",
    "thread=M12;load.transverse=12000;shear.allowed_stress=100;bearing.allowed_pressure=100;"
    "bearing.contact_length=10;",
    "",
};

static const char *const discs[] = {
    "designation=B45;stack.parallel=2;stack.series=4;load.upper_force=6000;limits.rod=22;",
    ("outer_diameter=200;inner_diameter=82;thickness=12;reduced_thickness=11.5;free_height=16.6;"
     "load.lower_deflection=1;load.upper_deflection=3;fatigue.allowed_range=900;"),
    "outer_diameter=50;inner_diameter=25;thickness=1;free_height=3;load.upper_force=1000;",
    "load.lower_force=2000;load.upper_force=5000;duty.stroke=4;limits.bore=60;load.cycles=1e5;",
    "",
};

static const struct {
    const char *const *designs;
    size_t count;
    const char *input, *result; /* for a study */
} families[FAMILIES] = {
    [JOINT] = {joints, JSTI_COUNT(joints), "layers[0].thickness", "load_factor"},
    [DISC] = {discs, JSTI_COUNT(discs), "load.upper_force", "upper.deflection"},
    [EYE] = {eyes, JSTI_COUNT(eyes), "load.force", "analysis.safety"},
    [SCREW] = {screws, JSTI_COUNT(screws), "load.force", "hand_force"},
    [SPRING] = {springs, JSTI_COUNT(springs), "wire.diameter", "rate"},
};

static void *build(const struct jsti_handle_type *type, const char *design)
{
    void *handle = jsti_handle_new(type);
    char name[64], text[64];

    for (; sscanf(design, "%63[^=]=%63[^;]", name, text) == 2; design = strchr(design, ';') + 1)
        REQUIRE(jsti_set_text(type, handle, name, text) == JST_OK ||
                    jsti_set(type, handle, name, strtod(text, NULL)) == JST_OK,
                "a starting design is refused: %s", jst_last_error());
    return handle;
}

void *starting_design(enum family family, size_t index)
{
    static void *built[FAMILIES][32];
    const struct jsti_handle_type *type = subjects[family]->type;

    if (index >= families[family].count)
        return NULL;
    if (!built[family][index])
        built[family][index] = build(type, families[family].designs[index]);
    return jsti_handle_copy(type, built[family][index]);
}

void *handle_of(struct world *world, enum family family)
{
    if (!world->handles[family]) {
        REQUIRE(families[family].count > 0, "tests/calls/designs.c has no design of a %s",
                subjects[family]->type->name);
        world->handles[family] =
            starting_design(family, draw_below(&world->source, families[family].count));
        if (family == JOINT && world->elasticity == ELASTIC_JOINT)
            choose_elasticity(world);
    }
    return world->handles[family];
}

jst_study *study_of(struct world *world)
{
    if (!world->study) {
        const void *handle = handle_of(world, world->family);
        double middle = 1;

        snprintf(world->study_input, TEXT_ROOM, "%s", families[world->family].input);
        snprintf(world->study_result, TEXT_ROOM, "%s", families[world->family].result);
        if (draw_mischief(&world->source, 2))
            draw_result(world, world->study_result);
        jsti_get(subjects[world->family]->type, handle, world->study_input, &middle);
        world->study = jsti_study_new(subjects[world->family], handle);
        jst_study_set_uniform(world->study, world->study_input, 0.9 * middle, 1.1 * middle);
        if (draw_mischief(&world->source, 2))
            make_drawn_call(function_named(draw_below(&world->source, 2)
                                               ? "jst_study_set_normal"
                                               : "jst_study_set_truncated_normal"),
                            world);
        jst_study_add_result(world->study, world->study_result);
        jst_study_run(world->study, world->elasticity == NO_ELASTICITY ? 24 : 2, 1, 1);
    }
    return world->study;
}

void choose_elasticity(struct world *world)
{
    world->elasticity = ELASTIC_JOINT;
    jst_joint_set(world->handles[JOINT], "model.member",
                  JST_MEMBER_ELASTIC_RIGID + (double)draw_below(&world->source, 2));
}

void ration_elasticity(struct world *world)
{
    static const char *const models[] = {"model.member", "model.sharing"};
    char model[TEXT_ROOM];

    if (world->elasticity != NO_ELASTICITY || !world->handles[JOINT])
        return;
    for (size_t i = 0; i < JSTI_COUNT(models); i++)
        if (jst_joint_get_text(world->handles[JOINT], models[i], model, sizeof model) == JST_OK &&
            is_like(model, SLOW_NAMES))
            jst_joint_unset(world->handles[JOINT], models[i]);
}

void end_world(struct world *world)
{
    for (size_t family = 0; family < FAMILIES; family++)
        free(world->handles[family]);
    jst_study_free(world->study);
}
