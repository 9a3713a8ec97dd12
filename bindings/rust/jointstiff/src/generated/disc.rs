// SPDX-License-Identifier: MIT
// Generated from disc.h by `make generate`.

use super::*;

results! {
    /// A standard disc spring of spring steel.
    DiscSize = sys::jst_disc_size {
        /// Outer diameter, mm. Symbol: De.
        outer_diameter: f64,
        /// Inner diameter, mm. Symbol: Di.
        inner_diameter: f64,
        /// Nominal thickness, mm. Symbol: t.
        thickness: f64,
        /// Real thickness, mm. It is less than the nominal one with contact flats. Symbol: t'.
        reduced_thickness: f64,
        /// Overall height without load, mm. Symbol: l0.
        free_height: f64,
        /// Travel to flat, mm. Symbol: h0.
        cone_height: f64,
        /// Force at three quarters of that travel, N.
        test_force: f64,
        /// Group of the standard. It is 1 below 1.25 mm of thickness, 2 up to 6 mm, and 3 above.
        group: i64,
    }
}

/// Compute the force of one disc spring without contact flats, by Almen and Laszlo.
///
/// Poisson's ratio is 0.3. Beyond three quarters of the travel to flat, the real force is
/// higher.
///
/// - `outer_diameter`: De, mm.
/// - `inner_diameter`: Di, mm.
/// - `thickness`: t, mm.
/// - `free_height`: l0, the overall height without load, mm.
/// - `modulus`: Young's modulus, MPa; spring steel has 206000.
/// - `deflection`: s, from 0 to `free_height - thickness`, mm.
///
/// # Returns
///
/// F, N.
///
/// # Errors
///
/// [`ErrorKind::Argument`]; [`ErrorKind::Geometry`] if the dimensions do not fit together, or
/// the deflection is past flat.
pub fn force(
    outer_diameter: f64,
    inner_diameter: f64,
    thickness: f64,
    free_height: f64,
    modulus: f64,
    deflection: f64,
) -> Result<f64> {
    check_version()?;
    let mut force = 0.0;
    to_result(unsafe {
        sys::jst_disc_force(
            outer_diameter,
            inner_diameter,
            thickness,
            free_height,
            modulus,
            deflection,
            &mut force,
        )
    })?;
    Ok(force)
}

/// List the standard disc springs: series A, B and C in turn, each from its smallest size.
pub fn size_names() -> impl Iterator<Item = &'static str> {
    (0..).map_while(move |index| unsafe { constant_text(sys::jst_disc_size_name(index)) })
}

impl DiscSize {
    /// Look up a standard disc spring.
    ///
    /// - `designation`: Its series and outer diameter, as in "A45", "EN 16983 A45" or "DIN 2093 B
    ///   40".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Limit`]; [`ErrorKind::Unknown`], with the nearest
    /// size.
    pub fn lookup(designation: &str) -> Result<DiscSize> {
        check_version()?;
        let designation = c_text("designation", designation)?;
        let mut size = sys::jst_disc_size::default();
        to_result(unsafe {
            sys::jst_disc_size_lookup(
                designation.as_ptr(),
                &mut size,
                size_of::<sys::jst_disc_size>(),
            )
        })?;
        Ok(size.convert())
    }
}
