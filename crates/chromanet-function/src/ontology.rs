//! Terms, and the wider terms that each implies.

use std::collections::HashMap;

use chromanet_graph::message::WarningKind;
use chromanet_graph::words::count;
use chromanet_io::plumbing::{Texts, quote};
use chromanet_io::{Error, ErrorKind, Loaded, ReadOptions, Report, Result, Source};

use crate::Term;
use crate::obo::{self, Stanza};

/// The terms of an OBO file, such as the Gene Ontology's.
///
/// A gene that has a term also has its parents by `is_a` and `part_of`, and theirs. Other
/// relations, such as `regulates` and `has_part`, do not carry an annotation over.
///
/// ```
/// use chromanet_function::{ReadOptions, Ontology, Source};
///
/// let obo = "[Term]\nid: X:1\nname: ring\nalt_id: X:9\n";
/// let ontology = Ontology::read(Source::bytes(obo), &ReadOptions::new())?.into_data();
/// assert_eq!(ontology.term("X:9").unwrap().name(), "ring");
/// # Ok::<(), chromanet_io::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ontology {
    terms: Vec<Term>,
    /// For each term, places in `terms`.
    pub(crate) parents: Vec<Vec<usize>>,
    /// What each identifier means, which is nothing for an obsolete term with no replacement.
    pub(crate) places: HashMap<String, Option<usize>>,
}

impl Ontology {
    /// Reads OBO 1.2 or 1.4. A faulty line is counted and left out. Of the options, the control and
    /// the limits apply: terms count toward the limit on nodes.
    ///
    /// # Errors
    /// If the file cannot be read, is of another kind, is mostly faulty, breaks a limit, has no
    /// term, or makes terms ancestors of each other.
    pub fn read(source: impl Into<Source>, options: &ReadOptions) -> Result<Loaded<Self>> {
        let (mut texts, mut stanzas) = (
            Texts::new(source.into(), options.limits).with_control(&options.control),
            Vec::new(),
        );
        let mut report = Report::default();
        for text in &mut texts {
            obo::read(&mut text?, &mut stanzas, &mut report)?;
        }
        let origin = texts.origin();
        report.set_format("obo");
        report.add_records(stanzas.len() as u64);
        texts.report_to(&mut report);
        if stanzas.is_empty() {
            return Err(Error::new(ErrorKind::Empty, "the ontology has no [Term]").within(origin));
        }
        let mut ontology = Self::with_terms(&stanzas);
        let undefined = ontology.link(&stanzas);
        if let Some(first) = undefined.first() {
            let warning = format!(
                "{origin}: it does not define the parent in {}, such as {}; the file may be cut \
                 short, or be a part of an ontology",
                count(undefined.len(), "link"),
                quote(first),
            );
            report.add_warning(WarningKind::Inconsistent, warning);
        }
        if let Some(term) = ontology.term_in_a_cycle() {
            let message = format!(
                "{} is its own ancestor by is_a and part_of",
                quote(&term.id)
            );
            return Err(Error::new(ErrorKind::Inconsistent, message).within(origin));
        }
        Ok(Loaded::new(ontology, report))
    }

    /// Every term, in the file's order.
    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    /// The term that an identifier means: the one that has it as its `id` or an `alt_id`. For an
    /// obsolete term it is its one replacement, or that one's in turn, or else none.
    pub fn term(&self, id: &str) -> Option<&Term> {
        Some(&self.terms[(*self.places.get(id)?)?])
    }

    /// Stanzas of one id describe one term.
    fn with_terms(stanzas: &[Stanza]) -> Self {
        let (mut terms, mut places) = (Vec::new(), HashMap::new());
        for stanza in stanzas {
            let place = *places.entry(stanza.id.clone()).or_insert(terms.len());
            if place == terms.len() {
                let id = stanza.id.clone();
                terms.push(Term {
                    id,
                    name: None,
                    aspect: None,
                });
            }
            let term = &mut terms[place];
            term.name = term.name.take().or_else(|| stanza.name.clone());
            term.aspect = term.aspect.or(stanza.aspect);
        }
        for stanza in stanzas {
            let place = places[&stanza.id];
            for id in &stanza.alt_ids {
                places.entry(id.clone()).or_insert(place);
            }
        }
        let current = current_terms(stanzas, &terms, &places);
        let places = places.into_iter().map(|(id, place)| (id, current[place]));
        Self {
            parents: vec![Vec::new(); terms.len()],
            places: places.collect(),
            terms,
        }
    }

    /// Joins the current terms to their parents, and gives the parents that are no terms.
    fn link<'a>(&mut self, stanzas: &'a [Stanza]) -> Vec<&'a str> {
        let mut undefined = Vec::new();
        for stanza in stanzas {
            let is_own = |&place: &usize| self.terms[place].id == stanza.id;
            let Some(place) = self.places[&stanza.id].filter(is_own) else {
                continue;
            };
            for id in &stanza.parents {
                match self.places.get(id) {
                    Some(parent) => self.parents[place].extend(parent.filter(|&up| up != place)),
                    None => undefined.push(id.as_str()),
                }
            }
        }
        undefined
    }

    /// By a depth-first search with a stack of its own, since a file may nest to any depth.
    fn term_in_a_cycle(&self) -> Option<&Term> {
        let (mut seen, mut on_path) =
            (vec![false; self.terms.len()], vec![false; self.terms.len()]);
        for start in 0..self.terms.len() {
            let mut path = vec![(start, self.parents[start].iter())];
            while let Some((term, parents)) = path.last_mut() {
                (seen[*term], on_path[*term]) = (true, true);
                match parents.next() {
                    Some(&parent) if on_path[parent] => return Some(&self.terms[parent]),
                    Some(&parent) if seen[parent] => {}
                    Some(&parent) => path.push((parent, self.parents[parent].iter())),
                    None => {
                        on_path[*term] = false;
                        path.pop();
                    }
                }
            }
        }
        None
    }
}

/// For each term, its own place, or if it is obsolete the end of its chain of replacements.
fn current_terms(
    stanzas: &[Stanza],
    terms: &[Term],
    places: &HashMap<String, usize>,
) -> Vec<Option<usize>> {
    let mut is_obsolete = Vec::from_iter(terms.iter().map(Term::is_called_obsolete));
    let mut next = vec![None; terms.len()];
    for stanza in stanzas {
        let place = places[&stanza.id];
        is_obsolete[place] |= stanza.is_obsolete || !stanza.replaced_by.is_empty();
        if let [id] = &stanza.replaced_by[..] {
            next[place] = places.get(id).copied();
        }
    }
    let own = |place: usize| (!is_obsolete[place]).then_some(place);
    let mut current = Vec::from_iter((0..terms.len()).map(own));
    for start in 0..terms.len() {
        // Each step is taken once, so a chain that returns to itself ends too.
        let (mut chain, mut last) = (Vec::new(), start);
        while let Some(replacement) = next[last].take() {
            chain.push(std::mem::replace(&mut last, replacement));
        }
        for place in chain {
            current[place] = current[last];
        }
    }
    current
}
