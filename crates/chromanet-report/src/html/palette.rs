//! The paint for each color number. The page always prints the number too, since no set of paints
//! tells dozens of colors apart.

/// Light enough for dark text. The first nine are Paul Tol's light scheme, made for color-blind
/// readers.
const FIRST: [&str; 9] = [
    "#77aadd", "#ee8866", "#eedd88", "#ffaabb", "#99ddff", "#44bb99", "#bbcc33", "#aaaa00",
    "#dddddd",
];

/// A CSS color. Past the first few, hues step by the golden angle, so near numbers differ most.
pub(super) fn paint(color: u32) -> String {
    if let Some(&paint) = FIRST.get(color as usize) {
        return paint.into();
    }
    let hue = (u64::from(color) * 1375 / 10 + 120) % 360;
    let (saturation, lightness) = [(62, 78), (48, 68), (75, 86)][color as usize % 3];
    format!("hsl({hue},{saturation}%,{lightness}%)")
}
