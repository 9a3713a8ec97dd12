// SPDX-License-Identifier: MIT
// Generated from elastic_solution.h by `make generate`.

use super::*;

read_only_handle! {
    /// The displacements and stresses of a joint's bonded layers and washers, for any force.
    ///
    /// It does not refer to the joint after it is made, and any number of threads may read it.
    ElasticSolution = sys::jst_elastic_solution
}

/// One elasticity solution of the bonded parts, to be asked many questions.
///
/// Each call for a field or an interface in elastic.h solves afresh. These give the same answers
/// from a solution that is kept.
impl ElasticSolution {
    /// Solve a joint's clamped parts, and keep the solution.
    ///
    /// - `joint`: The joint.
    /// - `model`: [`MemberModel::ElasticRigid`] or [`MemberModel::ElasticUniform`].
    ///
    /// # Returns
    ///
    /// The solution, to be freed with `drop`.
    ///
    /// # Errors
    ///
    /// As [`Joint::elastic_field`].
    pub fn new(joint: &Joint, model: MemberModel) -> Result<ElasticSolution> {
        check_version()?;
        let mut solution = std::ptr::null_mut();
        to_result(unsafe {
            sys::jst_elastic_solution_new(joint.raw.as_ptr(), enumerator(model), &mut solution)
        })?;
        Ok(ElasticSolution {
            raw: unsafe { Owned::new(solution, sys::jst_elastic_solution_free) }?,
        })
    }

    /// Sample displacements and stresses on a grid, as [`Joint::elastic_field`] does.
    ///
    /// - `force`: The clamping force, N.
    /// - `radii`: Distances from the axis, mm.
    /// - `depths`: Distances from the head's bearing face, mm.
    ///
    /// # Returns
    ///
    /// For depth i and radius j, element `i * radius_count + j`.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn field(&self, force: f64, radii: &[f64], depths: &[f64]) -> Result<Vec<ElasticPoint>> {
        let depth_count = common_length([("depths", depths.len())])?;
        let radius_count = common_length([("radii", radii.len())])?;
        let mut points =
            Room::<sys::jst_elastic_point>::new(radius_count.saturating_mul(depth_count))?;
        to_result(unsafe {
            sys::jst_elastic_solution_field(
                self.raw.as_ptr(),
                force,
                radius_count,
                radii.as_ptr(),
                depth_count,
                depths.as_ptr(),
                points.as_mut_ptr(),
                size_of::<sys::jst_elastic_point>(),
            )
        })?;
        Ok(unsafe { points.filled() })
    }

    /// Describe an interface, as [`Joint::elastic_interface`] does.
    ///
    /// - `force`: The clamping force, N.
    /// - `index`: 0 under the head, 1 after the first washer or layer, and so on.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] for an index past the last.
    pub fn interface(&self, force: f64, index: usize) -> Result<ElasticInterface> {
        let mut result = sys::jst_elastic_interface::default();
        to_result(unsafe {
            sys::jst_elastic_solution_interface(
                self.raw.as_ptr(),
                force,
                index,
                &mut result,
                size_of::<sys::jst_elastic_interface>(),
            )
        })?;
        Ok(result.convert())
    }

    /// Sample the pressure along an interface.
    ///
    /// - `force`: The clamping force, N.
    /// - `index`: The interface, as for [`ElasticSolution::interface`].
    /// - `radii`: From the interface's inner to its outer radius, mm.
    ///
    /// # Returns
    ///
    /// At each radius, MPa; negative for tension.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] for an index past the last, or a radius off the interface.
    pub fn pressure(&self, force: f64, index: usize, radii: &[f64]) -> Result<Vec<f64>> {
        let count = common_length([("radii", radii.len())])?;
        let mut pressures = Room::<f64>::new(count)?;
        to_result(unsafe {
            sys::jst_elastic_solution_pressure(
                self.raw.as_ptr(),
                force,
                index,
                count,
                radii.as_ptr(),
                pressures.as_mut_ptr(),
            )
        })?;
        Ok(unsafe { pressures.filled() })
    }
}
