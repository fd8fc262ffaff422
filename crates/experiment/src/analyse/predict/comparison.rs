//! A measured factor beside the predicted one, in words.

use crate::model::factor::figure;

/// Says whether a `measured` factor agrees with the `predicted` one, and where to look if not. The run has
/// `grids` grids, and `caveat` is the title of the prediction's first.
pub fn compare(measured: f64, predicted: f64, grids: usize, caveat: Option<&str>) -> String {
    let figures =
        format!("The solver measures {}, and the analysis gives {}.", figure(measured), figure(predicted));
    let is_near =
        (measured - predicted).abs() <= 0.005 + 0.05 * predicted && (measured < 1.0) == (predicted < 1.0);
    if is_near {
        return format!("{figures} They agree.");
    }
    let reason = match grids {
        _ if measured < predicted => {
            "The analysis takes the worst of modes that the run's sides and grids may not have."
        }
        ..=3 => {
            "Both have the same grids, so the difference lies in what the analysis leaves out: the sides, a varying coefficient, or the order of a sweep."
        }
        _ => {
            "The run has more than three grids, and the loss arises on the coarser ones or at the sides. Set Grids to 3 to tell which."
        }
    };
    let caveat = caveat.map_or(String::new(), |title| format!(" Mind the caveat “{title}”."));
    format!("{figures} {reason}{caveat}")
}
