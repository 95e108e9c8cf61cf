//! Making a reference's names meet a network's.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::collections::HashMap;

use chromanet_graph::NodeId;
use chromanet_graph::message::{Setting, WarningKind};
use chromanet_io::plumbing::{fold_case, quote};
use chromanet_io::{Error, ErrorKind, Message, Result, Source};

use super::{ComplexFile, read_opened, rename};
use crate::aliases::Protein;
use crate::model::accession::uniprot_entry;
use crate::reader::first_text;
use crate::{Aliases, IdKind, Mapping, NetworkFile, ReadOptions};

/// The nodes that a name may mean.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Found {
    One(NodeId),
    Several,
}

impl Found {
    fn and(self, other: Self) -> Self {
        if self == other { self } else { Self::Several }
    }
}

/// Who has a name, and by what right: 0 for a node's name, 1 for another of its identifiers, and
/// 2 for the entry of which it is an isoform.
type Claim = (u8, Found);

const UNCLAIMED: Claim = (u8::MAX, Found::Several);

fn stronger(a: Claim, b: Claim) -> Claim {
    match a.0.cmp(&b.0) {
        Ordering::Less => a,
        Ordering::Equal => (a.0, a.1.and(b.1)),
        Ordering::Greater => b,
    }
}

/// A network's nodes under every name that is known for them.
struct Index<'a> {
    by_name: HashMap<Cow<'a, str>, Claim>,
    aliases: Option<&'a Aliases>,
    by_protein: HashMap<Protein, Claim>,
    ignore_case: bool,
}

impl<'a> Index<'a> {
    fn new(file: &'a NetworkFile, options: &'a ReadOptions) -> Self {
        let mut index = Self {
            by_name: HashMap::new(),
            aliases: Aliases::of(options),
            by_protein: HashMap::new(),
            ignore_case: options.ignore_case,
        };
        let network = file.network();
        for node in network.graph().nodes() {
            index.add(network.name(node), 0, node);
        }
        for (node, interactor) in file.interactors() {
            interactor.all_ids().for_each(|id| index.add(id, 1, node));
        }
        index
    }

    fn add(&mut self, name: &'a str, rank: u8, node: NodeId) {
        let (claim, key) = ((rank, Found::One(node)), self.key(name));
        let held = self.by_name.entry(key).or_insert(UNCLAIMED);
        let before = std::mem::replace(held, stronger(*held, claim));
        // Many nodes may share a name that many proteins have, so look it up only on a change.
        if *held != before {
            for protein in self.proteins(name) {
                let held = self.by_protein.entry(protein).or_insert(UNCLAIMED);
                *held = stronger(*held, claim);
            }
        }
        if let Some(entry) = uniprot_entry(name).filter(|&entry| entry != name) {
            self.add(entry, 2, node);
        }
    }

    fn key<'b>(&self, name: &'b str) -> Cow<'b, str> {
        if self.ignore_case {
            fold_case(name)
        } else {
            name.into()
        }
    }

    fn proteins(&self, name: &str) -> Vec<Protein> {
        self.aliases
            .map(|table| table.proteins(name, self.ignore_case))
            .unwrap_or_default()
    }

    fn find(&self, name: &str) -> Option<Found> {
        let through_aliases = || {
            let claims = self
                .proteins(name)
                .into_iter()
                .filter_map(|p| self.by_protein.get(&p));
            claims.map(|claim| claim.1).reduce(Found::and)
        };
        let as_entry = || self.find(uniprot_entry(name).filter(|&entry| entry != name)?);
        let direct = self.by_name.get(&*self.key(name)).map(|claim| claim.1);
        direct.or_else(through_aliases).or_else(as_entry)
    }
}

impl NetworkFile {
    /// Reads known or predicted complexes, with each member under its node's name as by
    /// [`ComplexFile::matched_to`]. The members of a table are the cells, or the parts of cells, that
    /// name nodes, so it needs no titles. Pass [`ReadOptions::for_reference`] of the network's options.
    ///
    /// # Errors
    /// As [`read_complexes`](crate::read_complexes), and [`ErrorKind::Inconsistent`] if no member
    /// is a node.
    pub fn read_complexes(
        &self,
        source: impl Into<Source>,
        options: &ReadOptions,
    ) -> Result<ComplexFile> {
        options.check()?;
        let (index, (texts, text)) = (
            Index::new(self, options),
            first_text(source.into(), options)?,
        );
        let node = |name: &str| match index.find(name)? {
            Found::One(node) => Some(node.index()),
            Found::Several => Some(usize::MAX),
        };
        let file = read_opened(texts, text, Some(&node), options)?.matched_by(&index, self);
        let unmet = file.report.mapping().filter(|mapping| mapping.found() == 0);
        match unmet.and_then(|mapping| file.mismatch(mapping, self)) {
            Some(message) => Err(Error::new(ErrorKind::Inconsistent, message).within(&file.origin)),
            None => Ok(file),
        }
    }
}

impl ComplexFile {
    /// The complexes with each member under its node's name, where it has a node. The report's
    /// [`Mapping`] tells what was mapped, ambiguous and left over, and a warning tells if few
    /// names occur in the network.
    ///
    /// A name is looked for among the nodes' names, then among the other identifiers that the
    /// network's file gives them, then through the aliases of the options that read these
    /// complexes, and last without an isoform's or a chain's suffix. If this file has several
    /// kinds of identifier, as CORUM has, another kind is used where it finds over twice as many.
    #[must_use]
    pub fn matched_to(self, network: &NetworkFile) -> Self {
        let options = self.options.clone();
        self.matched_by(&Index::new(network, &options), network)
    }

    fn matched_by(mut self, index: &Index, network: &NetworkFile) -> Self {
        let (kind, found) = self.best_kind(index);
        let (mut mapping, mut renamed) = (Mapping::default(), HashMap::new());
        for ((name, _), found) in self.members.iter_mut().zip(found) {
            match found {
                Some(Found::One(node)) => {
                    let new = network.network().name(node);
                    mapping.add(name, new);
                    renamed.insert(std::mem::replace(name, new.to_owned()), new);
                }
                Some(Found::Several) => mapping.add_ambiguous(name),
                None => mapping.add_left_over(name),
            }
        }
        for complex in &mut self.complexes {
            rename(complex, |name| {
                renamed.get(name).copied().unwrap_or(name).to_owned()
            });
        }
        self.tell(kind, mapping, network);
        self
    }

    /// The kind of identifier to match by, and what it finds for each member.
    fn best_kind(&self, index: &Index<'_>) -> (IdKind, Vec<Option<Found>>) {
        let attempt = |kind| {
            let found = self.members.iter().map(|(name, interactor)| match kind {
                IdKind::Primary => index.find(name).or_else(|| index.find(interactor.name())),
                _ => interactor.ids(kind).find_map(|id| index.find(id)),
            });
            let found: Vec<_> = found.collect();
            let hits = found
                .iter()
                .filter(|found| matches!(found, Some(Found::One(_))))
                .count();
            (
                hits * if kind == IdKind::Primary { 2 } else { 1 },
                kind,
                found,
            )
        };
        let best = IdKind::ALL
            .iter()
            .rev()
            .copied()
            .map(attempt)
            .max_by_key(|attempt| attempt.0);
        best.map(|(_, kind, found)| (kind, found))
            .unwrap_or_default()
    }

    fn tell(&mut self, kind: IdKind, mapping: Mapping, file: &NetworkFile) {
        let by = match kind {
            IdKind::Primary => String::new(),
            _ => format!(" by the kind {kind}"),
        };
        self.report
            .note(format!("names matched to the network{by}: {mapping}"));
        let is_few = 4 * mapping.found() < mapping.total().min(file.network().graph().node_count());
        if let Some(warning) = self.mismatch(&mapping, file).filter(|_| is_few) {
            self.report
                .warn(WarningKind::Mapping, &self.origin, warning);
        }
        self.report.counts.mapping = Some(mapping);
    }

    /// Says how few names are nodes, with a name from each file.
    fn mismatch(&self, mapping: &Mapping, file: &NetworkFile) -> Option<Message> {
        let missing = mapping
            .left_over()
            .first()
            .or(mapping.ambiguous().first())?;
        let advice = match self.options.aliases {
            Some(_) => say!["the aliases do not join the two kinds"],
            None => say![
                "pass a table that joins the two kinds with ",
                Setting::new("aliases")
            ],
        };
        let found = match mapping.found() {
            0 => "none".to_owned(),
            some => format!("only {some}"),
        };
        let counts = format!(
            "{found} of its {} names occur in the network. It has names such as {}, and the \
             network such as {}: if these are different kinds of identifier, ",
            mapping.total(),
            quote(missing),
            quote(file.network().names().next()?),
        );
        Some(say![counts, advice])
    }
}
