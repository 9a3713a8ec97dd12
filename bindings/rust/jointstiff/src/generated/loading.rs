// SPDX-License-Identifier: MIT
// Generated from loading.h by `make generate`.

use super::*;

enumeration! {
    /// The joint types of VDI 2230: the values of the input `load_introduction.type`.
    LoadIntroduction {
        /// SV1, with the load entering furthest from the interface.
        Sv1 = sys::JST_LOAD_INTRODUCTION_SV1,
        /// SV2.
        Sv2 = sys::JST_LOAD_INTRODUCTION_SV2,
        /// SV3.
        Sv3 = sys::JST_LOAD_INTRODUCTION_SV3,
        /// SV4.
        Sv4 = sys::JST_LOAD_INTRODUCTION_SV4,
        /// SV5.
        Sv5 = sys::JST_LOAD_INTRODUCTION_SV5,
        /// SV6, with the load entering next to the interface.
        Sv6 = sys::JST_LOAD_INTRODUCTION_SV6,
    }
}

enumeration! {
    /// The state of a loaded joint.
    JointState {
        /// Bolt and clamped parts share the load.
        Closed = sys::JST_JOINT_CLOSED,
        /// The parts have separated, and the bolt carries the load.
        Open = sys::JST_JOINT_OPEN,
        /// The bolt is unloaded, and the parts carry the compression.
        Slack = sys::JST_JOINT_SLACK,
    }
}

results! {
    /// A joint's stiffnesses by its chosen models, and its load factor (VDI 2230, step R3).
    Stiffness = sys::jst_stiffness {
        /// Stiffness of the bolt, N/mm.
        bolt_stiffness: f64,
        /// Stiffness of the clamped parts, N/mm.
        member_stiffness: f64,
        /// The bolt's share of an axial load. Symbol: Phi.
        load_factor: f64,
        /// Compliance of the bolt, mm/N. Symbol: delta S.
        bolt_compliance: f64,
        /// Compliance of the clamped parts, mm/N. Symbol: delta P.
        member_compliance: f64,
        /// Compliance of the parts under eccentric clamping, mm/N. Symbol: delta P\*.
        clamping_compliance: f64,
        /// Compliance of the parts under eccentric loading, mm/N. Symbol: delta P\*\*.
        loading_compliance: f64,
        /// Compliance of a tapped part that the load relieves, mm/N. Symbol: delta Pzu.
        tapped_compliance: f64,
        /// Notes on validity.
        notes: Notes<JointNote>,
        /// Compliance of the springs under head and nut, mm/N. The bolt's stiffness and compliance
        /// include it. For discs it holds at the preload or torque that is set, and otherwise at
        /// half their usable force. Symbol: delta F. Since 1.1.0.
        spring_compliance: f64,
    }
}

results! {
    /// The forces in a preloaded joint under an axial load.
    LoadShare = sys::jst_load_share {
        /// Tension in the bolt, N.
        bolt_force: f64,
        /// Compression in the interface, N.
        clamp_force: f64,
        /// The bolt's share of the load while the joint is closed.
        load_factor: f64,
        /// Axial load that opens the joint, N. It is infinite for a load factor of 1 or more.
        opening_load: f64,
        /// Axial load that unloads the bolt, N. It is minus infinity for a load factor of 0 or
        /// less.
        slack_load: f64,
        /// Stretch of the bolt under the preload, mm.
        bolt_stretch: f64,
        /// Shortening of the parts under the preload, mm.
        member_shortening: f64,
        /// State of the loaded joint.
        state: JointState,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

results! {
    /// The points of the joint diagram, which draws force over displacement.
    ///
    /// The bolt's line runs from the origin through the apex, and the members' from the apex to the
    /// foot. The load stands upright between them. Where it enters inside the parts, those outside
    /// it count to the bolt's line, so the apex lies to the right of the bolt's own stretch.
    Diagram = sys::jst_diagram {
        /// Where the lines of bolt and parts cross, mm.
        apex_displacement: f64,
        /// Preload, N.
        apex_force: f64,
        /// Where the line of the parts reaches zero, mm. The joint opens there.
        foot_displacement: f64,
        /// Where the load stands, mm.
        load_displacement: f64,
        /// The load's end on the line of the bolt, N.
        bolt_force: f64,
        /// The load's end on the line of the parts, N.
        clamp_force: f64,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

/// How bolt and clamped parts share an axial load.
impl Joint {
    /// Compute the bolt's share of an axial load, with the joint's chosen models.
    ///
    /// This is the general form of VDI 2230, with the load introduction factor, eccentric clamping
    /// and loading, and a tapped part's compliance. Without them it is Cs/(Cs + Cp).
    ///
    /// # Returns
    ///
    /// The load factor Phi.
    ///
    /// # Errors
    ///
    /// As [`Joint::member_compliance`].
    pub fn load_factor(&self) -> Result<f64> {
        let mut load_factor = 0.0;
        to_result(unsafe { sys::jst_joint_load_factor(self.raw.as_ptr(), &mut load_factor) })?;
        Ok(load_factor)
    }

    /// Compute the load factor together with the stiffnesses behind it.
    ///
    /// # Errors
    ///
    /// As [`Joint::load_factor`].
    pub fn stiffness(&self) -> Result<Stiffness> {
        let mut stiffness = sys::jst_stiffness::default();
        to_result(unsafe {
            sys::jst_joint_stiffness(
                self.raw.as_ptr(),
                &mut stiffness,
                size_of::<sys::jst_stiffness>(),
            )
        })?;
        Ok(stiffness.convert())
    }

    /// Share an axial load between bolt and clamped parts, through opening and slackening.
    ///
    /// If `model.sharing` is contact, the forces lie on the whole joint's curve, and the load
    /// factor is that of its secant.
    ///
    /// - `preload`: The preload, N.
    /// - `load`: The axial load on this bolt, positive in tension, N.
    ///
    /// # Errors
    ///
    /// As [`Joint::load_factor`], or [`ErrorKind::Argument`] for a force out of range.
    pub fn share_load(&self, preload: f64, load: f64) -> Result<LoadShare> {
        let mut share = sys::jst_load_share::default();
        to_result(unsafe {
            sys::jst_joint_share_load(
                self.raw.as_ptr(),
                preload,
                load,
                &mut share,
                size_of::<sys::jst_load_share>(),
            )
        })?;
        Ok(share.convert())
    }

    /// Compute the points of the joint diagram.
    ///
    /// - `preload`: The preload, N.
    /// - `load`: The axial load on this bolt, positive in tension, N.
    ///
    /// # Errors
    ///
    /// As [`Joint::share_load`].
    pub fn diagram(&self, preload: f64, load: f64) -> Result<Diagram> {
        let mut diagram = sys::jst_diagram::default();
        to_result(unsafe {
            sys::jst_joint_diagram(
                self.raw.as_ptr(),
                preload,
                load,
                &mut diagram,
                size_of::<sys::jst_diagram>(),
            )
        })?;
        Ok(diagram.convert())
    }
}
