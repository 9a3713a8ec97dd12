// SPDX-License-Identifier: MIT
// Generated from the headers, with bindgen, by `make generate`.

pub const JST_VERSION_MAJOR: u32 = 1;
pub const JST_VERSION_MINOR: u32 = 1;
pub const JST_VERSION_PATCH: u32 = 0;
pub const JST_VERSION_NUMBER: u32 = 10100;
pub const JST_OK: jst_status = 0;
pub const JST_ERR_ARGUMENT: jst_status = 1;
pub const JST_ERR_GEOMETRY: jst_status = 2;
pub const JST_ERR_MISSING: jst_status = 3;
pub const JST_ERR_UNKNOWN: jst_status = 4;
pub const JST_ERR_MODEL: jst_status = 5;
pub const JST_ERR_NO_SOLUTION: jst_status = 6;
pub const JST_ERR_LIMIT: jst_status = 7;
pub const JST_ERR_MEMORY: jst_status = 8;
pub type jst_status = ::std::os::raw::c_uint;
extern "C" {
    pub fn jst_last_error() -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_status_name(status: jst_status) -> *const ::std::os::raw::c_char;
}
pub const JST_HEAD_HEX: jst_head = 0;
pub const JST_HEAD_SOCKET: jst_head = 1;
pub const JST_HEAD_NUT: jst_head = 2;
pub type jst_head = ::std::os::raw::c_uint;
pub const JST_HOLE_FINE: jst_hole_series = 0;
pub const JST_HOLE_MEDIUM: jst_hole_series = 1;
pub const JST_HOLE_COARSE: jst_hole_series = 2;
pub type jst_hole_series = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_bolt {
    pub head: i64,
    pub diameter: f64,
    pub pitch: f64,
    pub length: f64,
    pub thread_length: f64,
    pub head_height: f64,
    pub head_width: f64,
    pub bearing_diameter: f64,
    pub loadability: f64,
    pub countersink_angle: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_nut {
    pub height: f64,
    pub width: f64,
    pub bearing_diameter: f64,
    pub chamfer_diameter: f64,
    pub thread_height: f64,
    pub prevailing_torque: i64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_washer {
    pub thickness: f64,
    pub hole_diameter: f64,
    pub outer_diameter: f64,
}
extern "C" {
    pub fn jst_bolt_lookup(
        designation: *const ::std::os::raw::c_char,
        bolt: *mut jst_bolt,
        bolt_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_designation(
        designation: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_part_designation(
        designation: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_part_reading(
        designation: *const ::std::os::raw::c_char,
        index: usize,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_nut_lookup(
        standard: *const ::std::os::raw::c_char,
        thread: *const ::std::os::raw::c_char,
        nut: *mut jst_nut,
        nut_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_washer_lookup(
        standard: *const ::std::os::raw::c_char,
        thread: *const ::std::os::raw::c_char,
        washer: *mut jst_washer,
        washer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_hole_lookup(
        series: jst_hole_series,
        thread: *const ::std::os::raw::c_char,
        diameter: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fitted_shank_lookup(
        thread: *const ::std::os::raw::c_char,
        diameter: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_standard_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_nut_standard_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_washer_standard_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_hole_series_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_standard_size_name(
        standard: *const ::std::os::raw::c_char,
        index: usize,
    ) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_bolt_preferred_length(
        standard: *const ::std::os::raw::c_char,
        thread: *const ::std::os::raw::c_char,
        index: usize,
        length: *mut f64,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_quantity {
    _unused: [u8; 0],
}
pub const JST_QUANTITY_REAL: jst_quantity_kind = 0;
pub const JST_QUANTITY_INTEGER: jst_quantity_kind = 1;
pub const JST_QUANTITY_CHOICE: jst_quantity_kind = 2;
pub const JST_QUANTITY_TEXT: jst_quantity_kind = 3;
pub const JST_QUANTITY_COUNT: jst_quantity_kind = 4;
pub type jst_quantity_kind = ::std::os::raw::c_uint;
pub const JST_ORIGIN_UNSET: jst_origin = 0;
pub const JST_ORIGIN_DEFAULT: jst_origin = 1;
pub const JST_ORIGIN_EXPLICIT: jst_origin = 2;
pub type jst_origin = ::std::os::raw::c_uint;
extern "C" {
    pub fn jst_quantity_name(quantity: *const jst_quantity) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_quantity_unit(quantity: *const jst_quantity) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_quantity_description(quantity: *const jst_quantity)
        -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_quantity_type(
        quantity: *const jst_quantity,
        kind: *mut jst_quantity_kind,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_quantity_range(
        quantity: *const jst_quantity,
        least: *mut f64,
        greatest: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_quantity_choice(
        quantity: *const jst_quantity,
        value: usize,
    ) -> *const ::std::os::raw::c_char;
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_joint {
    _unused: [u8; 0],
}
pub const JST_END_HEAD: jst_end = 0;
pub const JST_END_NUT: jst_end = 1;
pub type jst_end = ::std::os::raw::c_uint;
pub const JST_FAR_END_NUT: jst_far_end = 0;
pub const JST_FAR_END_TAPPED: jst_far_end = 1;
pub type jst_far_end = ::std::os::raw::c_uint;
pub const JST_SHARING_LINEAR: jst_sharing = 0;
pub const JST_SHARING_CONTACT: jst_sharing = 1;
pub type jst_sharing = ::std::os::raw::c_uint;
pub const JST_LOAD_ENTRY_BEARING: jst_load_entry = 0;
pub const JST_LOAD_ENTRY_RIM: jst_load_entry = 1;
pub const JST_LOAD_ENTRY_RING: jst_load_entry = 2;
pub type jst_load_entry = ::std::os::raw::c_uint;
pub const JST_JOINT_NOTE_LOW_MODULUS: jst_joint_note = 1;
pub const JST_JOINT_NOTE_SHORT_GRIP: jst_joint_note = 2;
pub const JST_JOINT_NOTE_THREAD_PROFILE: jst_joint_note = 4;
pub const JST_JOINT_NOTE_UNCUT_CONE: jst_joint_note = 8;
pub const JST_JOINT_NOTE_REPAIRED_FORMULA: jst_joint_note = 16;
pub const JST_JOINT_NOTE_OUTSIDE_FIT: jst_joint_note = 32;
pub const JST_JOINT_NOTE_WIDE_FLANGE: jst_joint_note = 64;
pub const JST_JOINT_NOTE_NEVER_OPENS: jst_joint_note = 128;
pub const JST_JOINT_NOTE_ECCENTRIC: jst_joint_note = 256;
pub const JST_JOINT_NOTE_SOFT_LAYER: jst_joint_note = 512;
pub const JST_JOINT_NOTE_OUTSIDE_SCOPE: jst_joint_note = 1024;
pub const JST_JOINT_NOTE_ROOM_STRENGTH: jst_joint_note = 2048;
pub const JST_JOINT_NOTE_WIDE_INTERFACE: jst_joint_note = 4096;
pub const JST_JOINT_NOTE_OPENS: jst_joint_note = 8192;
pub const JST_JOINT_NOTE_SLACKENS: jst_joint_note = 16384;
pub const JST_JOINT_NOTE_FATIGUE_RANGE: jst_joint_note = 32768;
pub const JST_JOINT_NOTE_WIDER_SCATTER: jst_joint_note = 65536;
pub const JST_JOINT_NOTE_UNUSED_INPUT: jst_joint_note = 131072;
pub const JST_JOINT_NOTE_METRIC_TOLERANCES: jst_joint_note = 262144;
pub const JST_JOINT_NOTE_AXIAL_ONLY: jst_joint_note = 524288;
pub const JST_JOINT_NOTE_LOAD_AT_FACES: jst_joint_note = 1048576;
pub type jst_joint_note = ::std::os::raw::c_uint;
extern "C" {
    pub fn jst_joint_note_name(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_joint_note_text(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_joint_new() -> *mut jst_joint;
}
extern "C" {
    pub fn jst_joint_copy(joint: *const jst_joint) -> *mut jst_joint;
}
extern "C" {
    pub fn jst_joint_free(joint: *mut jst_joint);
}
extern "C" {
    pub fn jst_joint_use_bolt(
        joint: *mut jst_joint,
        designation: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_use_class(
        joint: *mut jst_joint,
        strength_class: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_use_nut(
        joint: *mut jst_joint,
        standard: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_use_washer(
        joint: *mut jst_joint,
        end: jst_end,
        standard: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_use_hole(
        joint: *mut jst_joint,
        series: jst_hole_series,
        outer_diameter: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_thread(
        joint: *mut jst_joint,
        designation: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_head(
        joint: *mut jst_joint,
        kind: jst_head,
        height: f64,
        bearing_diameter: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_add_shank(
        joint: *mut jst_joint,
        length: f64,
        diameter: f64,
        bore: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_clear_shanks(joint: *mut jst_joint) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_bolt_modulus(joint: *mut jst_joint, modulus: f64) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_bolt_strength(
        joint: *mut jst_joint,
        tensile_strength: f64,
        yield_strength: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_nut(
        joint: *mut jst_joint,
        height: f64,
        bearing_diameter: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_tapped(
        joint: *mut jst_joint,
        engaged_length: f64,
        modulus: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_flange(
        joint: *mut jst_joint,
        hole_diameter: f64,
        outer_diameter: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_add_layer(
        joint: *mut jst_joint,
        thickness: f64,
        modulus: f64,
        poisson: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_add_plate(
        joint: *mut jst_joint,
        thickness: f64,
        material: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_add_sleeve(
        joint: *mut jst_joint,
        thickness: f64,
        modulus: f64,
        poisson: f64,
        hole_diameter: f64,
        outer_diameter: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_clear_layers(joint: *mut jst_joint) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_washer(
        joint: *mut jst_joint,
        end: jst_end,
        thickness: f64,
        hole_diameter: f64,
        outer_diameter: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_friction(joint: *mut jst_joint, thread: f64, bearing: f64) -> jst_status;
}
extern "C" {
    pub fn jst_joint_input(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_joint_set(
        joint: *mut jst_joint,
        name: *const ::std::os::raw::c_char,
        value: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_get(
        joint: *const jst_joint,
        name: *const ::std::os::raw::c_char,
        value: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_text(
        joint: *mut jst_joint,
        name: *const ::std::os::raw::c_char,
        text: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_get_text(
        joint: *const jst_joint,
        name: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_unset(
        joint: *mut jst_joint,
        name: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_origin(
        joint: *const jst_joint,
        name: *const ::std::os::raw::c_char,
        origin: *mut jst_origin,
    ) -> jst_status;
}
pub const JST_BOLT_PLAIN: jst_bolt_model = 0;
pub const JST_BOLT_STEPPED: jst_bolt_model = 1;
pub const JST_BOLT_JUNKER_KLOSE: jst_bolt_model = 2;
pub const JST_BOLT_BOSCH_FINDEISEN: jst_bolt_model = 3;
pub const JST_BOLT_VDI2230_1986: jst_bolt_model = 4;
pub const JST_BOLT_VDI2230_2015: jst_bolt_model = 5;
pub const JST_BOLT_BIRGER: jst_bolt_model = 6;
pub const JST_BOLT_SHIGLEY: jst_bolt_model = 7;
pub type jst_bolt_model = ::std::os::raw::c_uint;
pub const JST_MEMBER_ROETSCHER: jst_member_model = 0;
pub const JST_MEMBER_BACH: jst_member_model = 1;
pub const JST_MEMBER_BIRGER: jst_member_model = 2;
pub const JST_MEMBER_BIRGER_SLEEVE: jst_member_model = 3;
pub const JST_MEMBER_PARABOLOID: jst_member_model = 4;
pub const JST_MEMBER_VDI2230_1986: jst_member_model = 5;
pub const JST_MEMBER_VDI2230_2015: jst_member_model = 6;
pub const JST_MEMBER_SHIGLEY: jst_member_model = 7;
pub const JST_MEMBER_WILEMAN: jst_member_model = 8;
pub const JST_MEMBER_FREE_CONE: jst_member_model = 9;
pub const JST_MEMBER_FREE_SLEEVE: jst_member_model = 10;
pub const JST_MEMBER_ELASTIC_RIGID: jst_member_model = 11;
pub const JST_MEMBER_ELASTIC_UNIFORM: jst_member_model = 12;
pub type jst_member_model = ::std::os::raw::c_uint;
pub const JST_CONES_DOUBLE: jst_cones = 0;
pub const JST_CONES_SINGLE: jst_cones = 1;
pub type jst_cones = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_dimensions {
    pub grip: f64,
    pub shank_length: f64,
    pub free_thread_length: f64,
    pub head_bearing_diameter: f64,
    pub far_bearing_diameter: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_bolt_compliance {
    pub stiffness: f64,
    pub compliance: f64,
    pub head: f64,
    pub shank: f64,
    pub free_thread: f64,
    pub engaged_thread: f64,
    pub nut: f64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_member_compliance {
    pub stiffness: f64,
    pub compliance: f64,
    pub cone: f64,
    pub sleeve: f64,
    pub substitute_area: f64,
    pub body_diameter: f64,
    pub cone_slope: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_bolt_model_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_bolt_model_source(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_member_model_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_member_model_source(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_joint_set_models(
        joint: *mut jst_joint,
        bolt: jst_bolt_model,
        member: jst_member_model,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_stiffnesses(joint: *mut jst_joint, bolt: f64, member: f64) -> jst_status;
}
extern "C" {
    pub fn jst_joint_dimensions(
        joint: *const jst_joint,
        dimensions: *mut jst_dimensions,
        dimensions_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_bolt_compliance(
        joint: *const jst_joint,
        model: jst_bolt_model,
        bolt: *mut jst_bolt_compliance,
        bolt_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_member_compliance(
        joint: *const jst_joint,
        model: jst_member_model,
        member: *mut jst_member_compliance,
        member_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_cone_outline(
        joint: *const jst_joint,
        model: jst_member_model,
        count: usize,
        depths: *const f64,
        diameters: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_stiffness_plain(joint: *const jst_joint, stiffness: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_stiffness_stepped(joint: *const jst_joint, stiffness: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_stiffness_junker_klose(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_stiffness_bosch_findeisen(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_stiffness_vdi2230_1986(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_stiffness_vdi2230_2015(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_stiffness_birger(joint: *const jst_joint, stiffness: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_bolt_stiffness_shigley(joint: *const jst_joint, stiffness: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_roetscher(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_bach(joint: *const jst_joint, stiffness: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_birger(joint: *const jst_joint, stiffness: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_birger_sleeve(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_paraboloid(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_vdi2230_1986(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_vdi2230_2015(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_shigley(joint: *const jst_joint, stiffness: *mut f64)
        -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_wileman(joint: *const jst_joint, stiffness: *mut f64)
        -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_elastic_stiffness {
    pub stiffness: f64,
    pub error_estimate: f64,
    pub degree: i64,
    pub unknowns: i64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_elastic_point {
    pub inside: i64,
    pub radial_displacement: f64,
    pub axial_displacement: f64,
    pub radial_stress: f64,
    pub hoop_stress: f64,
    pub axial_stress: f64,
    pub shear_stress: f64,
    pub equivalent_stress: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_elastic_interface {
    pub interface_count: i64,
    pub depth: f64,
    pub inner_radius: f64,
    pub outer_radius: f64,
    pub lifts: i64,
    pub lift_radius: f64,
    pub tensile_force: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_member_stiffness_elastic_rigid(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_member_stiffness_elastic_uniform(
        joint: *const jst_joint,
        stiffness: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_elastic_stiffness(
        joint: *const jst_joint,
        model: jst_member_model,
        tolerance: f64,
        result: *mut jst_elastic_stiffness,
        result_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_elastic_field(
        joint: *const jst_joint,
        model: jst_member_model,
        force: f64,
        radius_count: usize,
        radii: *const f64,
        depth_count: usize,
        depths: *const f64,
        points: *mut jst_elastic_point,
        stride: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_elastic_interface(
        joint: *const jst_joint,
        model: jst_member_model,
        force: f64,
        index: usize,
        result: *mut jst_elastic_interface,
        result_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_elastic_pressure(
        joint: *const jst_joint,
        model: jst_member_model,
        force: f64,
        index: usize,
        count: usize,
        radii: *const f64,
        pressures: *mut f64,
    ) -> jst_status;
}
pub const JST_LOAD_INTRODUCTION_SV1: jst_load_introduction = 0;
pub const JST_LOAD_INTRODUCTION_SV2: jst_load_introduction = 1;
pub const JST_LOAD_INTRODUCTION_SV3: jst_load_introduction = 2;
pub const JST_LOAD_INTRODUCTION_SV4: jst_load_introduction = 3;
pub const JST_LOAD_INTRODUCTION_SV5: jst_load_introduction = 4;
pub const JST_LOAD_INTRODUCTION_SV6: jst_load_introduction = 5;
pub type jst_load_introduction = ::std::os::raw::c_uint;
pub const JST_JOINT_CLOSED: jst_joint_state = 0;
pub const JST_JOINT_OPEN: jst_joint_state = 1;
pub const JST_JOINT_SLACK: jst_joint_state = 2;
pub type jst_joint_state = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_stiffness {
    pub bolt_stiffness: f64,
    pub member_stiffness: f64,
    pub load_factor: f64,
    pub bolt_compliance: f64,
    pub member_compliance: f64,
    pub clamping_compliance: f64,
    pub loading_compliance: f64,
    pub tapped_compliance: f64,
    pub notes: u64,
    pub spring_compliance: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_load_share {
    pub bolt_force: f64,
    pub clamp_force: f64,
    pub load_factor: f64,
    pub opening_load: f64,
    pub slack_load: f64,
    pub bolt_stretch: f64,
    pub member_shortening: f64,
    pub state: i64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_diagram {
    pub apex_displacement: f64,
    pub apex_force: f64,
    pub foot_displacement: f64,
    pub load_displacement: f64,
    pub bolt_force: f64,
    pub clamp_force: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_joint_load_factor(joint: *const jst_joint, load_factor: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_joint_stiffness(
        joint: *const jst_joint,
        stiffness: *mut jst_stiffness,
        stiffness_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_share_load(
        joint: *const jst_joint,
        preload: f64,
        load: f64,
        share: *mut jst_load_share,
        share_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_diagram(
        joint: *const jst_joint,
        preload: f64,
        load: f64,
        diagram: *mut jst_diagram,
        diagram_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_contact {
    _unused: [u8; 0],
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_contact_summary {
    pub total_compliance: f64,
    pub bolt_compliance: f64,
    pub member_compliance: f64,
    pub bolt_stiffness: f64,
    pub member_stiffness: f64,
    pub connector_bolt_compliance: f64,
    pub connector_member_compliance: f64,
    pub thread_compliance: f64,
    pub load_factor: f64,
    pub force_ratio: f64,
    pub opening_ratio: f64,
    pub slack_ratio: f64,
    pub error_estimate: f64,
    pub degree: i64,
    pub unknowns: i64,
    pub interface_count: i64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_contact_share {
    pub bolt_force: f64,
    pub clamp_force: f64,
    pub separation: f64,
    pub secant_load_factor: f64,
    pub tangent_load_factor: f64,
    pub introduction_factor: f64,
    pub opening_load: f64,
    pub slack_load: f64,
    pub state: i64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_contact_zone {
    pub depth: f64,
    pub inner_radius: f64,
    pub outer_radius: f64,
    pub clamp_force: f64,
    pub contact_inner_radius: f64,
    pub contact_outer_radius: f64,
    pub contact_area: f64,
    pub widest_gap: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_contact_ring {
    pub clamped: i64,
    pub inner_radius: f64,
    pub outer_radius: f64,
    pub depth: f64,
    pub thickness: f64,
    pub ring_count: i64,
}
extern "C" {
    pub fn jst_contact_new(
        joint: *const jst_joint,
        tolerance: f64,
        contact: *mut *mut jst_contact,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_contact_free(contact: *mut jst_contact);
}
extern "C" {
    pub fn jst_contact_compliance(
        contact: *const jst_contact,
        total_compliance: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_contact_bolt_force(
        contact: *const jst_contact,
        preload: f64,
        load: f64,
        bolt_force: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_contact_summarise(
        contact: *const jst_contact,
        summary: *mut jst_contact_summary,
        summary_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_contact_share_load(
        contact: *const jst_contact,
        preload: f64,
        load: f64,
        share: *mut jst_contact_share,
        share_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_contact_interface(
        contact: *const jst_contact,
        preload: f64,
        load: f64,
        index: usize,
        zone: *mut jst_contact_zone,
        zone_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_contact_pressure(
        contact: *const jst_contact,
        preload: f64,
        load: f64,
        index: usize,
        count: usize,
        radii: *const f64,
        pressures: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_contact_gap(
        contact: *const jst_contact,
        preload: f64,
        load: f64,
        index: usize,
        count: usize,
        radii: *const f64,
        gaps: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_contact_outline(
        contact: *const jst_contact,
        index: usize,
        ring: *mut jst_contact_ring,
        ring_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_contact_field(
        contact: *const jst_contact,
        preload: f64,
        load: f64,
        radius_count: usize,
        radii: *const f64,
        depth_count: usize,
        depths: *const f64,
        points: *mut jst_elastic_point,
        stride: usize,
    ) -> jst_status;
}
pub const JST_CURVED_NOTE_THICK: jst_curved_note = 1;
pub const JST_CURVED_NOTE_THIN_WALL: jst_curved_note = 2;
pub type jst_curved_note = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_curved_section {
    pub area: f64,
    pub radius: f64,
    pub neutral_radius: f64,
    pub eccentricity: f64,
    pub inner_fibre: f64,
    pub outer_fibre: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_curved_circle(
        inner_radius: f64,
        diameter: f64,
        section: *mut jst_curved_section,
        section_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_curved_hollow_circle(
        inner_radius: f64,
        diameter: f64,
        bore: f64,
        section: *mut jst_curved_section,
        section_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_curved_ellipse(
        inner_radius: f64,
        depth: f64,
        width: f64,
        section: *mut jst_curved_section,
        section_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_curved_rectangle(
        inner_radius: f64,
        depth: f64,
        width: f64,
        section: *mut jst_curved_section,
        section_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_curved_trapezoid(
        inner_radius: f64,
        depth: f64,
        inner_width: f64,
        outer_width: f64,
        section: *mut jst_curved_section,
        section_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_curved_stress(
        section: *const jst_curved_section,
        normal_force: f64,
        moment: f64,
        fibre: f64,
        stress: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_curved_elastic_stress(
        section: *const jst_curved_section,
        poisson: f64,
        normal_force: f64,
        moment: f64,
        fibre: f64,
        across: f64,
        stress: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_curved_note_name(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_curved_note_text(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_disc_force(
        outer_diameter: f64,
        inner_diameter: f64,
        thickness: f64,
        free_height: f64,
        modulus: f64,
        deflection: f64,
        force: *mut f64,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_disc_size {
    pub outer_diameter: f64,
    pub inner_diameter: f64,
    pub thickness: f64,
    pub reduced_thickness: f64,
    pub free_height: f64,
    pub cone_height: f64,
    pub test_force: f64,
    pub group: i64,
}
extern "C" {
    pub fn jst_disc_size_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_disc_size_lookup(
        designation: *const ::std::os::raw::c_char,
        size: *mut jst_disc_size,
        size_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_eye {
    _unused: [u8; 0],
}
pub const JST_EYE_OPEN: jst_eye_kind = 0;
pub const JST_EYE_CLOSED: jst_eye_kind = 1;
pub type jst_eye_kind = ::std::os::raw::c_uint;
pub const JST_BEAM_STRAIGHT: jst_beam_theory = 0;
pub const JST_BEAM_CURVED: jst_beam_theory = 1;
pub const JST_BEAM_ELASTIC: jst_beam_theory = 2;
pub type jst_beam_theory = ::std::os::raw::c_uint;
pub const JST_EYE_VON_MISES: jst_eye_criterion = 0;
pub const JST_EYE_TRESCA: jst_eye_criterion = 1;
pub type jst_eye_criterion = ::std::os::raw::c_uint;
pub const JST_EYE_RING: jst_eye_part = 0;
pub const JST_EYE_SHANK: jst_eye_part = 1;
pub const JST_EYE_THREAD: jst_eye_part = 2;
pub type jst_eye_part = ::std::os::raw::c_uint;
pub const JST_EYE_NOTE_STRAIGHT_THEORY: jst_eye_note = 1;
pub const JST_EYE_NOTE_THICK_RING: jst_eye_note = 2;
pub const JST_EYE_NOTE_UNUSUAL_MODULI: jst_eye_note = 4;
pub const JST_EYE_NOTE_UNDER_LOAD: jst_eye_note = 8;
pub const JST_EYE_NOTE_YIELDS: jst_eye_note = 16;
pub const JST_EYE_NOTE_NOT_A_RATING: jst_eye_note = 32;
pub const JST_EYE_NOTE_THREAD_UNCHECKED: jst_eye_note = 64;
pub const JST_EYE_NOTE_JOINT_OPEN: jst_eye_note = 128;
pub const JST_EYE_NOTE_SIDE_PULL: jst_eye_note = 256;
pub const JST_EYE_NOTE_AT_COLLAR: jst_eye_note = 512;
pub const JST_EYE_NOTE_RATING_GOVERNS: jst_eye_note = 1024;
pub const JST_EYE_NOTE_UNUSED_INPUT: jst_eye_note = 2048;
pub const JST_EYE_NOTE_IDLE_LEGS: jst_eye_note = 4096;
pub const JST_EYE_NOTE_BEAM_THEORY_LOW: jst_eye_note = 8192;
pub const JST_EYE_NOTE_IMPLAUSIBLE_STRENGTH: jst_eye_note = 16384;
pub const JST_EYE_NOTE_ABOVE_MATERIAL: jst_eye_note = 32768;
pub const JST_EYE_NOTE_BRITTLE: jst_eye_note = 65536;
pub const JST_EYE_NOTE_SHORT_SHANK: jst_eye_note = 131072;
pub const JST_EYE_NOTE_NARROW_COLLAR: jst_eye_note = 262144;
pub const JST_EYE_NOTE_PULL_ON_COLLAR: jst_eye_note = 524288;
pub const JST_EYE_NOTE_UNUSUAL_LOAD_FACTOR: jst_eye_note = 1048576;
pub const JST_EYE_NOTE_LOW_SAFETY: jst_eye_note = 2097152;
pub const JST_EYE_NOTE_EQUAL_LEGS: jst_eye_note = 4194304;
pub const JST_EYE_NOTE_FLAT_LEGS: jst_eye_note = 8388608;
pub const JST_EYE_NOTE_LEANING_EYE: jst_eye_note = 16777216;
pub const JST_EYE_NOTE_UNRATED_LIFT: jst_eye_note = 33554432;
pub type jst_eye_note = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_eye_section {
    pub position: f64,
    pub lateral: f64,
    pub axial: f64,
    pub normal_force: f64,
    pub shear_force: f64,
    pub moment: f64,
    pub inner_stress: f64,
    pub outer_stress: f64,
    pub shear_stress: f64,
    pub notes: u64,
    pub across_force: f64,
    pub across_moment: f64,
    pub twisting_moment: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_eye_fibre {
    pub normal_stress: f64,
    pub shear_stress: f64,
    pub von_mises: f64,
    pub tresca: f64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_eye_analysis {
    pub safety: f64,
    pub largest_force: f64,
    pub critical_part: i64,
    pub von_mises: f64,
    pub tresca: f64,
    pub ring_stress: f64,
    pub ring_shear: f64,
    pub ring_safety: f64,
    pub ring_position: f64,
    pub ring_fibre: f64,
    pub shank_stress: f64,
    pub shank_shear: f64,
    pub shank_safety: f64,
    pub shank_position: f64,
    pub shank_fibre: f64,
    pub notes: u64,
    pub ring_across: f64,
    pub shank_across: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_eye_movement {
    pub radial: f64,
    pub tangential: f64,
    pub lateral: f64,
    pub axial: f64,
    pub rotation: f64,
    pub ring_radial: f64,
    pub notes: u64,
    pub across: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_eye_mounting {
    pub axial_force: f64,
    pub bolt_force: f64,
    pub clamp_force: f64,
    pub opening_force: f64,
    pub tensile_stress: f64,
    pub bending_stress: f64,
    pub shear_stress: f64,
    pub thread_safety: f64,
    pub notes: u64,
    pub torsional_stress: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_eye_size {
    pub thread_diameter: f64,
    pub inner_diameter: f64,
    pub outer_diameter: f64,
    pub wire_diameter: f64,
    pub height: f64,
    pub collar_diameter: f64,
    pub collar_height: f64,
    pub held_angle: f64,
}
extern "C" {
    pub fn jst_eye_new() -> *mut jst_eye;
}
extern "C" {
    pub fn jst_eye_copy(eye: *const jst_eye) -> *mut jst_eye;
}
extern "C" {
    pub fn jst_eye_free(eye: *mut jst_eye);
}
extern "C" {
    pub fn jst_eye_set_ring(
        eye: *mut jst_eye,
        kind: jst_eye_kind,
        inner_diameter: f64,
        wire_diameter: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_set_shank(eye: *mut jst_eye, length: f64, diameter: f64) -> jst_status;
}
extern "C" {
    pub fn jst_eye_set_material(
        eye: *mut jst_eye,
        modulus: f64,
        shear_modulus: f64,
        yield_strength: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_set_load(eye: *mut jst_eye, force: f64, angle: f64) -> jst_status;
}
extern "C" {
    pub fn jst_eye_set_theory(eye: *mut jst_eye, theory: jst_beam_theory) -> jst_status;
}
extern "C" {
    pub fn jst_eye_set_safety(
        eye: *mut jst_eye,
        criterion: jst_eye_criterion,
        required_safety: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_use_size(
        eye: *mut jst_eye,
        designation: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_mount(eye: *mut jst_eye, joint: *const jst_joint, preload: f64) -> jst_status;
}
extern "C" {
    pub fn jst_eye_peak_stress(
        eye: *const jst_eye,
        theory: jst_beam_theory,
        ring: *mut f64,
        shank: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_analyse(
        eye: *const jst_eye,
        analysis: *mut jst_eye_analysis,
        analysis_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_largest_force(eye: *const jst_eye, safety: f64, force: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_eye_section_at(
        eye: *const jst_eye,
        part: jst_eye_part,
        position: f64,
        section: *mut jst_eye_section,
        section_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_sample(
        eye: *const jst_eye,
        part: jst_eye_part,
        count: usize,
        sections: *mut jst_eye_section,
        stride: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_fibre_at(
        eye: *const jst_eye,
        part: jst_eye_part,
        position: f64,
        fibre: f64,
        stresses: *mut jst_eye_fibre,
        stresses_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_stress_at(
        eye: *const jst_eye,
        part: jst_eye_part,
        position: f64,
        fibre: f64,
        across: f64,
        stresses: *mut jst_eye_fibre,
        stresses_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_redundants(
        eye: *const jst_eye,
        section: *mut jst_eye_section,
        section_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_displacement(
        eye: *const jst_eye,
        movement: *mut jst_eye_movement,
        movement_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_displacement_at(
        eye: *const jst_eye,
        position: f64,
        movement: *mut jst_eye_movement,
        movement_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_check_mounting(
        eye: *const jst_eye,
        mounting: *mut jst_eye_mounting,
        mounting_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_size_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_eye_size_lookup(
        designation: *const ::std::os::raw::c_char,
        size: *mut jst_eye_size,
        size_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_rated_load(
        designation: *const ::std::os::raw::c_char,
        angle: f64,
        force: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_input(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_eye_set(
        eye: *mut jst_eye,
        name: *const ::std::os::raw::c_char,
        value: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_get(
        eye: *const jst_eye,
        name: *const ::std::os::raw::c_char,
        value: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_unset(eye: *mut jst_eye, name: *const ::std::os::raw::c_char) -> jst_status;
}
extern "C" {
    pub fn jst_eye_set_text(
        eye: *mut jst_eye,
        name: *const ::std::os::raw::c_char,
        text: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_get_text(
        eye: *const jst_eye,
        name: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_origin(
        eye: *const jst_eye,
        name: *const ::std::os::raw::c_char,
        origin: *mut jst_origin,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_note_name(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_eye_note_text(note: u64) -> *const ::std::os::raw::c_char;
}
pub const JST_WIRE_COLD_DRAWN: jst_wire_family = 0;
pub const JST_WIRE_TEMPERED: jst_wire_family = 1;
pub const JST_WIRE_STAINLESS: jst_wire_family = 2;
pub const JST_WIRE_NON_FERROUS: jst_wire_family = 3;
pub type jst_wire_family = ::std::os::raw::c_uint;
pub const JST_WIRE_METRIC: jst_wire_series = 0;
pub const JST_WIRE_INCH: jst_wire_series = 1;
pub type jst_wire_series = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_wire {
    pub family: i64,
    pub modulus: f64,
    pub shear_modulus: f64,
    pub density: f64,
}
extern "C" {
    pub fn jst_wire_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_wire_lookup(
        grade: *const ::std::os::raw::c_char,
        diameter: f64,
        wire: *mut jst_wire,
        wire_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_wire_strength(
        grade: *const ::std::os::raw::c_char,
        diameter: f64,
        strength: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_wire_standard_diameter(least_diameter: f64, diameter: *mut f64) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_spring {
    _unused: [u8; 0],
}
pub const JST_SPRING_COMPRESSION: jst_spring_kind = 0;
pub const JST_SPRING_EXTENSION: jst_spring_kind = 1;
pub const JST_SPRING_TORSION: jst_spring_kind = 2;
pub type jst_spring_kind = ::std::os::raw::c_uint;
pub const JST_SPRING_EN13906: jst_spring_method = 0;
pub const JST_SPRING_SHIGLEY: jst_spring_method = 1;
pub type jst_spring_method = ::std::os::raw::c_uint;
pub const JST_SPRING_ENDS_OPEN: jst_spring_ends = 0;
pub const JST_SPRING_ENDS_OPEN_GROUND: jst_spring_ends = 1;
pub const JST_SPRING_ENDS_CLOSED: jst_spring_ends = 2;
pub const JST_SPRING_ENDS_CLOSED_GROUND: jst_spring_ends = 3;
pub const JST_SPRING_ENDS_COLD_GROUND: jst_spring_ends = 4;
pub const JST_SPRING_ENDS_COLD_UNGROUND: jst_spring_ends = 5;
pub const JST_SPRING_ENDS_HOT_GROUND: jst_spring_ends = 6;
pub const JST_SPRING_ENDS_HOT_UNGROUND: jst_spring_ends = 7;
pub const JST_SPRING_ENDS_CLASSICAL: jst_spring_ends = 8;
pub const JST_SPRING_ENDS_NONE: jst_spring_ends = 9;
pub type jst_spring_ends = ::std::os::raw::c_uint;
pub const JST_SPRING_UNCORRECTED: jst_spring_correction = 0;
pub const JST_SPRING_DIRECT_SHEAR: jst_spring_correction = 1;
pub const JST_SPRING_WAHL: jst_spring_correction = 2;
pub const JST_SPRING_BERGSTRAESSER: jst_spring_correction = 3;
pub const JST_SPRING_ELASTIC: jst_spring_correction = 4;
pub type jst_spring_correction = ::std::os::raw::c_uint;
pub const JST_SPRING_PARALLEL_PLATES: jst_spring_seating = 0;
pub const JST_SPRING_CLAMPED_PIVOTED: jst_spring_seating = 1;
pub const JST_SPRING_PIVOTED: jst_spring_seating = 2;
pub const JST_SPRING_CLAMPED_FREE: jst_spring_seating = 3;
pub const JST_SPRING_GUIDED: jst_spring_seating = 4;
pub type jst_spring_seating = ::std::os::raw::c_uint;
pub const JST_SPRING_NOTE_INDEX: jst_spring_note = 1;
pub const JST_SPRING_NOTE_COILS: jst_spring_note = 2;
pub const JST_SPRING_NOTE_MODULUS: jst_spring_note = 4;
pub const JST_SPRING_NOTE_RECTANGULAR: jst_spring_note = 8;
pub const JST_SPRING_NOTE_STEEP: jst_spring_note = 16;
pub const JST_SPRING_NOTE_SOLID: jst_spring_note = 32;
pub const JST_SPRING_NOTE_BELOW_LEAST_LENGTH: jst_spring_note = 64;
pub const JST_SPRING_NOTE_BUCKLES: jst_spring_note = 128;
pub const JST_SPRING_NOTE_SURGE: jst_spring_note = 256;
pub const JST_SPRING_NOTE_SURGE_NOT_CHECKED: jst_spring_note = 512;
pub const JST_SPRING_NOTE_OVERSTRESSED: jst_spring_note = 1024;
pub const JST_SPRING_NOTE_PLACE_NOT_CHECKED: jst_spring_note = 2048;
pub const JST_SPRING_NOTE_CHART: jst_spring_note = 4096;
pub const JST_SPRING_NOTE_PEAK_STRESS: jst_spring_note = 8192;
pub const JST_SPRING_NOTE_SLACK: jst_spring_note = 16384;
pub const JST_SPRING_NOTE_CLOSED: jst_spring_note = 32768;
pub const JST_SPRING_NOTE_INITIAL_TENSION: jst_spring_note = 65536;
pub const JST_SPRING_NOTE_IMPLAUSIBLE_WIRE: jst_spring_note = 131072;
pub const JST_SPRING_NOTE_BORROWED_DATA: jst_spring_note = 262144;
pub const JST_SPRING_NOTE_PEENING: jst_spring_note = 524288;
pub const JST_SPRING_NOTE_BEYOND_METHOD: jst_spring_note = 1048576;
pub const JST_SPRING_NOTE_UNCHECKED_INPUT: jst_spring_note = 2097152;
pub const JST_SPRING_NOTE_ASSUMED_SEATING: jst_spring_note = 4194304;
pub const JST_SPRING_NOTE_LOW_SAFETY: jst_spring_note = 8388608;
pub const JST_SPRING_NOTE_UNUSED_INPUT: jst_spring_note = 16777216;
pub const JST_SPRING_NOTE_LOOSE_GUIDE: jst_spring_note = 33554432;
pub const JST_SPRING_NOTE_ASSUMED_LIFE: jst_spring_note = 67108864;
pub const JST_SPRING_NOTE_ASSUMED_GUIDE: jst_spring_note = 134217728;
pub type jst_spring_note = ::std::os::raw::c_uint;
extern "C" {
    pub fn jst_spring_note_name(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_spring_note_text(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_spring_new() -> *mut jst_spring;
}
extern "C" {
    pub fn jst_spring_copy(spring: *const jst_spring) -> *mut jst_spring;
}
extern "C" {
    pub fn jst_spring_free(spring: *mut jst_spring);
}
extern "C" {
    pub fn jst_spring_set_kind(spring: *mut jst_spring, kind: jst_spring_kind) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_method(spring: *mut jst_spring, method: jst_spring_method) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_round_wire(spring: *mut jst_spring, diameter: f64) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_rectangular_wire(
        spring: *mut jst_spring,
        width: f64,
        height: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_use_wire(
        spring: *mut jst_spring,
        grade: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_moduli(
        spring: *mut jst_spring,
        modulus: f64,
        shear_modulus: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_strength(
        spring: *mut jst_spring,
        family: jst_wire_family,
        tensile_strength: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_coils(
        spring: *mut jst_spring,
        mean_diameter: f64,
        active_coils: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_ends(spring: *mut jst_spring, ends: jst_spring_ends) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_free_length(spring: *mut jst_spring, free_length: f64) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_seating(
        spring: *mut jst_spring,
        seating: jst_spring_seating,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_correction(
        spring: *mut jst_spring,
        correction: jst_spring_correction,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_forces(
        spring: *mut jst_spring,
        lower_force: f64,
        upper_force: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_moments(
        spring: *mut jst_spring,
        lower_moment: f64,
        upper_moment: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_hooks(
        spring: *mut jst_spring,
        loop_radius: f64,
        bend_radius: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_initial_tension(
        spring: *mut jst_spring,
        initial_tension: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_legs(
        spring: *mut jst_spring,
        first_length: f64,
        second_length: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_input(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_spring_set(
        spring: *mut jst_spring,
        name: *const ::std::os::raw::c_char,
        value: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_get(
        spring: *const jst_spring,
        name: *const ::std::os::raw::c_char,
        value: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_unset(
        spring: *mut jst_spring,
        name: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_set_text(
        spring: *mut jst_spring,
        name: *const ::std::os::raw::c_char,
        text: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_get_text(
        spring: *const jst_spring,
        name: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_origin(
        spring: *const jst_spring,
        name: *const ::std::os::raw::c_char,
        origin: *mut jst_origin,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_result(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_joint_evaluate(
        joint: *const jst_joint,
        count: usize,
        names: *const *const ::std::os::raw::c_char,
        values: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_sweep(
        base: *const jst_joint,
        rows: usize,
        n_inputs: usize,
        input_names: *const *const ::std::os::raw::c_char,
        inputs: *const *const f64,
        n_outputs: usize,
        output_names: *const *const ::std::os::raw::c_char,
        outputs: *const *mut f64,
        statuses: *mut i32,
        threads: ::std::os::raw::c_uint,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_result(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_eye_evaluate(
        eye: *const jst_eye,
        count: usize,
        names: *const *const ::std::os::raw::c_char,
        values: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_sweep(
        base: *const jst_eye,
        rows: usize,
        n_inputs: usize,
        input_names: *const *const ::std::os::raw::c_char,
        inputs: *const *const f64,
        n_outputs: usize,
        output_names: *const *const ::std::os::raw::c_char,
        outputs: *const *mut f64,
        statuses: *mut i32,
        threads: ::std::os::raw::c_uint,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_result(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_spring_evaluate(
        spring: *const jst_spring,
        count: usize,
        names: *const *const ::std::os::raw::c_char,
        values: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_sweep(
        base: *const jst_spring,
        rows: usize,
        n_inputs: usize,
        input_names: *const *const ::std::os::raw::c_char,
        inputs: *const *const f64,
        n_outputs: usize,
        output_names: *const *const ::std::os::raw::c_char,
        outputs: *const *mut f64,
        statuses: *mut i32,
        threads: ::std::os::raw::c_uint,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_study {
    _unused: [u8; 0],
}
pub const JST_LIMIT_BELOW: jst_limit_side = 0;
pub const JST_LIMIT_ABOVE: jst_limit_side = 1;
pub type jst_limit_side = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_summary {
    pub mean: f64,
    pub deviation: f64,
    pub least: f64,
    pub greatest: f64,
    pub samples: u64,
    pub failed: u64,
    pub unchecked: u64,
    pub infinite: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_probability {
    pub probability: f64,
    pub lower: f64,
    pub upper: f64,
    pub samples: u64,
    pub beyond: u64,
    pub undecided: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_importance {
    pub variance_share: f64,
    pub rank_correlation: f64,
}
extern "C" {
    pub fn jst_study_of_joint(joint: *const jst_joint) -> *mut jst_study;
}
extern "C" {
    pub fn jst_study_of_eye(eye: *const jst_eye) -> *mut jst_study;
}
extern "C" {
    pub fn jst_study_of_spring(spring: *const jst_spring) -> *mut jst_study;
}
extern "C" {
    pub fn jst_study_free(study: *mut jst_study);
}
extern "C" {
    pub fn jst_study_set_uniform(
        study: *mut jst_study,
        input: *const ::std::os::raw::c_char,
        least: f64,
        greatest: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_set_normal(
        study: *mut jst_study,
        input: *const ::std::os::raw::c_char,
        mean: f64,
        deviation: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_set_truncated_normal(
        study: *mut jst_study,
        input: *const ::std::os::raw::c_char,
        mean: f64,
        deviation: f64,
        least: f64,
        greatest: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_add_result(
        study: *mut jst_study,
        result: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_run(
        study: *mut jst_study,
        samples: usize,
        seed: u64,
        threads: ::std::os::raw::c_uint,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_advance(
        study: *mut jst_study,
        samples: usize,
        seed: u64,
        threads: ::std::os::raw::c_uint,
        part: usize,
        done: *mut usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_first_failure(study: *const jst_study) -> jst_status;
}
extern "C" {
    pub fn jst_study_summary(
        study: *const jst_study,
        result: *const ::std::os::raw::c_char,
        summary: *mut jst_summary,
        summary_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_quantile(
        study: *const jst_study,
        result: *const ::std::os::raw::c_char,
        fraction: f64,
        quantile: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_probability(
        study: *const jst_study,
        result: *const ::std::os::raw::c_char,
        side: jst_limit_side,
        limit: f64,
        confidence: f64,
        probability: *mut jst_probability,
        probability_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_importance(
        study: *const jst_study,
        result: *const ::std::os::raw::c_char,
        input: *const ::std::os::raw::c_char,
        importance: *mut jst_importance,
        importance_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_input_samples(
        study: *const jst_study,
        input: *const ::std::os::raw::c_char,
        count: usize,
        values: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_result_samples(
        study: *const jst_study,
        result: *const ::std::os::raw::c_char,
        count: usize,
        values: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_statuses(
        study: *const jst_study,
        count: usize,
        statuses: *mut i32,
    ) -> jst_status;
}
pub const JST_STATE_NOT_MADE: jst_check_state = 0;
pub const JST_STATE_FAILED: jst_check_state = 1;
pub const JST_STATE_PASSED: jst_check_state = 2;
pub const JST_STATE_NOT_APPLICABLE: jst_check_state = 3;
pub const JST_STATE_NOT_COVERED: jst_check_state = 4;
pub type jst_check_state = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_outcome {
    pub state: i64,
    pub safety: f64,
    pub required_safety: f64,
    pub demand: f64,
    pub capacity: f64,
    pub load_case: i64,
    pub notes: u64,
    pub utilisation: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_verdict {
    pub passed: i64,
    pub state: i64,
    pub governing_check: i64,
    pub load_case: i64,
    pub safety: f64,
    pub required_safety: f64,
    pub failed_checks: u64,
    pub unmade_checks: u64,
    pub notes: u64,
    pub utilisation: f64,
    pub warnings: u64,
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_assessment {
    _unused: [u8; 0],
}
extern "C" {
    pub fn jst_check_state_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_assessment_free(assessment: *mut jst_assessment);
}
extern "C" {
    pub fn jst_assessment_verdict(
        assessment: *const jst_assessment,
        verdict: *mut jst_verdict,
        verdict_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_assessment_name(
        assessment: *const jst_assessment,
        index: usize,
    ) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_assessment_description(
        assessment: *const jst_assessment,
        index: usize,
    ) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_assessment_unit(
        assessment: *const jst_assessment,
        index: usize,
    ) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_assessment_outcome(
        assessment: *const jst_assessment,
        index: usize,
        outcome: *mut jst_outcome,
        outcome_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_assessment_reason(
        assessment: *const jst_assessment,
        index: usize,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_assessment_place(
        assessment: *const jst_assessment,
        index: usize,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_assessment_note_name(
        assessment: *const jst_assessment,
        note: u64,
    ) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_assessment_note_text(
        assessment: *const jst_assessment,
        note: u64,
    ) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_assessment_unused_input(
        assessment: *const jst_assessment,
        index: usize,
    ) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_assessment_unused_reason(
        assessment: *const jst_assessment,
        index: usize,
    ) -> *const ::std::os::raw::c_char;
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_disc {
    _unused: [u8; 0],
}
pub const JST_DISC_NOTE_NEARLY_FLAT: jst_disc_note = 1;
pub const JST_DISC_NOTE_PRESSED_FLAT: jst_disc_note = 2;
pub const JST_DISC_NOTE_UNUSUAL_SHAPE: jst_disc_note = 4;
pub const JST_DISC_NOTE_FALLING_FORCE: jst_disc_note = 8;
pub const JST_DISC_NOTE_UNEVEN_SETS: jst_disc_note = 16;
pub const JST_DISC_NOTE_LONG_STACK: jst_disc_note = 32;
pub const JST_DISC_NOTE_MANY_NESTED: jst_disc_note = 64;
pub const JST_DISC_NOTE_NOT_AS_DESIGNATED: jst_disc_note = 128;
pub const JST_DISC_NOTE_SET_WHEN_FLAT: jst_disc_note = 256;
pub const JST_DISC_NOTE_LOOSE_GUIDE: jst_disc_note = 512;
pub const JST_DISC_NOTE_MAY_BE_CYCLED: jst_disc_note = 1024;
pub const JST_DISC_NOTE_IMPLAUSIBLE_MATERIAL: jst_disc_note = 2048;
pub const JST_DISC_NOTE_LOW_SAFETY: jst_disc_note = 4096;
pub const JST_DISC_NOTE_UNUSED_INPUT: jst_disc_note = 8192;
pub type jst_disc_note = ::std::os::raw::c_uint;
pub const JST_DISC_SERIES_A: jst_disc_series = 0;
pub const JST_DISC_SERIES_B: jst_disc_series = 1;
pub const JST_DISC_SERIES_C: jst_disc_series = 2;
pub type jst_disc_series = ::std::os::raw::c_uint;
pub const JST_DISC_LIGHTEST: jst_disc_goal = 0;
pub const JST_DISC_SHORTEST: jst_disc_goal = 1;
pub const JST_DISC_NARROWEST: jst_disc_goal = 2;
pub type jst_disc_goal = ::std::os::raw::c_uint;
extern "C" {
    pub fn jst_disc_note_name(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_disc_note_text(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_disc_new() -> *mut jst_disc;
}
extern "C" {
    pub fn jst_disc_copy(disc: *const jst_disc) -> *mut jst_disc;
}
extern "C" {
    pub fn jst_disc_free(disc: *mut jst_disc);
}
extern "C" {
    pub fn jst_disc_input(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_disc_set(
        disc: *mut jst_disc,
        name: *const ::std::os::raw::c_char,
        value: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_get(
        disc: *const jst_disc,
        name: *const ::std::os::raw::c_char,
        value: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_unset(disc: *mut jst_disc, name: *const ::std::os::raw::c_char) -> jst_status;
}
extern "C" {
    pub fn jst_disc_set_text(
        disc: *mut jst_disc,
        name: *const ::std::os::raw::c_char,
        text: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_get_text(
        disc: *const jst_disc,
        name: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_origin(
        disc: *const jst_disc,
        name: *const ::std::os::raw::c_char,
        origin: *mut jst_origin,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_disc_stack {
    pub free_length: f64,
    pub flat_travel: f64,
    pub test_force: f64,
    pub flat_force: f64,
    pub greatest_force: f64,
    pub flat_stress: f64,
    pub friction_share: f64,
    pub guide_rod: f64,
    pub guide_bore: f64,
    pub mass: f64,
    pub k1: f64,
    pub k2: f64,
    pub k3: f64,
    pub k4: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_disc_analyse(
        disc: *const jst_disc,
        stack: *mut jst_disc_stack,
        stack_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_disc_point {
    pub deflection: f64,
    pub travel_share: f64,
    pub length: f64,
    pub force: f64,
    pub loading_force: f64,
    pub unloading_force: f64,
    pub rate: f64,
    pub work: f64,
    pub stress_om: f64,
    pub stress_i: f64,
    pub stress_ii: f64,
    pub stress_iii: f64,
    pub stress_iv: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_disc_at_deflection(
        disc: *const jst_disc,
        deflection: f64,
        point: *mut jst_disc_point,
        point_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_at_force(
        disc: *const jst_disc,
        force: f64,
        point: *mut jst_disc_point,
        point_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_characteristic(
        disc: *const jst_disc,
        count: usize,
        points: *mut jst_disc_point,
        stride: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_verdict(
        disc: *const jst_disc,
        verdict: *mut jst_verdict,
        verdict_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_assess(
        disc: *const jst_disc,
        assessment: *mut *mut jst_assessment,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_disc_candidate {
    pub size: i64,
    pub parallel: i64,
    pub series: i64,
    pub outer_diameter: f64,
    pub free_length: f64,
    pub stroke: f64,
    pub travel_share: f64,
    pub mass: f64,
    pub passed: i64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_disc_design(
        disc: *const jst_disc,
        rank: usize,
        candidate: *mut jst_disc_candidate,
        candidate_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_apply_design(disc: *mut jst_disc, rank: usize) -> jst_status;
}
extern "C" {
    pub fn jst_disc_result(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_disc_evaluate(
        disc: *const jst_disc,
        count: usize,
        names: *const *const ::std::os::raw::c_char,
        values: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_disc_sweep(
        base: *const jst_disc,
        rows: usize,
        n_inputs: usize,
        input_names: *const *const ::std::os::raw::c_char,
        inputs: *const *const f64,
        n_outputs: usize,
        output_names: *const *const ::std::os::raw::c_char,
        outputs: *const *mut f64,
        statuses: *mut i32,
        threads: ::std::os::raw::c_uint,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_of_disc(disc: *const jst_disc) -> *mut jst_study;
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_elastic_solution {
    _unused: [u8; 0],
}
extern "C" {
    pub fn jst_elastic_solution_new(
        joint: *const jst_joint,
        model: jst_member_model,
        solution: *mut *mut jst_elastic_solution,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_elastic_solution_free(solution: *mut jst_elastic_solution);
}
extern "C" {
    pub fn jst_elastic_solution_field(
        solution: *const jst_elastic_solution,
        force: f64,
        radius_count: usize,
        radii: *const f64,
        depth_count: usize,
        depths: *const f64,
        points: *mut jst_elastic_point,
        stride: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_elastic_solution_interface(
        solution: *const jst_elastic_solution,
        force: f64,
        index: usize,
        result: *mut jst_elastic_interface,
        result_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_elastic_solution_pressure(
        solution: *const jst_elastic_solution,
        force: f64,
        index: usize,
        count: usize,
        radii: *const f64,
        pressures: *mut f64,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_eye_lift {
    pub pull: f64,
    pub vertical_force: f64,
    pub horizontal_force: f64,
    pub size: i64,
    pub rated_load: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_eye_analyse_lift(
        eye: *const jst_eye,
        lift: *mut jst_eye_lift,
        lift_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_verdict(
        eye: *const jst_eye,
        verdict: *mut jst_verdict,
        verdict_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_eye_assess(eye: *const jst_eye, assessment: *mut *mut jst_assessment) -> jst_status;
}
pub const JST_FIT_NOTE_POOR_FIT: jst_fit_note = 1;
pub const JST_FIT_NOTE_UNLOADING: jst_fit_note = 2;
pub const JST_FIT_NOTE_NOISY_ELONGATION: jst_fit_note = 4;
pub const JST_FIT_NOTE_UNCERTAIN: jst_fit_note = 8;
pub const JST_FIT_NOTE_MAY_BE_YIELD: jst_fit_note = 16;
pub const JST_FIT_NOTE_SINGLE_RUN: jst_fit_note = 32;
pub const JST_FIT_NOTE_CROSSHEAD: jst_fit_note = 64;
pub const JST_FIT_NOTE_SOFT_MEMBERS: jst_fit_note = 128;
pub const JST_FIT_NOTE_FAR_FROM_MODELS: jst_fit_note = 256;
pub const JST_FIT_NOTE_BEYOND_CALIBRATION: jst_fit_note = 512;
pub type jst_fit_note = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_opening_fit {
    pub bolt_stiffness: f64,
    pub member_stiffness: f64,
    pub opening_force: f64,
    pub preload: f64,
    pub bolt_stiffness_error: f64,
    pub member_stiffness_error: f64,
    pub opening_force_error: f64,
    pub preload_error: f64,
    pub opening_elongation: f64,
    pub closed_slope: f64,
    pub open_slope: f64,
    pub residual: f64,
    pub closed_points: i64,
    pub open_points: i64,
    pub notes: u64,
    pub closed_slope_error: f64,
    pub open_slope_error: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_slope_fit {
    pub slope: f64,
    pub slope_error: f64,
    pub intercept: f64,
    pub residual: f64,
    pub points: i64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_combined_fit {
    pub bolt_stiffness: f64,
    pub member_stiffness: f64,
    pub joint_stiffness: f64,
    pub bolt_stiffness_scatter: f64,
    pub member_stiffness_scatter: f64,
    pub joint_stiffness_scatter: f64,
    pub bolt_stiffness_error: f64,
    pub member_stiffness_error: f64,
    pub joint_stiffness_error: f64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_model_rank {
    pub model: i64,
    pub stiffness: f64,
    pub deviation: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_fit_opening(
        elongation: *const f64,
        force: *const f64,
        points: usize,
        bolts: ::std::os::raw::c_uint,
        fit: *mut jst_opening_fit,
        fit_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_opening_between(
        elongation: *const f64,
        force: *const f64,
        points: usize,
        bolts: ::std::os::raw::c_uint,
        least_force: f64,
        greatest_force: f64,
        fit: *mut jst_opening_fit,
        fit_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_slope(
        elongation: *const f64,
        force: *const f64,
        points: usize,
        least_force: f64,
        greatest_force: f64,
        fit: *mut jst_slope_fit,
        fit_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_combine(
        preloaded_slopes: *const f64,
        preloaded_runs: usize,
        slack_slopes: *const f64,
        slack_runs: usize,
        bolts: ::std::os::raw::c_uint,
        fit: *mut jst_combined_fit,
        fit_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_rank_bolt_models(
        joint: *const jst_joint,
        measured: f64,
        capacity: usize,
        ranks: *mut jst_model_rank,
        stride: usize,
        count: *mut usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_rank_member_models(
        joint: *const jst_joint,
        measured: f64,
        capacity: usize,
        ranks: *mut jst_model_rank,
        stride: usize,
        count: *mut usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_note_name(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_fit_note_text(note: u64) -> *const ::std::os::raw::c_char;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_joint_spring {
    pub force: f64,
    pub length: f64,
    pub deflection: f64,
    pub rate: f64,
    pub stress: f64,
    pub free_length: f64,
    pub flat_travel: f64,
    pub usable_force: f64,
    pub flat_force: f64,
    pub friction_share: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_joint_press_spring(
        joint: *const jst_joint,
        end: jst_end,
        preload: f64,
        spring: *mut jst_joint_spring,
        spring_size: usize,
    ) -> jst_status;
}
pub const JST_PROPERTY_MODULUS: jst_property = 0;
pub const JST_PROPERTY_POISSON: jst_property = 1;
pub const JST_PROPERTY_EXPANSION: jst_property = 2;
pub const JST_PROPERTY_TENSILE_STRENGTH: jst_property = 3;
pub const JST_PROPERTY_YIELD_STRENGTH: jst_property = 4;
pub const JST_PROPERTY_SHEAR_STRENGTH: jst_property = 5;
pub const JST_PROPERTY_LIMITING_PRESSURE: jst_property = 6;
pub const JST_PROPERTY_PROOF_STRENGTH: jst_property = 7;
pub const JST_PROPERTY_ENDURANCE_STRENGTH: jst_property = 8;
pub const JST_PROPERTY_NOMINAL_TENSILE_STRENGTH: jst_property = 9;
pub const JST_PROPERTY_NOMINAL_YIELD_STRENGTH: jst_property = 10;
pub type jst_property = ::std::os::raw::c_uint;
extern "C" {
    pub fn jst_material_property(
        material: *const ::std::os::raw::c_char,
        property: jst_property,
        value: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_material_property_at(
        material: *const ::std::os::raw::c_char,
        temperature: f64,
        property: jst_property,
        value: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_material_designation(
        material: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_class_property(
        strength_class: *const ::std::os::raw::c_char,
        diameter: f64,
        property: jst_property,
        value: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_class_property_at(
        strength_class: *const ::std::os::raw::c_char,
        diameter: f64,
        temperature: f64,
        property: jst_property,
        value: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_class_designation(
        strength_class: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_class_nut(
        strength_class: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_material_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_class_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_property_name(index: usize) -> *const ::std::os::raw::c_char;
}
pub const JST_NASA_BASIS_JOINT: jst_nasa_basis = 0;
pub const JST_NASA_BASIS_GEOMETRIC: jst_nasa_basis = 1;
pub const JST_NASA_BASIS_STIFFNESS: jst_nasa_basis = 2;
pub type jst_nasa_basis = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_nasa_preloads {
    pub nominal_preload: f64,
    pub max_initial_preload: f64,
    pub min_initial_preload: f64,
    pub relaxation_loss: f64,
    pub thermal_gain: f64,
    pub thermal_loss: f64,
    pub max_preload: f64,
    pub min_preload: f64,
    pub min_slip_preload: f64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_nasa_introduction {
    pub geometric: f64,
    pub stiffness_based: f64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_nasa_margins {
    pub stiffness_factor: f64,
    pub introduction_factor: f64,
    pub tensile_allowable: f64,
    pub yield_allowable: f64,
    pub shear_allowable: f64,
    pub bending_allowable: f64,
    pub separation_load: f64,
    pub rupture_load: f64,
    pub yield_load: f64,
    pub separation_margin: f64,
    pub ultimate_margin: f64,
    pub ultimate_equation: i64,
    pub yield_margin: f64,
    pub yield_equation: i64,
    pub shear_margin: f64,
    pub interaction_margin: f64,
    pub interaction_equation: i64,
    pub slip_margin: f64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_nasa_torque_test {
    pub mean_preload: f64,
    pub deviation: f64,
    pub nut_factor: f64,
    pub upper_variation: f64,
    pub lower_variation: f64,
    pub statistical_variation: f64,
    pub preload_variation: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_joint_nasa_preloads(
        joint: *const jst_joint,
        preloads: *mut jst_nasa_preloads,
        preloads_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_nasa_introduction(
        joint: *const jst_joint,
        introduction: *mut jst_nasa_introduction,
        introduction_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_nasa_margins(
        joint: *const jst_joint,
        margins: *mut jst_nasa_margins,
        margins_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_nasa_analyse_torque_test(
        count: usize,
        preloads: *const f64,
        torque: f64,
        diameter: f64,
        test: *mut jst_nasa_torque_test,
        test_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_part_load {
    pub force_x: f64,
    pub force_y: f64,
    pub force_z: f64,
    pub moment_x: f64,
    pub moment_y: f64,
    pub moment_z: f64,
    pub x: f64,
    pub y: f64,
    pub z: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_bolt_load {
    pub axial: f64,
    pub transverse_x: f64,
    pub transverse_y: f64,
    pub transverse: f64,
}
extern "C" {
    pub fn jst_pattern_circle(
        count: usize,
        diameter: f64,
        first_angle: f64,
        x: *mut f64,
        y: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_pattern_grid(
        columns: usize,
        rows: usize,
        pitch_x: f64,
        pitch_y: f64,
        x: *mut f64,
        y: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_pattern_loads(
        count: usize,
        x: *const f64,
        y: *const f64,
        load: *const jst_part_load,
        loads: *mut jst_bolt_load,
        stride: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_add_pattern(
        joint: *mut jst_joint,
        count: usize,
        x: *const f64,
        y: *const f64,
        load: *const jst_part_load,
        load_ratio: f64,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_assembly {
    pub tightening_factor: f64,
    pub permissible_preload: f64,
    pub max_preload: f64,
    pub min_preload: f64,
    pub torque: f64,
    pub thread_torque: f64,
    pub section_diameter: f64,
    pub section_area: f64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_verification {
    pub tightening_factor: f64,
    pub transverse_load: f64,
    pub slip_clamp_load: f64,
    pub sealing_clamp_load: f64,
    pub opening_clamp_load: f64,
    pub required_clamp_load: f64,
    pub load_factor: f64,
    pub added_bolt_load: f64,
    pub relief: f64,
    pub embedding: f64,
    pub embedding_loss: f64,
    pub hot_change: f64,
    pub cold_change: f64,
    pub thermal_loss: f64,
    pub thermal_gain: f64,
    pub required_min_preload: f64,
    pub required_max_preload: f64,
    pub permissible_preload: f64,
    pub max_preload: f64,
    pub min_preload: f64,
    pub bolt_force: f64,
    pub tensile_stress: f64,
    pub torsional_stress: f64,
    pub equivalent_stress: f64,
    pub preload_limit: f64,
    pub mean_bolt_force: f64,
    pub upper_stress: f64,
    pub lower_stress: f64,
    pub stress_amplitude: f64,
    pub service_preload: f64,
    pub residual_clamp_load: f64,
    pub opening_load: f64,
    pub shear_area: f64,
    pub torque: f64,
    pub notes: u64,
    pub least_load_factor: f64,
    pub saved_preload: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_bending {
    pub limiting_size: f64,
    pub interface_area: f64,
    pub interface_moment: f64,
    pub cone_moment: f64,
    pub eccentric_cone_moment: f64,
    pub sleeve_moment: f64,
    pub body_moment: f64,
    pub net_moment: f64,
    pub member_compliance: f64,
    pub bolt_compliance: f64,
    pub bolt_length: f64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_stripping {
    pub strength_ratio: f64,
    pub dilation_factor: f64,
    pub bolt_thread_factor: f64,
    pub nut_thread_factor: f64,
    pub breaking_load: f64,
    pub stripping_load: f64,
    pub effective_length: f64,
    pub required_engagement: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_joint_permissible_preload(
        joint: *const jst_joint,
        utilisation: f64,
        preload: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_assembly(
        joint: *const jst_joint,
        assembly: *mut jst_assembly,
        assembly_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_verify(
        joint: *const jst_joint,
        verification: *mut jst_verification,
        verification_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_verify_case(
        joint: *const jst_joint,
        load_case: usize,
        verification: *mut jst_verification,
        verification_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_bending(
        joint: *const jst_joint,
        bending: *mut jst_bending,
        bending_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_bearing_area(
        joint: *const jst_joint,
        end: jst_end,
        area: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_stripping(
        joint: *const jst_joint,
        stripping: *mut jst_stripping,
        stripping_size: usize,
    ) -> jst_status;
}
pub const JST_SENSOR_EXTENSOMETER: jst_sensor = 0;
pub const JST_SENSOR_CROSSHEAD: jst_sensor = 1;
pub type jst_sensor = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_curve_branch {
    pub first: i64,
    pub last: i64,
    pub rising: i64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_frame_fit {
    pub stiffness: f64,
    pub stiffness_error: f64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_rig_run {
    pub closed_slope: f64,
    pub closed_slope_error: f64,
    pub open_slope: f64,
    pub open_slope_error: f64,
    pub opening_force: f64,
    pub opening_force_error: f64,
    pub preload_error: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_rig_fit {
    pub bolt_stiffness: f64,
    pub member_stiffness: f64,
    pub joint_stiffness: f64,
    pub opening_force: f64,
    pub preload: f64,
    pub bolt_stiffness_error: f64,
    pub member_stiffness_error: f64,
    pub joint_stiffness_error: f64,
    pub opening_force_error: f64,
    pub preload_error: f64,
    pub notes: u64,
    pub warnings: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_model_agreement {
    pub bolt_deviation: f64,
    pub member_deviation: f64,
    pub notes: u64,
    pub warnings: u64,
}
extern "C" {
    pub fn jst_fit_branches(
        force: *const f64,
        points: usize,
        capacity: usize,
        branches: *mut jst_curve_branch,
        stride: usize,
        count: *mut usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_remove_frame(
        travel: *const f64,
        force: *const f64,
        points: usize,
        frame_stiffness: f64,
        elongation: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_remove_calibration(
        travel: *const f64,
        force: *const f64,
        points: usize,
        frame_travel: *const f64,
        frame_force: *const f64,
        frame_points: usize,
        elongation: *mut f64,
        frame: *mut jst_frame_fit,
        frame_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_slope_without_frame(
        slope: f64,
        frame_stiffness: f64,
        net_slope: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_combine_runs(
        runs: *const jst_rig_run,
        count: usize,
        bolts: ::std::os::raw::c_uint,
        sensor: jst_sensor,
        frame_stiffness: f64,
        frame_stiffness_error: f64,
        result: *mut jst_rig_fit,
        result_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_agreement(
        joint: *const jst_joint,
        bolt_stiffness: f64,
        member_stiffness: f64,
        agreement: *mut jst_model_agreement,
        agreement_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_fit_model_curve(
        contact: *const jst_contact,
        preload: f64,
        bolts: ::std::os::raw::c_uint,
        sensor: jst_sensor,
        force: *const f64,
        points: usize,
        elongation: *mut f64,
    ) -> jst_status;
}
pub const JST_SCREW_NOTE_STEEP_LEAD: jst_screw_note = 1;
pub const JST_SCREW_NOTE_LOW_SLIP_SAFETY: jst_screw_note = 2;
pub const JST_SCREW_NOTE_SOLID_PIPE: jst_screw_note = 4;
pub const JST_SCREW_NOTE_PART_TURN: jst_screw_note = 8;
pub const JST_SCREW_NOTE_TORSION: jst_screw_note = 16;
pub const JST_SCREW_NOTE_TALL_NUT: jst_screw_note = 32;
pub const JST_SCREW_NOTE_UNCHECKED_CORE: jst_screw_note = 64;
pub const JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL: jst_screw_note = 128;
pub const JST_SCREW_NOTE_IMPLAUSIBLE_FRICTION: jst_screw_note = 256;
pub const JST_SCREW_NOTE_LOW_SAFETY: jst_screw_note = 512;
pub const JST_SCREW_NOTE_UNUSED_INPUT: jst_screw_note = 1024;
pub const JST_SCREW_NOTE_WEAK_NUT: jst_screw_note = 2048;
pub type jst_screw_note = ::std::os::raw::c_uint;
pub const JST_FLANK_AXIAL: jst_flank_section = 0;
pub const JST_FLANK_NORMAL: jst_flank_section = 1;
pub type jst_flank_section = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_screw_forces {
    pub lead_angle: f64,
    pub friction_angle: f64,
    pub tightening_force: f64,
    pub loosening_force: f64,
    pub tightening_thread_torque: f64,
    pub loosening_thread_torque: f64,
    pub collar_torque: f64,
    pub tightening_torque: f64,
    pub loosening_torque: f64,
    pub tightening_thread_efficiency: f64,
    pub loosening_thread_efficiency: f64,
    pub tightening_efficiency: f64,
    pub loosening_efficiency: f64,
    pub self_locking: i64,
    pub holds_load: i64,
    pub notes: u64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_nut_load {
    pub turns: i64,
    pub first_turn_share: f64,
    pub peak_ratio: f64,
    pub decay: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_screw_turn(
        thread: *const ::std::os::raw::c_char,
        load: f64,
        friction: f64,
        section: jst_flank_section,
        collar_friction: f64,
        collar_diameter: f64,
        forces: *mut jst_screw_forces,
        forces_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_hand_force(torque: f64, arm: f64, force: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_screw_nut_load(
        thread: *const ::std::os::raw::c_char,
        engaged_length: f64,
        outer_diameter: f64,
        bolt_modulus: f64,
        nut_modulus: f64,
        load: *mut jst_nut_load,
        load_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_turn_shares(
        thread: *const ::std::os::raw::c_char,
        engaged_length: f64,
        outer_diameter: f64,
        bolt_modulus: f64,
        nut_modulus: f64,
        count: usize,
        shares: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_note_name(note: u64) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_screw_note_text(note: u64) -> *const ::std::os::raw::c_char;
}
pub const JST_THREAD_METRIC: jst_thread_family = 0;
pub const JST_THREAD_UNIFIED: jst_thread_family = 1;
pub const JST_THREAD_WHITWORTH: jst_thread_family = 2;
pub const JST_THREAD_PIPE_PARALLEL: jst_thread_family = 3;
pub const JST_THREAD_PIPE_TAPER: jst_thread_family = 4;
pub const JST_THREAD_TRAPEZOIDAL: jst_thread_family = 5;
pub const JST_THREAD_BUTTRESS: jst_thread_family = 6;
pub const JST_THREAD_ACME: jst_thread_family = 7;
pub type jst_thread_family = ::std::os::raw::c_uint;
pub const JST_SERIES_METRIC_PREFERRED: jst_thread_series = 0;
pub const JST_SERIES_METRIC_COARSE: jst_thread_series = 1;
pub const JST_SERIES_METRIC_FINE: jst_thread_series = 2;
pub const JST_SERIES_METRIC_FINE_ALL: jst_thread_series = 3;
pub const JST_SERIES_UNC: jst_thread_series = 4;
pub const JST_SERIES_UNF: jst_thread_series = 5;
pub const JST_SERIES_WHITWORTH: jst_thread_series = 6;
pub const JST_SERIES_PIPE_PARALLEL: jst_thread_series = 7;
pub const JST_SERIES_PIPE_TAPER: jst_thread_series = 8;
pub const JST_SERIES_TRAPEZOIDAL: jst_thread_series = 9;
pub const JST_SERIES_TRAPEZOIDAL_ALL: jst_thread_series = 10;
pub const JST_SERIES_BUTTRESS: jst_thread_series = 11;
pub const JST_SERIES_BUTTRESS_ALL: jst_thread_series = 12;
pub const JST_SERIES_ACME: jst_thread_series = 13;
pub type jst_thread_series = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_thread {
    pub family: i64,
    pub starts: i64,
    pub left_hand: i64,
    pub diameter: f64,
    pub pitch: f64,
    pub lead: f64,
    pub pitch_diameter: f64,
    pub root_diameter: f64,
    pub nut_minor_diameter: f64,
    pub flank_angle: f64,
    pub stress_area: f64,
    pub root_area: f64,
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_thread_limits {
    pub max_diameter: f64,
    pub min_diameter: f64,
    pub max_pitch_diameter: f64,
    pub min_pitch_diameter: f64,
    pub nut_max_pitch_diameter: f64,
    pub nut_max_minor_diameter: f64,
}
extern "C" {
    pub fn jst_thread_lookup(
        designation: *const ::std::os::raw::c_char,
        thread: *mut jst_thread,
        thread_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_thread_designation(
        designation: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_thread_limits_lookup(
        designation: *const ::std::os::raw::c_char,
        limits: *mut jst_thread_limits,
        limits_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_thread_family_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_thread_series_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_thread_name(
        series: jst_thread_series,
        index: usize,
    ) -> *const ::std::os::raw::c_char;
}
pub const JST_TIGHTENED_UNLOADED: jst_axial_case = 0;
pub const JST_TIGHTENED_LOADED: jst_axial_case = 1;
pub type jst_axial_case = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_sizing {
    pub required: f64,
    pub provided: f64,
    pub force: f64,
    pub stress: f64,
    pub allowed_stress: f64,
    pub utilisation: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_screw_check_axial(
        thread: *const ::std::os::raw::c_char,
        force: f64,
        allowed_stress: f64,
        tightened: jst_axial_case,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_select_axial(
        series: jst_thread_series,
        force: f64,
        allowed_stress: f64,
        tightened: jst_axial_case,
        thread: *mut *const ::std::os::raw::c_char,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_check_flank(
        thread: *const ::std::os::raw::c_char,
        force: f64,
        allowed_pressure: f64,
        nut_height: f64,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_select_flank(
        series: jst_thread_series,
        force: f64,
        allowed_pressure: f64,
        nut_height: f64,
        thread: *mut *const ::std::os::raw::c_char,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_check_friction(
        thread: *const ::std::os::raw::c_char,
        force: f64,
        allowed_stress: f64,
        slip_safety: f64,
        friction: f64,
        interfaces: ::std::os::raw::c_uint,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_select_friction(
        series: jst_thread_series,
        force: f64,
        allowed_stress: f64,
        slip_safety: f64,
        friction: f64,
        interfaces: ::std::os::raw::c_uint,
        thread: *mut *const ::std::os::raw::c_char,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_check_shear(
        shank_diameter: f64,
        force: f64,
        allowed_stress: f64,
        planes: ::std::os::raw::c_uint,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_select_shear(
        series: jst_thread_series,
        force: f64,
        allowed_stress: f64,
        planes: ::std::os::raw::c_uint,
        thread: *mut *const ::std::os::raw::c_char,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_check_bearing(
        shank_diameter: f64,
        force: f64,
        allowed_pressure: f64,
        contact_length: f64,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_select_bearing(
        series: jst_thread_series,
        force: f64,
        allowed_pressure: f64,
        contact_length: f64,
        thread: *mut *const ::std::os::raw::c_char,
        sizing: *mut jst_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct jst_screw {
    _unused: [u8; 0],
}
pub const JST_SCREW_TENSION: jst_screw_direction = 0;
pub const JST_SCREW_COMPRESSION: jst_screw_direction = 1;
pub type jst_screw_direction = ::std::os::raw::c_uint;
pub const JST_SPINDLE_FIXED_FREE: jst_spindle_ends = 0;
pub const JST_SPINDLE_PINNED_PINNED: jst_spindle_ends = 1;
pub const JST_SPINDLE_FIXED_PINNED: jst_spindle_ends = 2;
pub const JST_SPINDLE_FIXED_FIXED: jst_spindle_ends = 3;
pub type jst_spindle_ends = ::std::os::raw::c_uint;
extern "C" {
    pub fn jst_screw_new() -> *mut jst_screw;
}
extern "C" {
    pub fn jst_screw_copy(screw: *const jst_screw) -> *mut jst_screw;
}
extern "C" {
    pub fn jst_screw_free(screw: *mut jst_screw);
}
extern "C" {
    pub fn jst_screw_input(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_screw_set(
        screw: *mut jst_screw,
        name: *const ::std::os::raw::c_char,
        value: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_get(
        screw: *const jst_screw,
        name: *const ::std::os::raw::c_char,
        value: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_unset(
        screw: *mut jst_screw,
        name: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_set_text(
        screw: *mut jst_screw,
        name: *const ::std::os::raw::c_char,
        text: *const ::std::os::raw::c_char,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_get_text(
        screw: *const jst_screw,
        name: *const ::std::os::raw::c_char,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_origin(
        screw: *const jst_screw,
        name: *const ::std::os::raw::c_char,
        origin: *mut jst_origin,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_verdict(
        screw: *const jst_screw,
        verdict: *mut jst_verdict,
        verdict_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_assess(
        screw: *const jst_screw,
        assessment: *mut *mut jst_assessment,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_solve(screw: *mut jst_screw) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_screw_efficiency {
    pub lead_angle: f64,
    pub tightening: f64,
    pub loosening: f64,
}
extern "C" {
    pub fn jst_screw_efficiency_curve(
        screw: *const jst_screw,
        count: usize,
        points: *mut jst_screw_efficiency,
        stride: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_nut_shares(
        screw: *const jst_screw,
        count: usize,
        shares: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_result(index: usize) -> *const jst_quantity;
}
extern "C" {
    pub fn jst_screw_evaluate(
        screw: *const jst_screw,
        count: usize,
        names: *const *const ::std::os::raw::c_char,
        values: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_screw_sweep(
        base: *const jst_screw,
        rows: usize,
        n_inputs: usize,
        input_names: *const *const ::std::os::raw::c_char,
        inputs: *const *const f64,
        n_outputs: usize,
        output_names: *const *const ::std::os::raw::c_char,
        outputs: *const *mut f64,
        statuses: *mut i32,
        threads: ::std::os::raw::c_uint,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_study_of_screw(screw: *const jst_screw) -> *mut jst_study;
}
pub const JST_REJECTION_CHECK: jst_rejection = 0;
pub const JST_REJECTION_NO_FIT: jst_rejection = 1;
pub const JST_REJECTION_SMALLEST: jst_rejection = 2;
pub type jst_rejection = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_selection {
    pub diameter: f64,
    pub length: f64,
    pub torque: f64,
    pub governing_check: i64,
    pub safety: f64,
    pub rejection: i64,
    pub smaller_check: i64,
    pub smaller_safety: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_joint_estimate_size(
        joint: *const jst_joint,
        strength_class: *const ::std::os::raw::c_char,
        diameter: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_select_bolt(
        joint: *const jst_joint,
        standard: *const ::std::os::raw::c_char,
        series: jst_thread_series,
        classes: *const ::std::os::raw::c_char,
        designation: *mut ::std::os::raw::c_char,
        designation_size: usize,
        smaller: *mut ::std::os::raw::c_char,
        smaller_size: usize,
        selection: *mut jst_selection,
        selection_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_select_utilisation(
        joint: *const jst_joint,
        standard: *const ::std::os::raw::c_char,
        series: jst_thread_series,
        classes: *const ::std::os::raw::c_char,
        designation: *mut ::std::os::raw::c_char,
        designation_size: usize,
        utilisation: *mut f64,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_shigley {
    pub joint_constant: f64,
    pub proof_load: f64,
    pub preload: f64,
    pub torque: f64,
    pub preload_stress: f64,
    pub bolt_stress: f64,
    pub stress_amplitude: f64,
    pub proof_safety: f64,
    pub overload_safety: f64,
    pub separation_safety: f64,
    pub goodman_safety: f64,
    pub goodman_made: i64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_joint_shigley(
        joint: *const jst_joint,
        shigley: *mut jst_shigley,
        shigley_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_nut_factor_torque(
        nut_factor: f64,
        preload: f64,
        diameter: f64,
        torque: *mut f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_rate(spring: *const jst_spring, rate: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_spring_stress(spring: *const jst_spring, load: f64, stress: *mut f64) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_point {
    pub load: f64,
    pub travel: f64,
    pub length: f64,
    pub uncorrected_stress: f64,
    pub stress: f64,
    pub energy: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_at_load(
        spring: *const jst_spring,
        load: f64,
        point: *mut jst_spring_point,
        point_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_at_travel(
        spring: *const jst_spring,
        travel: f64,
        point: *mut jst_spring_point,
        point_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_characteristic(
        spring: *const jst_spring,
        count: usize,
        points: *mut jst_spring_point,
        stride: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_body {
    pub index: f64,
    pub outer_diameter: f64,
    pub inner_diameter: f64,
    pub active_coils: f64,
    pub total_coils: f64,
    pub stress_factor: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_analyse_body(
        spring: *const jst_spring,
        body: *mut jst_spring_body,
        body_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_compression {
    pub rate: f64,
    pub free_length: f64,
    pub pitch: f64,
    pub solid_length: f64,
    pub solid_travel: f64,
    pub solid_force: f64,
    pub solid_stress: f64,
    pub gap_sum: f64,
    pub least_length: f64,
    pub usable_travel: f64,
    pub usable_force: f64,
    pub diameter_growth: f64,
    pub held_diameter_growth: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_analyse_compression(
        spring: *const jst_spring,
        compression: *mut jst_spring_compression,
        compression_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_working {
    pub lower_force: f64,
    pub upper_force: f64,
    pub lower_travel: f64,
    pub upper_travel: f64,
    pub lower_length: f64,
    pub upper_length: f64,
    pub lower_stress: f64,
    pub upper_stress: f64,
    pub stroke: f64,
    pub work: f64,
    pub energy: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_analyse_working(
        spring: *const jst_spring,
        working: *mut jst_spring_working,
        working_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_buckling {
    pub stable_length: f64,
    pub travel: f64,
    pub safety: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_check_buckling(
        spring: *const jst_spring,
        buckling: *mut jst_spring_buckling,
        buckling_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_dynamics {
    pub wire_length: f64,
    pub mass: f64,
    pub active_mass: f64,
    pub surge_frequency: f64,
    pub surge_ratio: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_check_surge(
        spring: *const jst_spring,
        dynamics: *mut jst_spring_dynamics,
        dynamics_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_extension {
    pub rate: f64,
    pub body_length: f64,
    pub free_length: f64,
    pub initial_stress: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_analyse_extension(
        spring: *const jst_spring,
        extension: *mut jst_spring_extension,
        extension_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_tension {
    pub least: f64,
    pub greatest: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_check_initial_tension(
        spring: *const jst_spring,
        tension: *mut jst_spring_tension,
        tension_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_hooks {
    pub loop_factor: f64,
    pub loop_stress: f64,
    pub bend_factor: f64,
    pub bend_stress: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_analyse_hooks(
        spring: *const jst_spring,
        hooks: *mut jst_spring_hooks,
        hooks_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_torsion {
    pub rate: f64,
    pub body_length: f64,
    pub lower_angle: f64,
    pub upper_angle: f64,
    pub body_angle: f64,
    pub lower_stress: f64,
    pub upper_stress: f64,
    pub wound_mean_diameter: f64,
    pub wound_inner_diameter: f64,
    pub wound_length: f64,
    pub work: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_analyse_torsion(
        spring: *const jst_spring,
        torsion: *mut jst_spring_torsion,
        torsion_size: usize,
    ) -> jst_status;
}
pub const JST_SPRING_LIGHTEST: jst_spring_goal = 0;
pub const JST_SPRING_SHORTEST: jst_spring_goal = 1;
pub const JST_SPRING_NARROWEST: jst_spring_goal = 2;
pub type jst_spring_goal = ::std::os::raw::c_uint;
pub const JST_SPRING_LIMIT_INDEX: jst_spring_limit = 0;
pub const JST_SPRING_LIMIT_COILS: jst_spring_limit = 1;
pub const JST_SPRING_LIMIT_HELIX_ANGLE: jst_spring_limit = 2;
pub const JST_SPRING_LIMIT_INITIAL_TENSION: jst_spring_limit = 3;
pub const JST_SPRING_LIMIT_STATIC: jst_spring_limit = 4;
pub const JST_SPRING_LIMIT_FATIGUE: jst_spring_limit = 5;
pub const JST_SPRING_LIMIT_BUCKLING: jst_spring_limit = 6;
pub const JST_SPRING_LIMIT_SOLID_FORCE: jst_spring_limit = 7;
pub const JST_SPRING_LIMIT_SURGE: jst_spring_limit = 8;
pub const JST_SPRING_LIMIT_ALLOWED_STRESS: jst_spring_limit = 9;
pub const JST_SPRING_LIMIT_BORE: jst_spring_limit = 10;
pub const JST_SPRING_LIMIT_ROD: jst_spring_limit = 11;
pub const JST_SPRING_LIMIT_INSTALLED_LENGTH: jst_spring_limit = 12;
pub const JST_SPRING_LIMIT_SOLID_LENGTH: jst_spring_limit = 13;
pub const JST_SPRING_LIMIT_SURGE_FREQUENCY: jst_spring_limit = 14;
pub type jst_spring_limit = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_candidate {
    pub grade: i64,
    pub wire_diameter: f64,
    pub mean_diameter: f64,
    pub outer_diameter: f64,
    pub active_coils: f64,
    pub free_length: f64,
    pub installed_length: f64,
    pub mass: f64,
    pub surge_frequency: f64,
    pub utilisation: f64,
    pub governing_limit: i64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_design(
        spring: *const jst_spring,
        rank: usize,
        candidate: *mut jst_spring_candidate,
        candidate_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_apply_design(spring: *mut jst_spring, rank: usize) -> jst_status;
}
extern "C" {
    pub fn jst_spring_mount(
        spring: *mut jst_spring,
        joint: *const jst_joint,
        preload: f64,
        settling: f64,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_mounting {
    pub bolt_stiffness: f64,
    pub load_factor: f64,
    pub preload_loss: f64,
    pub plain_preload_loss: f64,
    pub remaining_preload: f64,
    pub travel: f64,
    pub length: f64,
    pub stress: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_analyse_mounting(
        spring: *const jst_spring,
        mounting: *mut jst_spring_mounting,
        mounting_size: usize,
    ) -> jst_status;
}
pub const JST_SPRING_GAPS_CLASSICAL: jst_spring_gap_rule = 0;
pub const JST_SPRING_GAPS_EN13906: jst_spring_gap_rule = 1;
pub const JST_SPRING_GAPS_SHIGLEY: jst_spring_gap_rule = 2;
pub type jst_spring_gap_rule = ::std::os::raw::c_uint;
extern "C" {
    pub fn jst_spring_set_duty(
        spring: *mut jst_spring,
        lower_force: f64,
        upper_force: f64,
        stroke: f64,
        index: f64,
        allowed_stress: f64,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_sizing {
    pub least_wire_width: f64,
    pub wire_width: f64,
    pub wire_height: f64,
    pub mean_diameter: f64,
    pub outer_diameter: f64,
    pub wanted_rate: f64,
    pub exact_coils: f64,
    pub active_coils: f64,
    pub total_coils: f64,
    pub rate: f64,
    pub travel: f64,
    pub stroke: f64,
    pub lower_force: f64,
    pub gap: f64,
    pub gap_sum: f64,
    pub solid_length: f64,
    pub upper_length: f64,
    pub free_length: f64,
    pub stress: f64,
    pub peak_stress: f64,
    pub wire_volume: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_size(
        spring: *const jst_spring,
        sizing: *mut jst_spring_sizing,
        sizing_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_apply_sizing(spring: *mut jst_spring) -> jst_status;
}
pub const JST_SPRING_WEAKEST: jst_spring_place = 0;
pub const JST_SPRING_BODY: jst_spring_place = 1;
pub const JST_SPRING_SOLID: jst_spring_place = 2;
pub const JST_SPRING_LOOP: jst_spring_place = 3;
pub const JST_SPRING_BEND: jst_spring_place = 4;
pub type jst_spring_place = ::std::os::raw::c_uint;
pub const JST_SPRING_GERBER: jst_spring_criterion = 0;
pub const JST_SPRING_GOODMAN: jst_spring_criterion = 1;
pub const JST_SPRING_SINES: jst_spring_criterion = 2;
pub type jst_spring_criterion = ::std::os::raw::c_uint;
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_strength {
    pub method: i64,
    pub place: i64,
    pub stress_factor: f64,
    pub stress: f64,
    pub allowed_stress: f64,
    pub safety: f64,
    pub allowed_load: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_check_static(
        spring: *const jst_spring,
        place: jst_spring_place,
        strength: *mut jst_spring_strength,
        strength_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_fatigue {
    pub method: i64,
    pub place: i64,
    pub lower_stress: f64,
    pub upper_stress: f64,
    pub mean_stress: f64,
    pub amplitude: f64,
    pub allowed_upper_stress: f64,
    pub endurance_amplitude: f64,
    pub safety: f64,
    pub cycles: f64,
    pub notes: u64,
}
extern "C" {
    pub fn jst_spring_check_fatigue(
        spring: *const jst_spring,
        place: jst_spring_place,
        fatigue: *mut jst_spring_fatigue,
        fatigue_size: usize,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_spring_cycle {
    pub lower_stress: f64,
    pub upper_stress: f64,
    pub mean_stress: f64,
    pub amplitude: f64,
}
extern "C" {
    pub fn jst_spring_fatigue_line(
        spring: *const jst_spring,
        place: jst_spring_place,
        count: usize,
        cycles: *mut jst_spring_cycle,
        stride: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_verdict(
        spring: *const jst_spring,
        verdict: *mut jst_verdict,
        verdict_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_spring_assess(
        spring: *const jst_spring,
        assessment: *mut *mut jst_assessment,
    ) -> jst_status;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_tightening {
    pub preload: f64,
    pub torque: f64,
    pub thread_torque: f64,
    pub bearing_torque: f64,
    pub lead_angle: f64,
    pub friction_angle: f64,
    pub friction_diameter: f64,
    pub nut_factor: f64,
    pub core_stress: f64,
}
extern "C" {
    pub fn jst_joint_torque(joint: *const jst_joint, preload: f64, torque: *mut f64) -> jst_status;
}
extern "C" {
    pub fn jst_joint_preload(joint: *const jst_joint, torque: f64, preload: *mut f64)
        -> jst_status;
}
extern "C" {
    pub fn jst_joint_tighten(
        joint: *const jst_joint,
        preload: f64,
        tightening: *mut jst_tightening,
        tightening_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_core_preload(
        joint: *const jst_joint,
        core_stress: f64,
        preload: *mut f64,
    ) -> jst_status;
}
pub const JST_TIGHTEN_TORQUE: jst_tightening_method = 0;
pub const JST_TIGHTEN_CALIBRATED_TORQUE: jst_tightening_method = 1;
pub const JST_TIGHTEN_LOW_FRICTION: jst_tightening_method = 2;
pub const JST_TIGHTEN_IMPULSE: jst_tightening_method = 3;
pub const JST_TIGHTEN_IMPACT: jst_tightening_method = 4;
pub const JST_TIGHTEN_ULTRASONIC: jst_tightening_method = 5;
pub const JST_TIGHTEN_ELONGATION: jst_tightening_method = 6;
pub const JST_TIGHTEN_HYDRAULIC: jst_tightening_method = 7;
pub const JST_TIGHTEN_YIELD: jst_tightening_method = 8;
pub const JST_TIGHTEN_ANGLE: jst_tightening_method = 9;
pub type jst_tightening_method = ::std::os::raw::c_uint;
pub const JST_FATIGUE_RANGE_EACH_CASE: jst_fatigue_range = 0;
pub const JST_FATIGUE_RANGE_ALL_CASES: jst_fatigue_range = 1;
pub type jst_fatigue_range = ::std::os::raw::c_uint;
pub const JST_ROLLED_BEFORE: jst_rolling = 0;
pub const JST_ROLLED_AFTER: jst_rolling = 1;
pub type jst_rolling = ::std::os::raw::c_uint;
pub const JST_CODE_VDI2230: jst_code = 0;
pub const JST_CODE_NASA5020: jst_code = 1;
pub const JST_CODE_SHIGLEY: jst_code = 2;
pub type jst_code = ::std::os::raw::c_uint;
pub const JST_CHECK_PRELOAD: jst_check = 0;
pub const JST_CHECK_ASSEMBLY: jst_check = 1;
pub const JST_CHECK_YIELD: jst_check = 2;
pub const JST_CHECK_FATIGUE: jst_check = 3;
pub const JST_CHECK_HEAD_PRESSURE: jst_check = 4;
pub const JST_CHECK_NUT_PRESSURE: jst_check = 5;
pub const JST_CHECK_STRIPPING: jst_check = 6;
pub const JST_CHECK_SLIP: jst_check = 7;
pub const JST_CHECK_SHEAR: jst_check = 8;
pub const JST_CHECK_OPENING: jst_check = 9;
pub const JST_CHECK_SEALING: jst_check = 10;
pub const JST_CHECK_SLACKENING: jst_check = 11;
pub const JST_CHECK_COMPRESSION: jst_check = 12;
pub const JST_CHECK_GASKET_SEATING: jst_check = 13;
pub const JST_CHECK_GASKET_TIGHTNESS: jst_check = 14;
pub const JST_CHECK_GASKET_CRUSHING: jst_check = 15;
pub const JST_CHECK_SPRING_TRAVEL: jst_check = 16;
pub const JST_CHECK_SPRING_STRESS: jst_check = 17;
pub type jst_check = ::std::os::raw::c_uint;
extern "C" {
    pub fn jst_code_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_check_name(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_check_unit(index: usize) -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_joint_add_case(
        joint: *mut jst_joint,
        axial_min: f64,
        axial_max: f64,
        transverse_x: f64,
        transverse_y: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_add_transverse_load(
        joint: *mut jst_joint,
        load_case: usize,
        transverse_x: f64,
        transverse_y: f64,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_clear_cases(joint: *mut jst_joint) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_tightening(
        joint: *mut jst_joint,
        method: jst_tightening_method,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_torque(joint: *mut jst_joint, torque: f64, tolerance: f64) -> jst_status;
}
extern "C" {
    pub fn jst_joint_set_temperatures(joint: *mut jst_joint, cold: f64, hot: f64) -> jst_status;
}
extern "C" {
    pub fn jst_joint_verdict(
        joint: *const jst_joint,
        verdict: *mut jst_verdict,
        verdict_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_assess(
        joint: *const jst_joint,
        code: jst_code,
        assessment: *mut *mut jst_assessment,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_check(
        joint: *const jst_joint,
        check: jst_check,
        outcome: *mut jst_outcome,
        outcome_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_check_case(
        joint: *const jst_joint,
        check: jst_check,
        load_case: usize,
        outcome: *mut jst_outcome,
        outcome_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_checks(
        joint: *const jst_joint,
        count: usize,
        outcomes: *mut jst_outcome,
        stride: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_joint_check_reason(
        joint: *const jst_joint,
        check: jst_check,
        buffer: *mut ::std::os::raw::c_char,
        buffer_size: usize,
    ) -> jst_status;
}
extern "C" {
    pub fn jst_version() -> *const ::std::os::raw::c_char;
}
extern "C" {
    pub fn jst_version_number() -> u32;
}
#[repr(C)]
#[derive(Debug, Default, Copy, Clone)]
pub struct jst_window {
    pub state: i64,
    pub least_torque: f64,
    pub greatest_torque: f64,
    pub least_check: i64,
    pub greatest_check: i64,
    pub drawing_torque: f64,
    pub drawing_tolerance: f64,
    pub needed_torque: f64,
    pub allowed_torque: f64,
    pub warnings: u64,
}
extern "C" {
    pub fn jst_joint_window(
        joint: *const jst_joint,
        code: jst_code,
        drawing_unit: f64,
        window: *mut jst_window,
        window_size: usize,
    ) -> jst_status;
}
pub const JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH: u64 = 0x200000;
pub const JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS: u64 = 0x400000;
pub const JST_JOINT_NOTE_IMPLAUSIBLE_FRICTION: u64 = 0x800000;
pub const JST_JOINT_NOTE_IMPLAUSIBLE_GEOMETRY: u64 = 0x1000000;
pub const JST_JOINT_NOTE_LOW_SCATTER: u64 = 0x2000000;
pub const JST_JOINT_NOTE_LOW_EMBEDDING: u64 = 0x4000000;
pub const JST_JOINT_NOTE_LOW_SAFETY: u64 = 0x8000000;
pub const JST_JOINT_NOTE_BORROWED_DATA: u64 = 0x10000000;
pub const JST_JOINT_NOTE_ASSUMED_STEEL: u64 = 0x20000000;
pub const JST_JOINT_NOTE_SOFT_WASHER: u64 = 0x40000000;
pub const JST_JOINT_NOTE_ASSUMED_INTRODUCTION: u64 = 0x80000000;
pub const JST_JOINT_NOTE_HOT_MARGIN: u64 = 0x100000000;
pub const JST_JOINT_NOTE_CONE_MARGIN: u64 = 0x200000000;
pub const JST_JOINT_NOTE_EXTREME_TEMPERATURE: u64 = 0x400000000;
pub const JST_JOINT_NOTE_SEPARATE_CASES: u64 = 0x800000000;
pub const JST_JOINT_NOTE_ONE_CYCLE: u64 = 0x1000000000;
pub const JST_JOINT_NOTE_FIRST_CASE: u64 = 0x2000000000;
pub const JST_JOINT_NOTE_THREAD_COMPLIANCE: u64 = 0x4000000000;
pub const JST_JOINT_NOTE_THIN_PLATES: u64 = 0x8000000000;
pub const JST_JOINT_NOTE_LEVERING: u64 = 0x10000000000;
pub const JST_JOINT_NOTE_NEEDS_TESTS: u64 = 0x20000000000;
pub const JST_JOINT_NOTE_BEYOND_CODE: u64 = 0x40000000000;
pub const JST_JOINT_NOTE_REDUCED_LOADABILITY: u64 = 0x80000000000;
pub const JST_JOINT_NOTE_COUNTERSUNK: u64 = 0x100000000000;
pub const JST_JOINT_NOTE_PREVAILING_TORQUE: u64 = 0x200000000000;
pub const JST_JOINT_NOTE_SLEEVE_YIELDS: u64 = 0x400000000000;
pub const JST_JOINT_NOTE_WEAK_BEARING: u64 = 0x800000000000;
pub const JST_JOINT_NOTE_NOT_SELF_LOCKING: u64 = 0x1000000000000;
pub const JST_JOINT_NOTE_GUIDE_VALUES: u64 = 0x2000000000000;
pub const JST_JOINT_NOTE_SPRING_RANGE: u64 = 0x4000000000000;
