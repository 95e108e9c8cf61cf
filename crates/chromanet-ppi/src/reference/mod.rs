//! Known or predicted complexes, from any file that lists them.

mod matching;

use std::sync::Arc;

use chromanet_graph::NamedComplex;
use chromanet_graph::message::{Setting, WarningKind};
use chromanet_io::plumbing::{Content, Nodes, Origin, Text, Texts, is_marked};
use chromanet_io::{Error, ErrorKind, Result, SkipKind, Source};

use crate::filter::Filter;
use crate::fit::check_fit;
use crate::naming::Namer;
use crate::reader::{Context, first_text, for_each, recognize};
use crate::{Aliases, Arity, Format, IdKind, Interaction, Interactor, ReadOptions, Report};

/// Complexes, with what their file says beyond the members' names.
#[derive(Clone, Debug)]
pub struct ComplexFile {
    complexes: Vec<NamedComplex>,
    /// Each distinct member's name and interactor, in order of first mention.
    members: Vec<(String, Arc<Interactor>)>,
    options: ReadOptions,
    origin: Origin,
    report: Report,
}

impl ComplexFile {
    /// The complexes, in the file's order.
    pub fn complexes(&self) -> &[NamedComplex] {
        &self.complexes
    }

    /// The complexes alone.
    pub fn into_complexes(self) -> Vec<NamedComplex> {
        self.complexes
    }

    /// Each member whose gene symbol the file or the aliases give, by name, with that symbol.
    pub fn symbols(&self) -> impl Iterator<Item = (&str, &str)> {
        let aliases = Aliases::of(&self.options);
        let genes = aliases.map(|aliases| aliases.names_of_kind(IdKind::Gene));
        self.members.iter().filter_map(move |(name, interactor)| {
            let by_alias = || match aliases?.proteins(name, false)[..] {
                [protein] => Some(genes.as_ref()?[protein as usize]?.0),
                _ => None,
            };
            Some((&**name, interactor.id(IdKind::Gene).or_else(by_alias)?))
        })
    }

    /// How the file was read.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

/// Reads complexes from a plain list, GMT, a table of complexes, CORUM or ComplexTab, or takes
/// the interactions of three or more from PSI-MI XML or MITAB.
///
/// A table needs titles that say which column holds the members. With a network at hand,
/// [`NetworkFile::read_complexes`](crate::NetworkFile::read_complexes) needs none.
///
/// ```
/// use chromanet_ppi::{ReadOptions, Source, read_complexes};
///
/// let table = "Cluster,Size,Members\n1,3,ARP2 ARP3 ARC40\n2,2,CCT2 CCT3\n";
/// let file = read_complexes(Source::bytes(table), &ReadOptions::new())?;
/// assert_eq!(file.complexes()[1].members(), ["CCT2", "CCT3"]);
/// # Ok::<(), chromanet_ppi::Error>(())
/// ```
///
/// # Errors
/// If the file cannot be read, breaks its format or a limit, cannot answer a filter, or lists no
/// complex.
pub fn read_complexes(source: impl Into<Source>, options: &ReadOptions) -> Result<ComplexFile> {
    options.check()?;
    let (texts, text) = first_text(source.into(), options)?;
    read_opened(texts, text, None, options)
}

/// As [`read_complexes`], from a source's first text.
pub(crate) fn read_opened(
    texts: Texts,
    text: Text,
    nodes: Option<Nodes>,
    options: &ReadOptions,
) -> Result<ComplexFile> {
    let found = options
        .format
        .or_else(|| recognize(&text, None).map(|found| found.0));
    let format = found.unwrap_or(Format::ComplexList);
    if !matches!(format.content(), Content::Sets | Content::Complexes)
        && !matches!(format, Format::PsiXml | Format::Mitab)
    {
        let message = format!("the format {format} lists no complexes");
        return Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()));
    }
    let mut options = options.clone();
    let mut context = Context::new(&options);
    check_fit(&options, format, text.origin(), &mut context.report)?;
    if options.expansion.is_some() || options.pe.is_some() {
        context.report.warn(
            WarningKind::IdleSetting,
            text.origin(),
            Setting::new("expand")
                + " and "
                + Setting::new("pe")
                + " have no effect on a list of complexes",
        );
    }
    (context.regroup, context.min_score) = (true, options.min_score);
    // A detector may find nothing, and the list that says so is a prediction to score.
    let may_be_empty = is_marked(&text);
    let mut interactions = Vec::new();
    let (texts, mut context) =
        for_each((texts, text), nodes, context, &options, |interaction, _| {
            interactions.push(interaction);
            Ok(())
        })?;
    // A network's taxon may be a species where the reference has a strain. CORUM mixes organisms,
    // so there a taxon that it lacks must not let all of them in.
    let has_taxa = |one: &Arc<Interactor>| {
        one.taxon
            .is_some_and(|taxon| format == Format::Corum || options.taxa.contains(&taxon))
    };
    if options.optional_taxa && !context.interactors.iter().any(has_taxa) {
        options.taxa.clear();
    }
    let mut collector = Collector {
        filter: Filter::new(&options),
        namer: Namer::new(&options),
        least: if format.content() == Content::Interactions {
            3
        } else {
            1
        },
        members: Vec::new(),
        places: Vec::new(),
        complexes: Vec::new(),
    };
    for interaction in interactions {
        collector.add(interaction, &mut context.report);
    }
    texts.report_to(&mut context.report);
    collector.finish(context, &options, may_be_empty)
}

struct Collector<'a> {
    filter: Filter<'a>,
    namer: Namer<'a>,
    /// The fewest members of a complex.
    least: usize,
    members: Vec<(String, Arc<Interactor>)>,
    /// Each class's place in `members`, once it is one.
    places: Vec<Option<usize>>,
    complexes: Vec<NamedComplex>,
}

impl Collector<'_> {
    fn add(&mut self, mut interaction: Interaction, report: &mut Report) {
        if !self.filter.admits(&mut interaction, report) {
            return;
        }
        let participants = interaction.participants.iter();
        let classes: Vec<usize> = participants
            .map(|one| self.namer.class(&one.interactor))
            .collect();
        let distinct = std::collections::HashSet::<&usize>::from_iter(&classes).len();
        Arity::of(distinct).count(report);
        if distinct < self.least {
            return report.leave_out(SkipKind::Unused, "interaction of fewer than three", 1);
        }
        self.places.resize(self.namer.class_count(), None);
        let names = classes
            .into_iter()
            .zip(interaction.participants)
            .map(|(class, one)| {
                let place = *self.places[class].get_or_insert(self.members.len());
                if place == self.members.len() {
                    self.members
                        .push((self.namer.unique_name(class), one.interactor));
                }
                self.members[place].0.clone()
            });
        let complex = NamedComplex::new(names);
        self.complexes
            .push(match interaction.label.or(interaction.id) {
                Some(label) => complex.with_label(label),
                None => complex,
            });
    }

    fn finish(
        mut self,
        mut context: Context,
        options: &ReadOptions,
        may_be_empty: bool,
    ) -> Result<ComplexFile> {
        self.filter.finish(&mut context)?;
        let Context {
            mut report, origin, ..
        } = context;
        let corrections = self.namer.corrections();
        if !corrections.is_empty() {
            let corrected = |name: &String| corrections.get(name).unwrap_or(name).clone();
            self.members
                .iter_mut()
                .for_each(|member| member.0 = corrected(&member.0));
            self.complexes
                .iter_mut()
                .for_each(|complex| rename(complex, corrected));
        }
        self.namer.finish(&mut report, &origin)?;
        report.counts.nodes = self.members.len();
        if self.complexes.is_empty() && !may_be_empty {
            return Err(report.nothing_usable().within(&origin));
        }
        Ok(ComplexFile {
            complexes: self.complexes,
            members: self.members,
            options: options.clone(),
            origin,
            report,
        })
    }
}

/// Gives each member the name that `new_name` has for it.
fn rename(complex: &mut NamedComplex, new_name: impl Fn(&String) -> String) {
    let new = NamedComplex::new(complex.members().iter().map(new_name));
    *complex = match complex.label() {
        Some(label) => new.with_label(label),
        None => new,
    };
}
