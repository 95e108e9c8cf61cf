//! The range and the ticks of one axis.

/// Whether a value is small enough for its tick labels to fit beside an axis. NaN is not.
pub(super) fn is_drawable(value: f64) -> bool {
    value.abs() <= 1e18
}

#[derive(Clone, Debug)]
pub(super) struct Axis {
    pub(super) title: String,
    pub(super) log: bool,
    pub(super) marks: Vec<(f64, String)>,
}

/// A range, and on a linear axis the distance between ticks.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    pub(super) low: f64,
    pub(super) high: f64,
    pub(super) step: Option<f64>,
}

impl Axis {
    pub(super) fn new(title: String) -> Self {
        Self {
            title,
            log: false,
            marks: Vec::new(),
        }
    }

    pub(super) fn can_show(&self, value: f64) -> bool {
        is_drawable(value) && (!self.log || value >= 1e-9)
    }

    /// A scale that holds the values and the marks, with a little room around them.
    /// Its ticks are whole numbers if `whole`. With `from_zero`, an end at 0 gets no room.
    pub(super) fn scale(&self, values: &[f64], whole: bool, from_zero: bool) -> Scale {
        let shown = values
            .iter()
            .chain(self.marks.iter().map(|mark| &mark.0))
            .copied()
            .chain(from_zero.then_some(0.0))
            .filter(|&value| self.can_show(value));
        let (low, high) = shown
            .map(|value| (value, value))
            .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
            .unwrap_or(if self.log { (1.0, 10.0) } else { (0.0, 1.0) });
        if self.log {
            return log_scale(low, high);
        }
        // Values closer than this cannot be told apart by their tick labels.
        let least = (low.abs().max(high.abs()) * 1e-6).max(1e-8);
        let room = if high - low < least {
            (high.abs() * 0.1).max(if whole { 1.0 } else { 10.0 * least })
        } else {
            (high - low) * 0.04
        };
        let floor = from_zero && low == 0.0;
        let (low, high) = (if floor { 0.0 } else { low - room }, high + room);
        let step = round_step((high - low) / 8.0);
        let step = Some(if whole { step.max(1.0) } else { step });
        Scale { low, high, step }
    }
}

/// At least a factor of 4, so that it holds a tick.
fn log_scale(low: f64, high: f64) -> Scale {
    let ratio = high / low;
    let room = ratio.powf(0.04).max((4.0 / ratio).sqrt());
    Scale {
        low: (low / room).max(2e-10),
        high: high * room,
        step: None,
    }
}

/// The least of 1, 2 and 5 times a power of ten that is at least `step`.
fn round_step(step: f64) -> f64 {
    let power = 10f64.powf(step.log10().floor());
    let factor = [1.0, 2.0, 5.0].into_iter().find(|f| f * power >= step);
    factor.unwrap_or(10.0) * power
}

impl Scale {
    /// How far along the axis a value lies, from 0 to 1. What lies off a logarithmic axis, such as
    /// the foot of a bar, ends on it.
    pub(super) fn share(&self, value: f64) -> f64 {
        let value = value.max(self.low);
        match self.step {
            Some(_) => (value - self.low) / (self.high - self.low),
            None => (value / self.low).ln() / (self.high / self.low).ln(),
        }
    }

    /// The round values in the range, with their labels.
    pub(super) fn ticks(&self) -> Vec<(f64, String)> {
        let values: Vec<f64> = match self.step {
            Some(step) => {
                let (first, last) = ((self.low / step).ceil(), (self.high / step).floor());
                (first as i64..=last as i64)
                    .map(|n| n as f64 * step)
                    .collect()
            }
            None => self.log_ticks(),
        };
        let tick = |value| (value, self.label(value));
        values.into_iter().map(tick).collect()
    }

    /// Up to about ten powers of ten, and in a short range also twice and five times each.
    fn log_ticks(&self) -> Vec<f64> {
        let (low, high) = (self.low.log10(), self.high.log10());
        let factors: &[f64] = if high - low < 2.5 {
            &[1.0, 2.0, 5.0]
        } else {
            &[1.0]
        };
        let stride = ((high - low) / 10.0).ceil() as i32;
        (low.floor() as i32..=high as i32)
            .filter(|power| power % stride == 0)
            .flat_map(|power| factors.iter().map(move |factor| factor * 10f64.powi(power)))
            .filter(|value| (self.low..=self.high).contains(value))
            .collect()
    }

    /// Labels ticks with as many decimals as the step needs.
    fn label(&self, value: f64) -> String {
        match self.step {
            _ if value == 0.0 => "0".into(),
            Some(step) if step < 1e7 => {
                let decimals = (-step.log10() - 1e-9).ceil().max(0.0) as usize;
                format!("{value:.decimals$}")
            }
            None if (1e-4..1e6).contains(&value) => format!("{}", value as f32),
            _ => {
                let rounded = format!("{value:.7e}").parse().unwrap_or(value);
                format!("{rounded:e}")
            }
        }
    }
}
