// SPDX-License-Identifier: MIT
// Generated from pattern.h by `make generate`.

use super::*;

inputs! {
    /// The load on a part. This input never grows.
    ///
    /// The axes are right-handed: x and y lie in the interface, and z points from it into the part,
    /// so that a force along z pulls on the bolts.
    PartLoad = sys::jst_part_load {
        /// Force along x, N.
        force_x: f64,
        /// Force along y, N.
        force_y: f64,
        /// Force along z, N.
        force_z: f64,
        /// Moment about x, N mm.
        moment_x: f64,
        /// Moment about y, N mm.
        moment_y: f64,
        /// Moment about z, N mm.
        moment_z: f64,
        /// Where the force acts, mm.
        x: f64,
        /// Where the force acts, mm.
        y: f64,
        /// Its height above the interface, mm.
        z: f64,
    }
}

results! {
    /// One bolt's share of the load on a part.
    BoltLoad = sys::jst_bolt_load {
        /// Axial load, positive in tension, N.
        axial: f64,
        /// Transverse load along x, N.
        transverse_x: f64,
        /// Transverse load along y, N.
        transverse_y: f64,
        /// Their resultant, N.
        transverse: f64,
    }
}

/// Space bolts evenly on a circle about the origin, counting from x towards y.
///
/// - `count`: The number of bolts, 1 to 100000.
/// - `diameter`: The circle's diameter, mm.
/// - `first_angle`: From the x axis to the first bolt, rad.
///
/// # Returns
///
/// - `x`: The bolts' coordinates, mm.
/// - `y`: The bolts' coordinates, mm.
///
/// # Errors
///
/// [`ErrorKind::Argument`] out of range; [`ErrorKind::Limit`] for too many bolts.
pub fn circle(count: usize, diameter: f64, first_angle: f64) -> Result<(Vec<f64>, Vec<f64>)> {
    check_version()?;
    let mut x = Room::<f64>::new(count)?;
    let mut y = Room::<f64>::new(count)?;
    to_result(unsafe {
        sys::jst_pattern_circle(count, diameter, first_angle, x.as_mut_ptr(), y.as_mut_ptr())
    })?;
    Ok((unsafe { x.filled() }, unsafe { y.filled() }))
}

/// Share a load by the elastic method: the part moves and turns about the bolts' centroid.
///
/// - `x`: The bolts' coordinates, mm. The pattern need not be symmetric.
/// - `y`: The bolts' coordinates, mm.
/// - `load`: The load on the part.
///
/// # Returns
///
/// Each bolt's share.
///
/// # Errors
///
/// [`ErrorKind::Argument`] out of range; [`ErrorKind::Limit`] for too many bolts;
/// [`ErrorKind::Geometry`] for a moment on a single bolt, or about a line on which all bolts
/// lie.
pub fn loads(x: &[f64], y: &[f64], load: &PartLoad) -> Result<Vec<BoltLoad>> {
    check_version()?;
    let count = common_length([("x", x.len()), ("y", y.len())])?;
    let mut loads = Room::<sys::jst_bolt_load>::new(count)?;
    to_result(unsafe {
        sys::jst_pattern_loads(
            count,
            x.as_ptr(),
            y.as_ptr(),
            &load.to_raw(),
            loads.as_mut_ptr(),
            size_of::<sys::jst_bolt_load>(),
        )
    })?;
    Ok(unsafe { loads.filled() })
}

impl Joint {
    /// Add a load case for each bolt of a pattern, in their order.
    ///
    /// - `self`: The joint, which stands for every bolt of the pattern.
    /// - `x`: The bolts' coordinates, mm.
    /// - `y`: The bolts' coordinates, mm.
    /// - `load`: The load on the part, at its peak.
    /// - `load_ratio`: The other extreme over that peak: 1 static, 0 pulsating, -1 reversing.
    ///
    /// # Errors
    ///
    /// As [`pattern::loads`](crate::pattern::loads) and [`Joint::add_case`];
    /// [`ErrorKind::Geometry`] if `flange.bolts` is set to another number.
    pub fn add_pattern(
        &mut self,
        x: &[f64],
        y: &[f64],
        load: &PartLoad,
        load_ratio: f64,
    ) -> Result<&mut Self> {
        let count = common_length([("x", x.len()), ("y", y.len())])?;
        to_result(unsafe {
            sys::jst_joint_add_pattern(
                self.raw.as_ptr(),
                count,
                x.as_ptr(),
                y.as_ptr(),
                &load.to_raw(),
                load_ratio,
            )
        })?;
        Ok(self)
    }
}
