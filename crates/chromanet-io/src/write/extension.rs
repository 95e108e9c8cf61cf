//! What an output's extension asks for.

use std::path::Path;

use crate::Format;

/// The extensions of formats that are not written. A plain table under one would mislead.
const FOREIGN: &str = "\
    xlsx xlsm xlsb xls ods doc docx rtf pdf tex html htm md \
    png jpg jpeg gif tif tiff svg eps ps \
    zip bz2 xz zst lz4 z 7z rar tar tgz \
    json jsonl ndjson yaml yml toml xml rdf owl ttl \
    parquet feather arrow h5 hdf5 h5ad rds rda rdata pkl pickle gpickle npy npz mat db sqlite \
    xgmml gexf cx cx2 cyjs cys gephi gdf gpml tlp vna dl lgl g6 s6 graph6 metis graphmlz \
    mitab mif psi gaf obo gmx";

/// A form in which something may be written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Form {
    General(Format),
    Gmt,
    /// A known extension, which is not written.
    Foreign(String),
}

impl Form {
    /// The form that a path asks for, looking past a last `.gz`.
    pub(super) fn of(path: &Path) -> Self {
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let parts = name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.');
        match (Format::from_path(path), parts.map_or("", |parts| parts.1)) {
            (_, known) if FOREIGN.split(' ').any(|one| one == known) => Self::Foreign(known.into()),
            (Some(Format::Gmt), _) => Self::Gmt,
            (Some(format), _) => Self::General(format),
            _ => Self::General(Format::EdgeList),
        }
    }
}
