//! The usual titles of columns. A new title is a new word in one of these lists.
//!
//! Titles are compared as [`plain`] has them, so case, spaces and punctuation do not count.

use super::cells::{Cells, letters};
use crate::{IdKind, WeightKind};

/// What a table calls its nodes. A title may string several together, as `gene_id` does.
const NOUNS: &str = "accession acc alias approved column display ensembl entrez entry external \
    gene identifier ids id interactor item label locus molecule name node official orf participant \
    partner preferred protein prot refseq shared standard string symbol systematic uniprotkb uniprot \
    vertex xref";

/// Words for the two ends of an edge, which stand alone or beside nouns.
const ROLES: &[[&str; 2]] = &[
    ["source", "target"],
    ["from", "to"],
    ["bait", "prey"],
    ["bait", "hit"],
    ["src", "dst"],
    ["src", "dest"],
    ["src", "tgt"],
    ["source", "destination"],
    ["origin", "destination"],
    ["head", "tail"],
    ["start", "end"],
    ["first", "second"],
    ["left", "right"],
    ["parent", "child"],
    ["sender", "receiver"],
    ["query", "array"],
    ["query", "hit"],
    ["query", "target"],
    ["regulator", "target"],
    ["tf", "target"],
    ["drug", "target"],
    ["ligand", "receptor"],
    ["subject", "object"],
    ["kinase", "substrate"],
    ["enzyme", "substrate"],
    ["home", "away"],
    ["team", "opponent"],
    ["player", "opponent"],
    ["person", "friend"],
    ["user", "friend"],
    ["teacher", "class"],
];

/// Marks for the two ends, which need a noun.
const MARKS: &[[&str; 2]] = &[["1", "2"], ["a", "b"], ["x", "y"], ["i", "j"], ["u", "v"]];

/// How the titles of a node's partners end.
const PARTNERS: &str = "partners interactors neighbors neighbours preys targets substrates hits \
    genes proteins interactions connections interactswith list";

/// Titles of a column that says whether a pair interacts.
const VERDICTS: &str = "interacts interact interaction interacting isinteraction isinteracting \
    hasinteraction label class y truth groundtruth istrue positive ispositive negative isnegative \
    significant issignificant edge isedge linked connected binds ishit";

/// Titles of the numbers of rows, as data frames and spreadsheets give them.
const ROW_NUMBERS: &str = "index unnamed0 unnamed01 row rowid rownames rowname rn no suid edgeid";

/// Titles of confidences, in tiers from the surest: whole titles, parts of titles, and whole titles
/// that count only where there is no other.
const COMBINED: &str = "combinedscore";
const CONFIDENCES: &str = "weight score confidence probability";
const RARE_CONFIDENCES: &str = "value w pint pinteraction avgp prob conf strength similarity";
/// Words that make such a part mean something else, as in `mol_weight` and `score_rank`.
const NO_CONFIDENCES: &str = "molecular molecularweight mol molweight rank docking energy";

/// Titles of numbers for which smaller is surer: whole ones, and parts.
const DISTANCES: [&str; 2] = [
    "dist length len edgelength branchlength pathlength rmsd",
    "distance cost dissimilarity divergence",
];
const P_VALUES: [&str; 2] = ["p q pw pep eval adjp pbonferroni", "pval qval padj fdr"];

/// Words for a set of names, the surest first. The last five are used for many other things.
const SETS: &str =
    "complex cid cluster module community modularity assembly map term go pathway group set";
/// Words for all of a set's members, and for one of them, the surest first.
const MEMBERS: &str = "members subunits components proteins genes genenames orfs nodes accs";
const MEMBER: &str = "orf systematicname member subunit protein uniprot node gene symbol";
/// Words that make a column say something about sets or members, and not name them.
const ABOUT: &str = "size count score color colour method density confidence type description n \
    of synonyms length function annotation coefficient";

/// Words for a timetable's group, and for what it holds.
const GROUPS: &str =
    "group student pupil candidate person attendee participant teacher set row clique";
const ITEMS: &str = "item member element exam examination course module subject lecture class \
    event session meeting task job variable column node choice elective";

/// Words for how much of a prey a run found, in tiers from the best, and those that go with them.
const AMOUNTS: [&str; 4] = [
    "spectral spectrum spectra spec spc sc tsc psm msms",
    "count",
    "peptide",
    "intensity abundance lfq ibaq area quantity",
];
const WITH_AMOUNTS: &str = "count s prey protein total raw number num n of unique";
/// Words for a run of a pull-down, and those that go with them.
const RUNS: &str = "run ip ap apms experiment exp expt sample replicate rep purification pulldown \
    file condition";
const WITH_RUNS: &str = "id name number no raw ms bio biological tech technical";
/// Words for a control run or its bait, and those that go with them.
const CONTROLS: &str = "control ctrl mock igg beads empty untagged gfp egfp";
const WITH_CONTROLS: &str = "negative neg vector only flag ha tag rep run ip";
/// Titles of what the programs that score pull-downs write, beside confidences and p-values.
const RESULTS: &str = "avgspec specsum avepsm aveapsm z wd nwd mist fc foldchange logfc log2fc \
    log2foldchange enrichment";

/// No usual title is longer.
const LONGEST: usize = 64;

pub(crate) fn plain(title: &str) -> String {
    letters(title).take(LONGEST).collect()
}

/// The words of a title such as `clusterID` or `Member 2`, in lower case.
fn words(title: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for next in title.chars().take(LONGEST) {
        if (last.is_lowercase() && next.is_uppercase()) || last.is_numeric() != next.is_numeric() {
            spaced.push(' ');
        }
        spaced.extend(next.to_lowercase());
        last = next;
    }
    let words = spaced.split(|c: char| !c.is_alphanumeric());
    words.filter(|w| !w.is_empty()).map(String::from).collect()
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

fn has_part_in(list: &str, title: &str) -> bool {
    list.split(' ').any(|part| title.contains(part))
}

/// The place of the first word of a list that is among these.
fn first_among(list: &str, words: &[String]) -> Option<usize> {
    list.split(' ')
        .position(|listed| words.iter().any(|word| word == listed))
}

fn is_nouns(mut rest: &str) -> bool {
    while let Some(shorter) = NOUNS.split(' ').find_map(|noun| rest.strip_prefix(noun)) {
        rest = shorter;
    }
    rest.is_empty()
}

/// Whether a title is a usual one for a column of nodes.
pub(crate) fn names_nodes(title: &str) -> bool {
    let title = plain(title);
    !title.is_empty() && is_nouns(&title)
}

/// Whether a title is a word for either end of an edge.
pub(crate) fn names_a_role(title: &str) -> bool {
    ROLES.as_flattened().contains(&&*plain(title))
}

/// Whether a cell is a usual title of any kind. `SET` and `SRC` are genes, and so are `w` and `p`.
pub(crate) fn is_usual(title: &str) -> bool {
    let is_symbol = title.len() < 2 || (title.len() < 4 && !title.contains(char::is_lowercase));
    let is_known = names_nodes(title)
        || names_a_role(title)
        || names_partners(title)
        || names_colors(title)
        || plain(title) == "interaction"
        || weight_rank(title, Some(WeightKind::Confidence)).is_some()
        || (set_rank(title).or(member_rank(title)).is_some() && series(title).is_none());
    is_known && (!is_symbol || title == "ID")
}

/// Each two columns whose titles pair up as the ends of an edge, with a number for the words that
/// pair them. Pairs with one number are the same ends under other identifiers.
pub fn end_pairs(titles: &Cells) -> Vec<([usize; 2], usize)> {
    let titles = Vec::from_iter(titles.iter().take(200).map(plain));
    let mut pairs = Vec::new();
    for (kind, words) in ROLES.iter().chain(MARKS).enumerate() {
        let is_role = kind < ROLES.len();
        // Each column whose title is the word and nouns, with those nouns.
        let [firsts, seconds] = words.map(|word| {
            let nouns = |(column, title): (usize, &String)| {
                title.match_indices(word).find_map(|(place, _)| {
                    let (before, after) = (&title[..place], &title[place + word.len()..]);
                    let fits = (is_role || title != word) && is_nouns(before) && is_nouns(after);
                    fits.then(|| (column, format!("{before}{after}")))
                })
            };
            Vec::from_iter(titles.iter().enumerate().filter_map(nouns))
        });
        let alike = firsts.iter().filter_map(|(a, nouns)| {
            let (b, _) = seconds.iter().find(|second| second.1 == *nouns)?;
            Some([*a, *b])
        });
        let mut found = Vec::from_iter(alike);
        if let ([], [a, ..], [b, ..], true) = (&found[..], &firsts[..], &seconds[..], is_role) {
            found.push([a.0, b.0]);
        }
        pairs.extend(
            found
                .into_iter()
                .filter(|[a, b]| a != b)
                .map(|ends| (ends, kind)),
        );
    }
    pairs.sort_unstable();
    pairs.dedup_by_key(|pair| pair.0);
    pairs
}

/// The stem and the number of a title such as `member 2`, `V1` or `geneB`.
pub(crate) fn series(title: &str) -> Option<(&str, u32)> {
    let stem = title.trim_end_matches(|c: char| c.is_ascii_digit());
    let lettered = || {
        let place = ["a", "b"]
            .iter()
            .position(|&l| words(title).last().is_some_and(|w| w == l))?;
        Some((title.strip_suffix(['a', 'b', 'A', 'B'])?, place as u32 + 1))
    };
    let numbered = title[stem.len()..].parse().ok();
    numbered.map(|number| (stem, number)).or_else(lettered)
}

/// The kind of identifier that a title speaks of.
pub(crate) fn id_kind(title: &str, is_above_numbers: bool) -> Option<IdKind> {
    let title = plain(title);
    let has = |parts| has_part_in(parts, &title);
    Some(match () {
        () if has("uniprot") => IdKind::UniProt,
        () if has("ensembl") => IdKind::Ensembl,
        () if has("refseq") => IdKind::RefSeq,
        () if has("entrez") || (has("gene") && is_above_numbers) => IdKind::Entrez,
        () if has("locus systematic orf") => IdKind::Locus,
        () if has("symbol preferredname") || (has("gene") && !has("geneid")) => IdKind::Gene,
        () => return None,
    })
}

/// Whether a title is that of several nodes, such as `partners` or `preygenes`.
pub(crate) fn names_partners(title: &str) -> bool {
    let title = plain(title);
    PARTNERS.split(' ').any(|plural| title.ends_with(plural))
}

pub(crate) fn names_a_verdict(title: &str) -> bool {
    is_in(VERDICTS, &plain(title))
}

pub(crate) fn names_row_numbers(title: &str) -> bool {
    title == "...1" || is_in(ROW_NUMBERS, &plain(title))
}

pub(crate) fn names_colors(title: &str) -> bool {
    let title = plain(title);
    (title.starts_with("color") || title.starts_with("colour")) && series(&title).is_none()
}

/// Whether a title strings together one or more of the `main` words, and any of the `others`.
fn is_made_of(title: &str, main: &str, others: &str) -> bool {
    let title = plain(title);
    // For each place that words lead up to, whether a main one is among them.
    let mut reached = vec![None; title.len() + 1];
    reached[0] = Some(false);
    for (place, _) in title.char_indices() {
        let Some(has_main) = reached[place] else {
            continue;
        };
        for (list, is_main) in [(main, true), (others, false)] {
            for word in list
                .split(' ')
                .filter(|word| title[place..].starts_with(word))
            {
                let end = &mut reached[place + word.len()];
                *end = (*end).max(Some(has_main || is_main));
            }
        }
    }
    reached[title.len()] == Some(true)
}

fn unnumbered(title: &str) -> &str {
    title.trim_end_matches(|c: char| !c.is_alphabetic())
}

/// How well a title names raw counts or intensities from a mass spectrometer: 0 is best.
pub(crate) fn count_rank(title: &str) -> Option<usize> {
    let is_of = |main: &&str| is_made_of(unnumbered(title), main, WITH_AMOUNTS);
    AMOUNTS.iter().position(is_of)
}

pub(crate) fn names_baits(title: &str) -> bool {
    is_made_of(title, "bait", NOUNS)
}

pub(crate) fn names_runs(title: &str) -> bool {
    is_made_of(title, RUNS, WITH_RUNS)
}

pub(crate) fn names_lengths(title: &str) -> bool {
    is_made_of(title, "length len", "prey protein sequence seq aa")
}

/// Whether a column may mark the controls, and if so whether it asks for yes or no.
pub(crate) fn marks_controls(title: &str) -> Option<bool> {
    let asks = is_made_of(title, "control ctrl", "is negative neg run test or flag");
    let kinds = "type kind class group role status flag tc condition";
    (asks || is_made_of(title, kinds, "run ip experiment sample bait")).then_some(asks)
}

/// Whether a bait's name says that it is none, as `IgG` and `control_2` do.
pub(crate) fn names_a_control(name: &str) -> bool {
    is_made_of(unnumbered(name), CONTROLS, WITH_CONTROLS)
}

/// Whether a title shows that someone has scored a table's pairs.
pub(crate) fn names_a_result(title: &str) -> bool {
    is_in(RESULTS, &plain(title))
        || weight_rank(title, None).is_some()
        || kind_named(title) == Some(WeightKind::PValue)
}

/// Whether a cell is a usual word for the relation that SIF puts between two names.
pub(crate) fn is_relation(word: &str) -> bool {
    let starts = "interact controls- in-complex catalysis- chemical-affects consumption- \
                  neighbor-of reacts-with used-to binds activat inhibit";
    let word = word.trim_matches(['(', ')']).to_ascii_lowercase();
    is_in("pp pd pr rc cr gl pm mp ppi", &word) || starts.split(' ').any(|s| word.starts_with(s))
}

/// Whether a title is that of a distance or a p-value, where smaller is surer.
pub(crate) fn kind_named(title: &str) -> Option<WeightKind> {
    let name = plain(title);
    let words = Vec::from_iter(title.split(|c: char| !c.is_alphanumeric()).map(plain));
    let has_word = |wanted| words.iter().any(|word| word == wanted);
    let is_listed = |[whole, parts]: [&str; 2]| is_in(whole, &name) || has_part_in(parts, &name);
    // `blast_evalue` ends in one, and `score_value` does not.
    let is_e_value = name.starts_with("evalue")
        || has_word("evalue")
        || (name.ends_with("evalue") && has_word("e"));
    let turns_it =
        |word: &String| has_part_in("log inverse", word) && !has_part_in("olog alog", word);
    if words.iter().any(turns_it) {
        None
    } else if is_listed(DISTANCES) || has_word("dist") {
        Some(WeightKind::Distance)
    } else {
        (is_listed(P_VALUES) || is_e_value).then_some(WeightKind::PValue)
    }
}

/// How surely a title is the weight's, given the kind that the caller set: 0 is surest.
pub(crate) fn weight_rank(title: &str, kind: Option<WeightKind>) -> Option<usize> {
    if let Some(named) = kind_named(title) {
        return kind.map(|wanted| if named == wanted { 0 } else { 5 });
    }
    let name = plain(title);
    let tiers = [
        name == COMBINED,
        is_in(CONFIDENCES, &name),
        has_part_in(CONFIDENCES, &name) && first_among(NO_CONFIDENCES, &words(title)).is_none(),
        is_in(RARE_CONFIDENCES, &name),
    ];
    tiers.iter().position(|&fits| fits).map(|tier| tier + 1)
}

/// How well a title names the column of the sets: 0 is best.
pub(crate) fn set_rank(title: &str) -> Option<usize> {
    let words = words(title);
    let is_other = first_among(ABOUT, &words).or(first_among(MEMBERS, &words));
    if is_other.is_some() || plain(title).starts_with("proteingroup") {
        return None;
    }
    let is_form = |stem: &str| {
        let mut endings = words.iter().filter_map(|word| word.strip_prefix(stem));
        endings.any(|ending| matches!(ending, "" | "s" | "es" | "id" | "name"))
    };
    let form = match &words[..] {
        [_] => 0,
        [.., last] if last == "name" => 1,
        _ => 2,
    };
    Some(3 * SETS.split(' ').position(is_form)? + form)
}

/// Whether a title can only mean complexes or the like.
pub(crate) fn names_complexes(title: &str) -> bool {
    set_rank(title).is_some_and(|rank| rank / 3 < SETS.split(' ').count() - 5)
}

/// Whether a cell is a label such as `Cluster_7`, `C7` or R's `[7]`.
pub(crate) fn is_serial_label(cell: &str) -> bool {
    let is_stem =
        |stem| is_in("c cl cpx m mod comm clust", &plain(stem)) || set_rank(stem).is_some();
    let printed = cell
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    printed.is_some_and(|number| number.parse::<u32>().is_ok())
        || series(cell).is_some_and(|(stem, _)| is_stem(stem))
}

/// How well a title names the column of the members: 0 is best, and below 3 it can mean nothing else.
pub(crate) fn member_rank(title: &str) -> Option<usize> {
    let (words, whole) = (words(title), plain(title));
    // `C1orf43` and `orf19.7` are genes.
    let is_gene = words.iter().any(|word| word == "orf") && whole.contains(char::is_numeric);
    if is_gene || first_among(ABOUT, &words).is_some() || set_rank(title).is_some() {
        return None;
    }
    let tiers = [
        first_among(MEMBERS, &words).filter(|&rank| rank < 3),
        MEMBER.split(' ').position(|listed| listed == whole),
        first_among(MEMBERS, &words),
        first_among(MEMBER, &words),
    ];
    (0..)
        .zip(tiers)
        .find_map(|(tier, rank)| Some(100 * tier + rank?))
}

/// Whether a title is one of a list's words, bare or as in `exam_id` or `exam 2`.
fn is_form_of(list: &str, title: &str) -> bool {
    let title = plain(series(title).map_or(title, |(stem, _)| stem));
    let mut endings = list.split(' ').filter_map(|word| title.strip_prefix(word));
    endings.any(|ending| is_in(" s es id ids name names code codes no number", ending))
}

pub(crate) fn names_a_group(title: &str) -> bool {
    is_form_of(GROUPS, title) && series(title).is_none()
}

pub(crate) fn names_an_item(title: &str) -> bool {
    is_form_of(ITEMS, title)
}
