//! SVG plots and the HTML report of chromanet.
