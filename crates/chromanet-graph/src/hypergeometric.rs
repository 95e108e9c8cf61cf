//! The tail of the hypergeometric distribution, as a logarithm, since it may lie below the least
//! `f64`.

/// The logarithm of the chance that `drawn` draws from `all` items hold `hits` or more of the
/// `marked` ones. The four must be possible together. Between whole numbers, the gamma function
/// stands in for the factorial.
pub fn ln_tail(all: f64, marked: f64, drawn: f64, hits: f64) -> f64 {
    let others = all - marked;
    let first = ln_choose(marked, hits) + ln_choose(others, drawn - hits) - ln_choose(all, drawn);
    // Far below the mean the sum overflows, and the tail is then rightly 1.
    let (mut sum, mut term, mut hits) = (1.0, 1.0, hits);
    while hits < marked.min(drawn) && term > sum * f64::EPSILON {
        term *= (marked - hits) * (drawn - hits) / ((hits + 1.0) * (others - drawn + hits + 1.0));
        sum += term;
        hits += 1.0;
    }
    (first + sum.ln()).min(0.0)
}

fn ln_choose(from: f64, chosen: f64) -> f64 {
    ln_factorial(from) - ln_factorial(chosen) - ln_factorial(from - chosen)
}

/// By Stirling's series, which from 12 up is as exact as an `f64`.
fn ln_factorial(mut number: f64) -> f64 {
    const SERIES: [f64; 5] = [1188.0, -1680.0, 1260.0, -360.0, 12.0];
    let mut excess = 1.0;
    while number < 12.0 {
        number += 1.0;
        excess *= number;
    }
    let series = (SERIES.iter()).fold(0.0, |sum, part| sum / (number * number) + 1.0 / part);
    let factor = (std::f64::consts::TAU * number).sqrt() / excess;
    number * (number.ln() - 1.0) + factor.ln() + series / number
}

#[cfg(test)]
mod tests {
    use super::ln_tail;

    #[test]
    fn tails_equal_a_count_of_every_draw() {
        for (marked, draw) in (0..=9).flat_map(|marked| (0..512u32).map(move |draw| (marked, draw)))
        {
            let hits = |draw: u32| (draw % (1 << marked)).count_ones();
            let alike = (0..512u32).filter(|other| other.count_ones() == draw.count_ones());
            let as_many = alike.clone().filter(|&other| hits(other) >= hits(draw));
            let wanted = as_many.count() as f64 / alike.count() as f64;
            let found = ln_tail(
                9.0,
                marked.into(),
                draw.count_ones().into(),
                hits(draw).into(),
            );
            assert!((found.exp() - wanted).abs() < 1e-12, "{marked} {draw}");
        }
    }

    /// The last figure is `scipy.stats.hypergeom.logsf(hits - 1, all, marked, drawn)`.
    #[test]
    fn tails_equal_those_of_scipy() {
        for [all, marked, drawn, hits, wanted] in [
            [50.0, 12.0, 9.0, 4.0, -2.072713371512993],
            [650.0, 24.0, 24.0, 3.0, -2.9235592487466375],
            [20000.0, 400.0, 400.0, 399.0, -1941.0027382032597],
            [20000.0, 9000.0, 8000.0, 2000.0, -0.0],
            [20000.0, 9000.0, 8000.0, 3610.0, -0.9380635323003146],
            [440000.0, 35.0, 28.0, 1.0, -6.108020484815854],
            [440000.0, 900.0, 1200.0, 31.0, -53.40764735704924],
            [4500000.0, 80000.0, 60000.0, 1200.0, -10.60344436014948],
            [300000000.0, 5000.0, 7000.0, 12.0, -45.8982890559337],
        ] {
            let found = ln_tail(all, marked, drawn, hits);
            assert!(
                (found - wanted).abs() < 1e-10 + all * 1e-14,
                "{found} {wanted}"
            );
        }
    }

    #[test]
    fn a_fraction_lies_between_the_whole_numbers() {
        let tails = Vec::from_iter((0..60).map(|n| ln_tail(5e4, 300.5, 80.2, f64::from(n) / 4.0)));
        assert!(tails[1..].is_sorted_by(|a, b| a > b));
    }
}
