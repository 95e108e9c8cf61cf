//! The detectors by name.

choices! {
    /// How to find complexes.
    pub enum Method for "method" {
        /// Our own: ranked, each assembly once and whole, and with nothing to set.
        Auto => "auto",
        /// The paper's: cliques, refined by DSATUR's colors.
        Color => "color",
        /// The paper's control: cliques, refined by degree.
        Degree => "degree",
        /// Markov clustering.
        Mcl => "mcl",
        /// MCODE.
        Mcode => "mcode",
        /// Cohesiveness growth, the method of ClusterONE.
        Cohesive => "cohesive",
    }
}

impl Method {
    /// Whether it can list complexes of two.
    pub(super) fn finds_pairs(self) -> bool {
        matches!(self, Self::Auto | Self::Mcl)
    }

    /// What a complex's score means under this method.
    pub fn score_meaning(self) -> &'static str {
        match self {
            Self::Auto => {
                "From 0 to 1: how much the complex looks like those that match curated ones closely, \
                 with large ones favored. It ranks the complexes, and is no probability."
            }
            Self::Color => {
                "The mean color number of the members. It ranks the complexes, and is no probability."
            }
            Self::Degree => {
                "The mean degree of the members. It ranks the complexes, and is no probability."
            }
            Self::Mcl | Self::Cohesive => {
                "Cohesiveness, from 0 to 1: about the share of the members' edge weight that stays \
                 inside the complex. It ranks the complexes, and is no probability."
            }
            Self::Mcode => "Density times size. It ranks the complexes, and is no probability.",
        }
    }
}
