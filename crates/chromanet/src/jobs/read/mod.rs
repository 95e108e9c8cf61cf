//! Reading a network, and the files that go with it.
//!
//! [`Input::read`] is the one way to read any file that chromanet knows: an edge table, a graph
//! format or a database's download, compressed or not.
//!
//! ```
//! use chromanet::jobs::{Context, Input, ReadOptions, Source};
//!
//! let table = Source::bytes("from,to,score\nARP2,ARP3,0.9\nARP2,KRT1,0.1\n");
//! let input = Input::read(table, &ReadOptions::new().with_min_score(0.5), &Context::new())?;
//! assert_eq!(input.graph().edge_count(), 1);
//! for skipped in input.reading().report().skipped() {
//!     println!("left out: {}: {}", skipped.reason(), skipped.count());
//! }
//! # Ok::<(), chromanet::jobs::Error>(())
//! ```

mod reading;
mod scored;

use std::collections::HashMap;
use std::sync::Arc;

use chromanet_complex::ScoredPairs;
use chromanet_graph::{Graph, NamedComplex, Network, NodeId};
use chromanet_io::ErrorKind;
use chromanet_ppi::{Aliases, Expansion, Format, IdKind, Limits, NetworkFile};
use serde::{Serialize, Serializer};

use super::{Context, Error, Given, ReadOptions, Result, Setting, Source, Warning, WarningKind};
pub use reading::Reading;

/// A network to run jobs on, with how it was read. Clones share it.
///
/// It serializes as its [`Reading`].
#[derive(Clone, Debug)]
pub struct Input(Arc<Loaded>);

#[derive(Clone, Debug)]
struct Loaded {
    file: Arc<NetworkFile>,
    scored: Option<Arc<ScoredPairs>>,
    reading: Reading,
    options: ReadOptions,
}

/// What the JSON calls a source: its path, or `-` for standard input.
pub(crate) fn file_name(source: &Source) -> String {
    let is_stdin = source.name() == Source::stdin().name();
    if is_stdin { "-" } else { source.name() }.to_owned()
}

/// The options under the context's seed and control.
fn begin(options: &ReadOptions, context: &Context) -> ReadOptions {
    let control = context.stage("reading");
    options
        .clone()
        .with_seed(context.seed())
        .with_control(control)
}

/// Reads a table of names, for [`ReadOptions::with_aliases`].
///
/// # Errors
/// If the file cannot be read, is of another kind, or holds no alias.
pub fn aliases(source: impl Into<Source>, limits: Limits, context: &Context) -> Result<Aliases> {
    Ok(Aliases::read_with(
        source,
        limits,
        &context.stage("reading"),
    )?)
}

/// How a file would be read, even one that gives no network.
pub(super) fn survey(source: Source, options: &ReadOptions, context: &Context) -> Result<Reading> {
    if options.expansion == Some(Expansion::Scored) {
        return Ok(Input::read(source, options, context)?.reading().clone());
    }
    let name = file_name(&source);
    let report = chromanet_ppi::inspect(source, &begin(options, context))?;
    Ok(Reading::new(name, &report, context))
}

impl Input {
    /// Reads a network in any format, which is recognized by content. The seed and the control are
    /// the context's.
    ///
    /// # Errors
    /// If the file cannot be read, breaks its format or a limit, cannot answer a filter, or gives
    /// no node; or if its pull-downs are to be scored and cannot be.
    pub fn read(
        source: impl Into<Source>,
        options: &ReadOptions,
        context: &Context,
    ) -> Result<Self> {
        let source = source.into();
        let name = file_name(&source);
        let file = chromanet_ppi::read_network(source, &begin(options, context))?;
        Self::new(name, file, options, context).as_asked(context)
    }

    /// As [`Self::read`], where known complexes will be read next. Taxa then apply to whichever of
    /// the two files has organisms, and [`Self::read_complexes`] refuses them if neither has.
    ///
    /// # Errors
    /// As [`Self::read`].
    pub fn read_before_reference(
        source: impl Into<Source>,
        options: &ReadOptions,
        context: &Context,
    ) -> Result<Self> {
        let mut options = options.clone();
        options.optional_taxa = true;
        Self::read(source, &options, context)
    }

    /// Takes a network that is in memory, bare or as a [`NetworkFile`]. Of the options, those for matching names and the limits
    /// apply, to the files that are read beside it.
    pub fn from_network(
        network: impl Into<NetworkFile>,
        options: &ReadOptions,
        context: &Context,
    ) -> Self {
        Self::new("network".to_owned(), network.into(), options, context)
    }

    fn new(name: String, file: NetworkFile, options: &ReadOptions, context: &Context) -> Self {
        let reading = Reading::new(name, file.report(), context);
        let options = options.clone();
        Self(Arc::new(Loaded {
            file: Arc::new(file),
            scored: None,
            reading,
            options,
        }))
    }

    /// The same input for a job that uses so many of its repeated edges, which are then not left out.
    pub(crate) fn keeping_repeats(&self, kept: u64) -> Self {
        let mut loaded = Loaded::clone(&self.0);
        loaded.reading.kept_repeats = kept;
        Self(Arc::new(loaded))
    }

    /// The network.
    pub fn network(&self) -> &Network {
        self.0.file.network()
    }

    /// Its graph.
    pub fn graph(&self) -> &Graph {
        self.network().graph()
    }

    /// What the file says beyond the edges, such as its interactors.
    pub fn file(&self) -> &NetworkFile {
        &self.0.file
    }

    /// The table of other names that it was read with.
    pub fn aliases(&self) -> Option<&Aliases> {
        Aliases::of(&self.0.options)
    }

    /// How it was read, what was left out, and what the user should check.
    pub fn reading(&self) -> &Reading {
        &self.0.reading
    }

    /// The network, for work that uses its weights.
    ///
    /// # Errors
    /// If the file left in doubt which of its numbers they are.
    pub fn weighted_network(&self) -> Result<&Network> {
        self.file().report().check_weights()?;
        Ok(self.network())
    }

    /// Reads known complexes, with their members under this network's names. The format is
    /// recognized by content unless it is given.
    ///
    /// # Errors
    /// If the file cannot be read, breaks its format or a limit, or lists no complex with a member
    /// in the network.
    pub fn read_complexes(
        &self,
        source: impl Into<Source>,
        format: Option<Format>,
        context: &Context,
    ) -> Result<ComplexList> {
        let options = self.0.options.for_reference();
        let options = options.given(format, ReadOptions::with_format);
        let known = self.read_list(source.into(), &options, context)?;
        let applied_taxa = |reading: &Reading| reading.report().counts.applied_taxa;
        if !options.taxa.is_empty()
            && !applied_taxa(self.reading())
            && !known.reading().is_some_and(applied_taxa)
        {
            let lack = " cannot apply, as neither the network nor the reference has such an organism; leave it out";
            return Err(chromanet_io::Error::new(
                ErrorKind::InvalidOption,
                Setting::new("taxon") + lack,
            )
            .into());
        }
        Ok(known)
    }

    fn read_list(
        &self,
        source: Source,
        options: &ReadOptions,
        context: &Context,
    ) -> Result<ComplexList> {
        let name = file_name(&source);
        let file = self
            .file()
            .read_complexes(source, &begin(options, context))?;
        let reading = Reading::new(name, file.report(), context);
        Ok(ComplexList {
            warnings: reading.warnings().to_vec(),
            reading: Some(reading),
            symbols: (file.symbols())
                .map(|(name, symbol)| (name.to_owned(), symbol.to_owned()))
                .collect(),
            complexes: file.into_complexes(),
        })
    }

    /// As [`Self::read_complexes`], but an empty file is a prediction too, with a warning.
    ///
    /// # Errors
    /// If the file cannot be read, or breaks its format or a limit.
    pub fn read_prediction(
        &self,
        source: impl Into<Source>,
        context: &Context,
    ) -> Result<ComplexList> {
        let options = self.0.options.for_reference();
        match self.read_list(source.into(), &options, context) {
            Err(Error::File(error)) if error.kind() == ErrorKind::Empty => {
                let message = error.to_message() + "; it is scored as a prediction of no complexes";
                Ok(ComplexList {
                    warnings: vec![Warning::new(WarningKind::Shortfall, message)],
                    ..Vec::new().into()
                })
            }
            outcome => outcome,
        }
    }

    /// The options for a plain table that goes with this network, such as a coloring.
    pub(crate) fn plain_options(&self) -> ReadOptions {
        self.0.options.for_reference()
    }

    /// Every further name of each node: the name, its kind, and whether it is only a synonym.
    pub(crate) fn other_names(&self) -> Vec<(NodeId, &str, Option<IdKind>, bool)> {
        self.file().other_names(Aliases::of(&self.0.options))
    }

    pub(crate) fn names_of(&self, nodes: &[NodeId]) -> Vec<String> {
        let name = |&node| self.network().name(node).to_owned();
        nodes.iter().map(name).collect()
    }
}

impl From<Network> for Input {
    fn from(network: Network) -> Self {
        Self::from_network(network, &ReadOptions::new(), &Context::new())
    }
}

impl Serialize for Input {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.reading().serialize(serializer)
    }
}

/// Known or predicted complexes, from [`Input::read_complexes`] or from a `Vec` of them.
#[derive(Clone, Debug)]
pub struct ComplexList {
    complexes: Vec<NamedComplex>,
    reading: Option<Reading>,
    symbols: HashMap<String, String>,
    warnings: Vec<Warning>,
}

impl ComplexList {
    getters! {
        /// The complexes.
        &complexes: [NamedComplex],
        /// What the user should check.
        &warnings: [Warning],
    }

    /// A member's gene symbol, if their file or the aliases give one.
    pub(crate) fn symbol(&self, member: &str) -> Option<&str> {
        self.symbols.get(member).map(String::as_str)
    }

    /// How their file was read, if they have one.
    pub fn reading(&self) -> Option<&Reading> {
        self.reading.as_ref()
    }
}

impl From<Vec<NamedComplex>> for ComplexList {
    fn from(complexes: Vec<NamedComplex>) -> Self {
        Self {
            complexes,
            reading: None,
            symbols: HashMap::new(),
            warnings: Vec::new(),
        }
    }
}
