//! BioGRID's TAB2 and TAB3.

use chromanet_io::plumbing::quote;
use chromanet_io::{ErrorKind, Result, SkipKind};

use super::{Context, Parser};
use crate::model::NameKind;
use crate::model::accession::is_number;
use crate::{IdKind, Interaction, InteractionType, Interactor, Participant};
use chromanet_io::plumbing::Cells;
use chromanet_io::plumbing::Keep;
use chromanet_io::plumbing::Rows;

const KIND: &str = "Experimental System Type";

pub(super) fn is_header(row: &Cells) -> bool {
    let sides = ["BioGRID ID Interactor A", "Official Symbol Interactor A"];
    row.column(&[KIND]).is_some() && row.column(&sides).is_some()
}

/// BioGRID's web service sends no header unless it is asked to.
pub(super) fn is_row(row: &Cells) -> bool {
    matches!(row.get(12), "physical" | "genetic") && is_number(row.get(0)) && is_number(row.get(3))
}

/// The columns that describe one interactor.
struct Side {
    id: Option<usize>,
    taxon: Option<usize>,
    ids: [(IdKind, Option<usize>); 6],
    synonyms: Option<usize>,
}

impl Side {
    /// `find` takes a column's titles and its usual place.
    fn new(side: usize, find: &impl Fn(&[&str], usize) -> Option<usize>) -> Self {
        let title = |what: &str| format!("{what} Interactor {}", ["A", "B"][side]);
        let column = |what, place| find(&[&title(what)], place);
        Self {
            id: column("BioGRID ID", 3 + side),
            taxon: find(&[&title("Organism ID"), &title("Organism")], 15 + side),
            synonyms: column("Synonyms", 9 + side),
            ids: [
                (IdKind::Gene, column("Official Symbol", 7 + side)),
                (IdKind::Locus, column("Systematic Name", 5 + side)),
                (IdKind::Entrez, column("Entrez Gene", 1 + side)),
                (
                    IdKind::UniProt,
                    column("SWISS-PROT Accessions", 23 + 3 * side),
                ),
                (IdKind::UniProt, column("TREMBL Accessions", 24 + 3 * side)),
                (IdKind::RefSeq, column("REFSEQ Accessions", 25 + 3 * side)),
            ],
        }
    }

    fn participant(&self, row: &Rows, context: &mut Context) -> Result<Option<Participant>> {
        let name = self.ids.iter().find_map(|&(_, column)| row.value(column));
        let Some(name) = name.or(row.value(self.id)) else {
            return Ok(None);
        };
        let taxon = super::taxon(row, self.taxon)?;
        let key = match row.value(self.id) {
            Some(id) => format!("biogrid\t{id}"),
            None => format!("{name}\t{}", taxon.unwrap_or_default()),
        };
        let interactor = context.intern(&key, || {
            let mut interactor = Interactor {
                name: name.into(),
                taxon,
                ..Interactor::default()
            };
            for (kind, column) in self.ids {
                let ids = row.value(column).unwrap_or_default().split('|');
                ids.for_each(|id| interactor.add_id(kind, id));
            }
            let synonyms = row.value(self.synonyms).unwrap_or_default().split('|');
            synonyms.for_each(|name| interactor.add_id(NameKind::Synonym, name));
            interactor
        })?;
        Ok(Some(Participant::new(interactor)))
    }
}

pub(super) struct BioGrid {
    rows: Rows,
    keep: Keep,
    sides: [Side; 2],
    id: Option<usize>,
    system: Option<usize>,
    kind: usize,
    score: Option<usize>,
    width: usize,
}

impl BioGrid {
    /// TAB3 starts with 23 of TAB2's 24 columns, and has 37.
    const SHARED_COLUMNS: usize = 23;

    pub(super) fn new(mut rows: Rows, context: &Context) -> Result<Self> {
        let headless = is_row(&rows);
        let kind = if headless {
            12
        } else {
            rows.required(&[KIND])?
        };
        let find = |titles: &[&str], place| match headless {
            true => (place < Self::SHARED_COLUMNS || rows.len() >= 29).then_some(place),
            false => rows.column(titles),
        };
        let sides = [Side::new(0, &find), Side::new(1, &find)];
        let id = find(&["BioGRID Interaction ID"], 0);
        let (system, score) = (find(&["Experimental System"], 11), find(&["Score"], 18));
        let used = sides
            .iter()
            .flat_map(|side| side.ids.iter().map(|id| id.1).chain([side.taxon]));
        let width = used.chain([score]).flatten().fold(kind, usize::max) + 1;
        if !headless {
            rows.drop_header();
            rows.refuse_wider();
        }
        Ok(Self {
            keep: Keep::new(&context.keep, &rows, !headless).map_err(|error| rows.locate(error))?,
            rows,
            sides,
            id,
            system,
            kind,
            score,
            width,
        })
    }

    fn interaction(&self, context: &mut Context) -> Result<Interaction> {
        let (row, kind) = (&self.rows, self.rows.get(self.kind));
        let mut interaction = Interaction {
            id: row.value(self.id).map(Into::into),
            genetic: kind.eq_ignore_ascii_case("genetic"),
            line: row.line(),
            ..Interaction::default()
        };
        if !interaction.genetic && !kind.eq_ignore_ascii_case("physical") {
            let message = format!(
                "the system's type {} is not physical or genetic",
                quote(kind)
            );
            return Err(row.error(ErrorKind::Syntax, message));
        }
        let types = row.value(self.system).into_iter().chain([kind]);
        interaction.types = types.map(|name| InteractionType::new(None, name)).collect();
        for side in &self.sides {
            let participant = side.participant(row, context)?;
            let missing = || row.error(ErrorKind::Syntax, "an interactor has no identifier");
            interaction
                .participants
                .push(participant.ok_or_else(missing)?);
        }
        let system = row.value(self.system).unwrap_or_default();
        let is_one_of = |systems: [&str; 2]| {
            let starts = |start: &str| {
                system
                    .get(..start.len())
                    .is_some_and(|own| own.eq_ignore_ascii_case(start))
            };
            systems.into_iter().any(starts)
        };
        interaction.participants[0].bait = is_one_of(["Affinity Capture", "Proximity Label"]);
        interaction.participants[1].is_rna = is_one_of(["Affinity Capture-RNA", "Protein-RNA"]);
        if let Some(score) = row.value(self.score) {
            context
                .scores
                .offer(&mut interaction.score, "score", &score.replace(',', "."));
        }
        // Each publication has a scale of its own, so these are never weights.
        interaction
            .score
            .iter_mut()
            .for_each(|score| score.scale = None);
        Ok(interaction)
    }
}

impl Parser for BioGrid {
    fn next(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        while self.rows.advance_evenly()? {
            self.rows.check_width(self.width)?;
            if self.rows.get(self.kind).eq_ignore_ascii_case(KIND) {
                context
                    .report
                    .leave_out(SkipKind::NoData, "repeated header", 1);
            } else if self
                .keep
                .admits(&self.rows, &mut context.report)
                .map_err(|e| self.rows.locate(e))?
            {
                return self
                    .interaction(context)
                    .map(Some)
                    .map_err(|e| self.rows.locate(e));
            }
        }
        self.rows.finish(&mut context.report);
        Ok(None)
    }
}
