//! What a pickle keeps of a network beside its nodes, edges and weights.

use std::borrow::Cow;
use std::iter::repeat_n;

use chromanet::graph::{NodeId, Purifications};
use chromanet::io::Repeats;
use chromanet::jobs::{Context, Given, Input, ReadOptions, Result};
use chromanet_ppi::{Aliases, Interactor, NetworkFile};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub(crate) struct Details<'a> {
    baits: Option<Vec<[u32; 2]>>,
    /// How often each edge was given.
    counts: Option<Vec<u32>>,
    interactors: Vec<(u32, Cow<'a, Interactor>)>,
    applied_taxa: bool,
    aliases: Option<Cow<'a, Aliases>>,
    /// The runs of pull-downs that are raw or scored, and whether they are scored.
    pulldowns: Option<(Cow<'a, Purifications>, bool)>,
}

impl<'a> Details<'a> {
    pub(crate) fn of(input: &'a Input) -> Result<Self> {
        let file = input.file();
        let numbers = |&(bait, prey): &(NodeId, NodeId)| [bait.get(), prey.get()];
        let counts = file.repeats().map(|repeats| repeats.count(input.graph()));
        let interactors = file.interactors();
        let is_scored = input.scored_pairs().is_some();
        let runs = (is_scored || file.is_raw()).then(|| file.purifications().ok());
        Ok(Self {
            baits: file
                .bait_prey_pairs()
                .map(|pairs| pairs.iter().map(numbers).collect()),
            counts: counts.transpose()?.map(|found| found.counts),
            interactors: interactors
                .map(|(node, one)| (node.get(), Cow::Borrowed(one)))
                .collect(),
            applied_taxa: file.report().counts.applied_taxa,
            aliases: input.aliases().map(Cow::Borrowed),
            pulldowns: runs.flatten().map(|runs| (runs, is_scored)),
        })
    }

    pub(crate) fn restore(
        self,
        file: NetworkFile,
        options: ReadOptions,
        context: &Context,
    ) -> Result<Input> {
        let interactors = self.interactors.into_iter();
        let interactors = interactors.map(|(node, one)| (NodeId::new(node), one.into_owned()));
        let mut file = file.with_interactors(interactors, self.applied_taxa);
        if let Some(baits) = self.baits {
            let pairs = baits.into_iter().map(|pair| pair.map(NodeId::new).into());
            file = file.with_bait_prey_pairs(pairs)?;
        }
        if let Some(counts) = self.counts {
            let edges = file.network().graph().edges().zip(counts);
            let listed = edges.flat_map(|((a, b), count)| repeat_n([a, b], count as usize));
            let repeats = Repeats::new(listed.collect());
            file = file.with_repeats(repeats);
        }
        let options = options.given(self.aliases.map(Cow::into_owned), ReadOptions::with_aliases);
        let is_scored = self.pulldowns.as_ref().is_some_and(|runs| runs.1);
        if let Some((runs, _)) = self.pulldowns {
            file = file.with_raw(runs.into_owned());
        }
        let input = Input::from_network(file, &options, context);
        match is_scored {
            true => input.for_complexes(context),
            false => Ok(input),
        }
    }
}
