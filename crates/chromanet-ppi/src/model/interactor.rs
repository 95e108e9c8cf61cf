//! A molecule, as a file describes it.

use super::NameKind;
use super::accession::{is_placeholder, is_uniprot};
use crate::IdKind;

/// A protein, or another molecule, that a file lists.
///
/// A reader makes one for each molecule, however often the file mentions it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Interactor {
    pub(crate) index: usize,
    pub(crate) name: Box<str>,
    /// Whether `name` is an accession, as against a label.
    pub(crate) has_accession: bool,
    /// Its other identifiers in one piece, each after a zero byte, which no file's text holds, and
    /// a character for its kind.
    pub(crate) ids: String,
    pub(crate) taxon: Option<u32>,
    pub(crate) not_protein: bool,
}

impl Interactor {
    /// An interactor that is known by this accession.
    pub(crate) fn with_accession(accession: &str) -> Self {
        Self {
            name: accession.into(),
            has_accession: true,
            ..Self::default()
        }
    }

    /// An interactor of which a file gives only a name, which may be any kind of identifier.
    pub(crate) fn from_name(name: &str) -> Self {
        let mut interactor = Self::with_accession(name);
        if is_uniprot(name) {
            interactor.add_id(IdKind::UniProt, name);
        }
        interactor
    }

    /// Its name, and then all its other identifiers.
    pub(crate) fn all_ids(&self) -> impl Iterator<Item = &str> {
        let others = self
            .ids
            .split('\0')
            .filter(|id| !id.starts_with(NameKind::Synonym.tag()));
        std::iter::once(self.name()).chain(others.filter_map(|id| id.get(1..)))
    }

    fn tagged(&self, kind: NameKind) -> impl Iterator<Item = &str> {
        self.ids
            .split('\0')
            .filter_map(move |id| id.strip_prefix(kind.tag()))
    }

    pub(crate) fn add_id(&mut self, kind: impl Into<NameKind>, id: &str) {
        let kind = kind.into();
        // `NA` and `na` are genes.
        let symbol = kind == IdKind::Gene.into() && id.eq_ignore_ascii_case("na");
        if symbol || !is_placeholder(id) {
            self.ids.extend(['\0', kind.tag()]);
            self.ids.push_str(id);
        }
    }

    /// Its number among the file's interactors, from 0, in the order in which they were met.
    pub fn index(&self) -> usize {
        self.index
    }

    /// Its accession without the database's prefix, or its label if the file has no accession to
    /// trust. BioGRID's tables give the official symbol. Two interactors may have one name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its first identifier of this kind.
    pub fn id(&self, kind: IdKind) -> Option<&str> {
        self.ids(kind).next()
    }

    /// Its identifiers of this kind, in the file's order. Locus names come before ORF names.
    pub fn ids(&self, kind: IdKind) -> impl Iterator<Item = &str> {
        let primary = (kind == IdKind::Primary).then_some(&*self.name);
        let orf_names = (kind == IdKind::Locus).then(|| self.tagged(NameKind::OrfName));
        let others = self
            .tagged(kind.into())
            .chain(orf_names.into_iter().flatten());
        primary.into_iter().chain(others)
    }

    /// The other names of its gene that the file lists. Other genes may have them too.
    pub fn synonyms(&self) -> impl Iterator<Item = &str> {
        self.tagged(NameKind::Synonym)
    }

    /// The NCBI taxon of its organism.
    pub fn taxon(&self) -> Option<u32> {
        self.taxon
    }

    /// False if the file calls it a small molecule, a nucleic acid, a complex or the like.
    pub fn is_protein(&self) -> bool {
        !self.not_protein
    }
}
