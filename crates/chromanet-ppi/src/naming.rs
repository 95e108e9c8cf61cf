//! From interactors to the names of nodes.

use std::cmp::Reverse;

use chromanet_graph::message::{Setting, WarningKind};
use chromanet_io::Result;
use chromanet_io::plumbing::{Origin, quote};
use foldhash::HashMap;

use crate::fit::invalid;
use crate::model::accession::uniprot_entry;
use crate::{Aliases, IdKind, Interactor, Mapping, ReadOptions, Report};

/// The interactors that make one node.
struct Class {
    name: Box<str>,
    taxon: Option<u32>,
}

/// Sorts interactors into classes under the options, and gives each class a name of its own.
pub(crate) struct Namer<'a> {
    options: &'a ReadOptions,
    kind: IdKind,
    /// For each protein of the aliases, its name of that kind and whether it has rivals.
    from_aliases: Vec<Option<(&'a str, bool)>>,
    /// By an interactor's index.
    class_of: Vec<Option<u32>>,
    classes: Vec<Class>,
    by_accession: HashMap<(Box<str>, Option<u32>), u32>,
    /// Each name that was given out: its organism, and the last suffix tried for it.
    taken: HashMap<Box<str>, (Option<u32>, u32)>,
    /// The classes that have been given a name, in order.
    named: Vec<u32>,
    mapping: Mapping,
    isoforms: usize,
    /// How many names got a suffix, and the first.
    suffixed: Option<(usize, String)>,
}

impl<'a> Namer<'a> {
    pub(crate) fn new(options: &'a ReadOptions) -> Self {
        let aliases = Aliases::of(options);
        let implied = aliases.filter(|table| table.renames).map(|_| IdKind::Gene);
        let kind = options.id_kind.or(implied).unwrap_or_default();
        let needed = aliases.filter(|_| kind != IdKind::Primary);
        Self {
            options,
            kind,
            from_aliases: needed
                .map(|table| table.names_of_kind(kind))
                .unwrap_or_default(),
            class_of: Vec::new(),
            classes: Vec::new(),
            by_accession: HashMap::default(),
            taken: HashMap::default(),
            named: Vec::new(),
            mapping: Mapping::default(),
            isoforms: 0,
            suffixed: None,
        }
    }

    /// Leaves the kind of identifier as it is, as the names have been read in the kind asked for.
    pub(crate) fn keep_kind(&mut self) {
        self.kind = IdKind::Primary;
    }

    /// Whether any name can change.
    pub(crate) fn renames(&self) -> bool {
        self.kind != IdKind::Primary || self.options.merge_isoforms
    }

    pub(crate) fn class_count(&self) -> usize {
        self.classes.len()
    }

    /// The number of the interactor's class. Classes count up from 0.
    #[inline]
    pub(crate) fn class(&mut self, interactor: &Interactor) -> usize {
        if let Some(&Some(class)) = self.class_of.get(interactor.index) {
            return class as usize;
        }
        let class = self.classify(interactor);
        if self.class_of.len() <= interactor.index {
            self.class_of.resize(interactor.index + 1, None);
        }
        self.class_of[interactor.index] = Some(class);
        class as usize
    }

    /// The class of an interactor that has been given one.
    pub(crate) fn known_class(&self, interactor: &Interactor) -> Option<usize> {
        self.class_of
            .get(interactor.index)?
            .map(|class| class as usize)
    }

    fn classify(&mut self, interactor: &Interactor) -> u32 {
        let (mut name, mut is_accession) = (interactor.name(), interactor.has_accession);
        if self.kind != IdKind::Primary {
            match self.rename(interactor) {
                Some((new, false)) => {
                    self.mapping.add(name, new);
                    (name, is_accession) = (new, self.kind.is_accession());
                }
                Some((new, true)) => {
                    self.mapping.add_ambiguous(name);
                    (name, is_accession) = (new, false);
                }
                None => self.mapping.add_left_over(name),
            }
        }
        if let Some(entry) = uniprot_entry(name).filter(|_| self.options.merge_isoforms) {
            self.isoforms += usize::from(entry != name);
            name = entry;
        }
        let (next, taxon) = (self.classes.len() as u32, interactor.taxon);
        let class = match is_accession && self.renames() {
            true => *self
                .by_accession
                .entry((name.into(), taxon))
                .or_insert(next),
            false => next,
        };
        if class == next {
            self.classes.push(Class {
                name: name.into(),
                taxon,
            });
        }
        class
    }

    /// The identifier of the chosen kind, and whether the aliases offer others as good.
    fn rename<'b>(&self, interactor: &'b Interactor) -> Option<(&'b str, bool)>
    where
        'a: 'b,
    {
        if let Some(own) = interactor.id(self.kind) {
            return Some((own, false));
        }
        let (aliases, ignore_case) = (Aliases::of(self.options)?, self.options.ignore_case);
        interactor.all_ids().find_map(|id| {
            let proteins = aliases.proteins(id, ignore_case);
            let names = proteins
                .iter()
                .filter_map(|&protein| self.from_aliases[protein as usize]);
            let has_sure = names.clone().any(|name| !aliases.is_unreviewed(name.0));
            let mut names = names.filter(|name| !(has_sure && aliases.is_unreviewed(name.0)));
            let (first, several) = names.next()?;
            Some((first, several || names.any(|other| other.0 != first)))
        })
    }

    /// A name that no other class has. Ask once for each class. The second class to want a name
    /// gets its taxon as a suffix, or a count if that does not tell them apart.
    pub(crate) fn unique_name(&mut self, class: usize) -> String {
        self.named.push(class as u32);
        let Class { name, taxon } = &self.classes[class];
        let mut unique = name.to_string();
        if let Some(&(first_taxon, mut tried)) = self.taken.get(name) {
            if let Some(taxon) = taxon.filter(|_| *taxon != first_taxon) {
                unique = format!("{name}@{taxon}");
            }
            while self.taken.contains_key(unique.as_str()) {
                tried += 1;
                unique = format!("{name}~{tried}");
            }
            self.taken.insert(name.clone(), (first_taxon, tried));
            self.suffixed.get_or_insert_with(|| (0, unique.clone())).0 += 1;
        }
        self.taken.insert(unique.as_str().into(), (*taxon, 1));
        unique
    }

    /// The names that must change, now that all are given out, so that of several organisms with
    /// one name the commonest has it without a suffix.
    pub(crate) fn corrections(&mut self) -> HashMap<String, String> {
        if self.suffixed.is_none() {
            return HashMap::default();
        }
        let mut order = std::mem::take(&mut self.named);
        let mut counts = HashMap::<Option<u32>, usize>::default();
        for &class in &order {
            *counts
                .entry(self.classes[class as usize].taxon)
                .or_default() += 1;
        }
        let given = self.name_anew(&order);
        order.sort_by_key(|&class| Reverse(counts[&self.classes[class as usize].taxon]));
        let mut due = self.name_anew(&order);
        let changes = given
            .into_iter()
            .filter_map(|(class, old)| Some((old, due.remove(&class)?)));
        changes.filter(|(old, new)| old != new).collect()
    }

    fn name_anew(&mut self, order: &[u32]) -> HashMap<u32, String> {
        (self.taken, self.suffixed) = (HashMap::default(), None);
        order
            .iter()
            .map(|&class| (class, self.unique_name(class as usize)))
            .collect()
    }

    /// Warns if the aliases have made most names one, as a column of kinds or organisms would.
    fn check_merging(&self, report: &mut Report, origin: &Origin) {
        let mut sizes = vec![0; self.classes.len()];
        self.class_of
            .iter()
            .flatten()
            .for_each(|&class| sizes[class as usize] += 1);
        let largest = sizes
            .into_iter()
            .zip(&self.classes)
            .max_by_key(|class| class.0);
        if let Some((size, class)) =
            largest.filter(|class| class.0 > 2 && 2 * class.0 > self.mapping.total())
        {
            let warning = format!(
                "{size} names became the one node {}; check the columns of the aliases",
                quote(&class.name)
            );
            report.warn(WarningKind::Mapping, origin, warning);
        }
    }

    /// Tells what became of the names.
    pub(crate) fn finish(self, report: &mut Report, origin: &Origin) -> Result<()> {
        if self.kind == IdKind::Alias {
            self.check_merging(report, origin);
        }
        let (kind, mapping) = (self.kind, self.mapping);
        if mapping.total() > 0 {
            if mapping.left_over().len() == mapping.total() {
                let (name, lack) = (
                    quote(&mapping.left_over()[0]),
                    match self.options.aliases {
                        Some(_) => say!["neither the file nor the aliases give one"],
                        None => say![
                            "the file gives none; pass a table that does with ",
                            Setting::new("aliases")
                        ],
                    },
                );
                let message =
                    format!("names such as {name} need an identifier of the kind {kind}, and ");
                return Err(invalid(say![message, lack]).within(origin));
            }
            report.note(format!("names changed to the kind {kind}: {mapping}"));
            report.counts.mapping = Some(mapping);
        }
        match self.isoforms {
            0 if !self.options.merge_isoforms => {}
            0 => report.warn(
                WarningKind::IdleSetting,
                origin,
                Setting::new("merge_isoforms")
                    + " had no effect: no name is the UniProt accession of an isoform",
            ),
            count => report.note(format!(
                "isoforms and chains taken for their UniProt entries: {count}"
            )),
        }
        if let Some((count, first)) = self.suffixed {
            let first = quote(&first);
            report.note(format!("interactors that share a name with another, and got a suffix as in {first}: {count}"));
        }
        Ok(())
    }
}
