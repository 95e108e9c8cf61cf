//! What is known beforehand: complexes, and the functions of genes.

use std::collections::HashMap;
use std::sync::Arc;

use chromanet_function::{Annotations, Background, Enrichment, Ontology};
use chromanet_io::{Loaded, Report};

use super::names::{OtherName, genes_of};
use crate::jobs::read::ComplexList;
use crate::jobs::{Context, Error, Given, Input, Result, Source, Warning};

/// Known complexes and annotations, to set predicted complexes beside. It starts empty.
#[derive(Clone, Debug, Default)]
pub struct Knowledge {
    reference: Option<ComplexList>,
    function: Option<Arc<Function>>,
}

/// The files of annotations and of the ontology, each with its name.
#[derive(Debug)]
struct Function {
    annotations: (String, Loaded<Annotations>),
    ontology: Option<(String, Loaded<Ontology>)>,
}

impl Knowledge {
    /// Nothing is known.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes these known complexes, from [`Input::read_complexes`].
    #[must_use]
    pub fn with_reference(mut self, known: impl Into<Option<ComplexList>>) -> Self {
        self.reference = known.into();
        self
    }

    /// Reads annotations from GAF, GMT or a table, and their ontology from an OBO file, under the
    /// limits of the input.
    ///
    /// # Errors
    /// If a file cannot be read, is of another kind, or breaks its format or a limit.
    pub fn read_annotations(
        mut self,
        annotations: impl Into<Source>,
        ontology: Option<Source>,
        input: &Input,
        context: &Context,
    ) -> Result<Self> {
        let options = input
            .plain_options()
            .with_control(context.stage("reading annotations"));
        let (annotations, network) = (annotations.into(), input.network());
        let others = input.other_names().into_iter().map(|name| (name.0, name.1));
        let names = network.graph().nodes().zip(network.names()).chain(others);
        let annotations = (
            annotations.name().to_owned(),
            Annotations::read_for(annotations, names, &options)?,
        );
        let ontology = match ontology {
            Some(source) => Some((source.name().to_owned(), Ontology::read(source, &options)?)),
            None => None,
        };
        self.function = Some(Arc::new(Function {
            annotations,
            ontology,
        }));
        Ok(self)
    }

    /// The known complexes.
    pub fn reference(&self) -> Option<&ComplexList> {
        self.reference.as_ref()
    }

    /// Those of these members of known complexes that a file gives another name as their gene
    /// symbol, each with it.
    pub(crate) fn symbols_of<'n>(
        &self,
        members: impl Iterator<Item = &'n str>,
    ) -> Vec<(&'n str, &str)> {
        let genes =
            (self.function.iter()).flat_map(|function| function.annotations.1.data().genes());
        let annotated: HashMap<_, _> = genes.map(|gene| (gene.id(), gene.symbol())).collect();
        let with_symbol = |name| {
            let own = self.reference.as_ref()?.symbol(name);
            let symbol = own.or_else(|| *annotated.get(name)?)?;
            (symbol != name).then_some((name, symbol))
        };
        members.filter_map(with_symbol).collect()
    }

    /// The name and the report of the annotations, and then of the ontology.
    pub(super) fn reports(&self) -> impl Iterator<Item = (&str, &Report)> {
        self.function.iter().flat_map(|function| {
            let (name, loaded) = &function.annotations;
            let ontology = (function.ontology.iter()).map(|(name, read)| (&**name, read.report()));
            [(&**name, loaded.report())].into_iter().chain(ontology)
        })
    }

    pub(super) fn function_warnings(&self) -> impl Iterator<Item = &Warning> {
        self.reports().flat_map(|(_, report)| report.warnings())
    }

    /// The network's nodes with their terms, if there are annotations. Those that meet no node are
    /// refused.
    pub(super) fn background<'a>(
        &'a self,
        input: &Input,
        names: &[OtherName<'a>],
        context: &Context,
    ) -> Result<Option<Background<'a>>> {
        let Some(function) = &self.function else {
            return Ok(None);
        };
        let those = |synonyms| {
            names
                .iter()
                .filter(move |name| name.3 == synonyms)
                .map(|name| (name.0, name.1))
        };
        let ontology = function.ontology.as_ref().map(|(_, loaded)| loaded.data());
        let interactors = input.file().interactors();
        let taxa = interactors.filter_map(|(node, one)| Some((node, one.taxon()?)));
        let enrichment = Enrichment::new(function.annotations.1.data())
            .given(ontology, Enrichment::with_ontology)
            .with_identifiers(those(false))
            .with_synonyms(those(true))
            .with_genes(genes_of(input.network(), names))
            .with_taxa(taxa)
            .with_control(context.stage("naming complexes"));
        let background = enrichment.prepare(input.network())?;
        let is_matched = |node| background.gene(node).is_some();
        match background.warnings().first() {
            // It shows a name from each file.
            Some(warning) if !input.graph().nodes().any(is_matched) => {
                Err(Error::settings(warning.message().clone()))
            }
            _ => Ok(Some(background)),
        }
    }
}
