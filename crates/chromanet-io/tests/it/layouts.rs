//! Headers, ends and shapes of tables, as programs write them.

use chromanet_io::{ErrorKind, Format, IdKind, ReadOptions};

use crate::support::*;

const TRIANGLE: &str = "ACT1-AIP1 ACT1-COF1 AIP1-COF1";
const WEIGHTED: &str = "ACT1-AIP1:0.7 ACT1-COF1:0.9 AIP1-COF1:0.8";

/// A header, and the triangle's rows by a pattern: `A` and `B` are the ends, `W` the weight, `I`
/// counts from 0 and `J` from 1.
fn table(header: &str, pattern: &str) -> String {
    let edges = [
        ("ACT1", "COF1", "0.9"),
        ("COF1", "AIP1", "0.8"),
        ("AIP1", "ACT1", "0.7"),
    ];
    let rows = edges.iter().zip(0..).map(|(&(a, b, weight), place)| {
        let fill = |letter| match letter {
            'A' => a.to_owned(),
            'B' => b.to_owned(),
            'W' => weight.to_owned(),
            'I' => place.to_string(),
            'J' => (place + 1).to_string(),
            other => other.to_string(),
        };
        pattern.chars().map(fill).collect::<String>() + "\n"
    });
    format!("{header}\n") + &rows.collect::<String>()
}

#[test]
fn the_layouts_of_data_frames_and_spreadsheets_give_one_network() {
    for (header, pattern) in [
        (r#""","V1","V2""#, r#""J","A","B""#),
        (r#""V1","V2""#, r#""A","B""#),
        (r#""V1" "V2""#, r#""J" "A" "B""#),
        (r#""left","right""#, r#""J","A","B""#),
        (r#""";"X1";"X2""#, r#""J7";"A";"B""#),
        ("X,V1,V2", "J,A,B"),
        ("...1,one,other", "J,A,B"),
        (",0,1", "I,A,B"),
        ("0\t1", "A\tB"),
        (",Unnamed: 0,0,1", "I,I,A,B"),
        ("index,one,other", "J5,A,B"),
        ("id,one,other", "J,A,B"),
        ("column_1,column_2", "A,B"),
        ("Column1;Column2", "A;B"),
        ("_c0,_c1", "A,B"),
        ("", "J\tA\tB"),
        ("", "9606,A,B"),
        ("", "ppi,A,B"),
        ("organism,one,other", "yeast,A,B"),
        (r#""SUID","name","interaction""#, r#""7J","A (pp) B","pp""#),
        ("", "A,binds to,B"),
        ("", "A,1,B"),
        ("", "A\tB\tactivation\t123J"),
        ("Team\tOpponent", "A\tB"),
        ("gene1,gene2,mol_weight,score_rank", "A,B,J000,J"),
        ("", "eJ,A,B"),
        ("subject\tpredicate\tobject\tnum_sources", "A\tbinds\tB\tJ"),
        ("one\trelation\tother", "A\tphosphorylates\tB"),
        ("gene,description,partner", "A,a made up protein J,B"),
        (
            "shared name,interaction",
            "A (binds (weakly)) B,binds (weakly)",
        ),
    ] {
        let table = table(header, pattern);
        assert_eq!(show(&load(&table)), TRIANGLE, "{table}");
    }
    for (header, pattern) in [
        ("0,1,2", "A,B,W"),
        (",0,1,2", "I,A,B,W"),
        (r#""","V1","V2","V3""#, r#""J","A","B",W"#),
        ("Var1\tVar2\tscore", "J\tA\tB\tW"),
        ("", "A pp B W"),
        ("", "I,A,B,W"),
        ("", "A B {'combined_score': W, 'kind': 'y2h'}"),
        (
            "SUID,interaction,name,selected,weight",
            r#"7J,pp,"A (pp) B",false,W"#,
        ),
        ("name,SUID,stringdb::score", "A (interacts with) B,7J,W"),
    ] {
        let table = table(header, pattern);
        assert_eq!(show(&load(&table)), WEIGHTED, "{table}");
    }
    assert_eq!(show(&load(",0,1\n0,5,7\n1,7,0\n")), "0-7 5-7");
    assert_eq!(
        show(&load("0,1,2\n0,5,0.5\n5,1,0.25\n")),
        "0-5:0.5 1-5:0.25"
    );
    let symmetric = load("from,to,weight\n1,2,3\n2,3,1\n3,1,2\n");
    assert_eq!(show(&symmetric), "1-2:3 1-3:2 2-3:1");
    assert_eq!(show(&load("0,1\n1,2\n2,0\n")), "0-1 0-2 1-2");
    assert_eq!(show(&load("0 1 5\n1 2 7\n2 3 1\n")), "0-1:5 1-2:7 2-3:1");
}

#[test]
fn a_header_is_known_by_its_spelling_or_asked_about() {
    for header in [
        "writer,reader",
        "Regulator,Effector",
        "A,B",
        "P1,P2",
        "my gene,its mate",
    ] {
        assert_eq!(show(&load(table(header, "A,B"))), TRIANGLE, "{header}");
    }
    for first in ["PDGFRA,PDGFRB", "SYM1,SYM2"] {
        let text = table(first, "A,B");
        assert_error(
            &failure(&text),
            ErrorKind::Ambiguous,
            Some(1),
            "`no_header`",
        );
        for (header, edges) in [(true, 3), (false, 4)] {
            let loaded = load_with(&text, &ReadOptions::new().with_header(header));
            assert_eq!(loaded.data().graph().edge_count(), edges);
        }
        // A name that comes again settles it, however far down.
        let rows = String::from_iter((0..2000).map(|n| format!("G{n},H{n}\n")));
        let long = format!("{text}{rows}ACT1,{}\n", first.split(',').next().unwrap());
        assert_eq!(load(long).data().graph().edge_count(), 2005);
    }
}

#[test]
fn genes_are_no_header() {
    for table in [
        "accA\taccB\naccB\taccC\n",
        "accA\taccB\nfabH\tfabD\n",
        "accA\taccB\t900\nb1091\tb1092\t800\n",
        "SRC,DST\nSRC,TP53\n",
        "V1 V2\nV3 V4\n",
        "ID1\tID2\nID2\tTCF3\n",
        "CCT1\tCCT2\nARP2\tARP3\n",
        "CCT1,SEC4\nARP2,ARP3\n",
    ] {
        let loaded = load(table);
        let found = (
            loaded.data().graph().edge_count(),
            loaded.report().warnings(),
        );
        assert_eq!(found, (2, &[][..]), "{table}");
    }
}

#[test]
fn ends_in_doubt_are_an_error_that_names_the_choice() {
    assert_eq!(
        show(&load("ACT1,X1,COF1\nCOF1,Y1,AIP1\nAIP1,Z1,ACT1\n")),
        TRIANGLE
    );
    for (table, flag, edges) in [
        (
            "ACT1,COF1,YLL050C\nACT1,AIP1,YMR092C\n",
            "1,2",
            "ACT1-AIP1 ACT1-COF1",
        ),
        (
            "from,to,ligand,receptor\na,b,x,y\nb,c,y,z\n",
            "from,to",
            "a-b b-c",
        ),
        (
            "source,target,one,other\nDB,yes,a,b\nDB,no,b,c\n",
            "one,other",
            "a-b b-c",
        ),
    ] {
        let error = failure(table);
        assert_error(
            &error,
            ErrorKind::Ambiguous,
            Some(1),
            &format!("`columns = {flag}`"),
        );
        assert!(error.message().contains("It starts with [\""), "{error}");
        let chosen = ReadOptions::new().with_columns(flag.parse().unwrap());
        assert_eq!(show(&load_with(table, &chosen)), edges);
    }
}

#[test]
fn tables_of_proteins_are_no_networks() {
    for (table, words) in [
        (
            "Protein\tF1\tF2\tF3\nP1\t0\t1\t4\nP2\t2\t0\t0\n",
            "measurements",
        ),
        (
            "id\t1\t2\t3\t4\nP1\t7\t1\t4\t9\nP2\t2\t0\t5\t8\n",
            "measurements",
        ),
        (
            "Protein,Entry,Gene,Length,Peptides,Mass\nP1,A_YEAST,AA1,90,3,7\nP2,B_YEAST,BB1,80,4,9\n",
            "measurements",
        ),
        ("gene,level\nACT1,0.5\nCOF1,0.7\n", "no second name"),
        ("uniprot,symbol\nP11111,ACT1\nP22222,COF1\n", "`aliases`"),
        ("Id,Label\n1,ACT1\n2,COF1\n", "nodes"),
    ] {
        assert_error(&failure(table), ErrorKind::WrongFormat, Some(1), words);
    }
}

#[test]
fn a_column_of_verdicts_must_be_settled() {
    let table = "geneA,geneB,Interacts\na,b,yes\nb,c,no\n";
    assert_error(
        &failure(table),
        ErrorKind::Ambiguous,
        Some(1),
        "`keep = Interacts=yes`",
    );
    let kept = ReadOptions::new().with_keep("Interacts=yes".parse().unwrap());
    assert_eq!(show(&load_with(table, &kept)), "a-b");
}

#[test]
fn a_frame_reads_as_its_file_does() {
    use chromanet_io::{FrameColumn, FrameReader};
    use proptest::prelude::*;

    let names = ["ACT1", "COF1", "AIP1", "-", "7", "=x"].map(String::from);
    let row = (0..7u32, 0..7u32, prop::option::of(0..4u8));
    proptest!(chromanet_testing::cases(100), |(rows in prop::collection::vec(row, 1..30), least in prop::option::of(1..3u8))| {
        let name = |code: u32| names.get(code as usize).cloned().unwrap_or_default();
        let score = |score: Option<u8>| score.map(|score| score.to_string()).unwrap_or_default();
        let head = Vec::from_iter(rows.iter().map(|row| [score(row.2), name(row.0), name(row.1), "x".into()]));
        let titles = ["score", "bait", "prey", "note"].map(String::from);
        let text = String::from_iter([&titles].into_iter().chain(&head).map(|row| row.join("\t") + "\n"));
        let options = least.into_iter().fold(ReadOptions::new(), |options, least| options.with_min_score(least.into()));
        let (a, b) = rows.iter().map(|row| (row.0, row.1)).unzip::<_, _, Vec<_>, Vec<_>>();
        let scores = Vec::from_iter(rows.iter().map(|row| row.2.map_or(f64::NAN, f64::from)));
        let columns = [FrameColumn::Coded(&names, &a), FrameColumn::Coded(&names, &b), FrameColumn::Numbers(&scores)];
        let frame = FrameReader::new("input", &titles, &head, &options).and_then(|reader| {
            let needed = reader.needed().len();
            reader.read(&columns[..needed])
        });
        let file = chromanet_io::read_graph(chromanet_io::Source::bytes(text), &options);
        prop_assert_eq!(frame.map_err(|error| error.to_string()), file.map_err(|error| error.to_string()));
    });
}

#[test]
fn lists_of_partners_and_matrices_give_one_network() {
    for text in [
        "gene\tpartners\nACT1\tCOF1,AIP1\nCOF1\tAIP1\n",
        "bait,preys,n\nACT1,COF1; AIP1,2\nCOF1,AIP1,1\nAIP1,,0\n",
        "gene\tneighbors\nACT1\tCOF1 AIP1\nCOF1\tAIP1\n",
        "gene,partner\nACT1,\"['COF1', 'AIP1']\"\nCOF1,['AIP1']\nAIP1,[]\n",
        "ACT1\tCOF1|AIP1\nCOF1\tACT1|AIP1\n",
        "ACT1 COF1,AIP1\nCOF1 ACT1,AIP1\nAIP1 ACT1\n",
        "ACT1 COF1 AIP1\nCOF1 AIP1\nAIP1\n",
        "ACT1,COF1,AIP1\nCOF1,ACT1,AIP1\nAIP1,ACT1,COF1\n",
        "ACT1: COF1, AIP1\nCOF1: AIP1\n",
        ",ACT1,COF1,AIP1\nACT1,0,1,1\nCOF1,1,0,1\nAIP1,1,1,0\n",
        "ACT1 COF1 AIP1\nACT1 FALSE TRUE TRUE\nCOF1 TRUE FALSE TRUE\nAIP1 TRUE TRUE FALSE\n",
    ] {
        assert_eq!(show(&load(text)), TRIANGLE, "{text}");
    }
    for text in [
        ",ACT1,COF1,AIP1\nACT1,0,0.9,0.7\nCOF1,0.9,0,0.8\nAIP1,0.7,0.8,0\n",
        "gene;ACT1;COF1;AIP1\nAIP1;0,7;0,8;1\nACT1;1;0,9;NA\nCOF1;;1;\n",
        "ACT1\tCOF1\tAIP1\nACT1\t0\t0.9\t0.7\nCOF1\t0.9\t0\t0.8\nAIP1\t0.7\t0.8\t0\n",
        "ACT1,COF1,AIP1\n0,0.9,0.7\n0.9,0,0.8\n0.7,0.8,0\n",
        "A title\n\tACT1\tCOF1\tAIP1\nACT1\t0\nCOF1\t0.9\t0\nAIP1\t0.7\t0.8\t0\n",
    ] {
        assert_eq!(show(&load(text)), WEIGHTED, "{text}");
    }
    let directed = ",0,1,2,3\n0,0.0,0.5,0.0,0.0\n1,0.0,0.0,0.0,0.0\n2,0.0,0.0,0.0,2.0\n3,0,0,0,0\n";
    for options in [ReadOptions::new(), ReadOptions::new().with_header(true)] {
        assert_eq!(show(&load_with(directed, &options)), "0-1:0.5 2-3:2");
    }
    let by_r = "\"\",\"HLA.A\",\"X7\",\"B2M\"\n\"HLA-A\",0,1,0\n\"7\",1,0,1\n\"B2M\",0,1,0\n";
    assert_eq!(show(&load(by_r)), "7-B2M 7-HLA-A");
    assert_eq!(
        show(&load(",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n")),
        "0-1 1-2"
    );
    assert_eq!(
        show(&load(",V1,V2,V3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n")),
        "1-2 2-3"
    );
}

#[test]
fn shapes_in_doubt_name_their_format() {
    for (text, format, edges) in [
        ("a b c\nd e\n", Format::AdjacencyList, "a-b a-c d-e"),
        (
            "0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n",
            Format::AdjacencyMatrix,
            "1-2 2-3 4",
        ),
        (
            "prey,B1,B2,B3\nP1,3,0,0\nP2,0,4,5\n",
            Format::AdjacencyMatrix,
            "B1-P1:3 B2-P2:4 B3-P2:5",
        ),
    ] {
        assert!(failure(text).message().contains(format.name()), "{text}");
        assert_eq!(
            show(&load_with(text, &ReadOptions::new().with_format(format))),
            edges
        );
    }
}

fn baits(table: &str, options: &ReadOptions) -> Option<String> {
    let loaded = load_with(table, options);
    let name = |node| loaded.data().name(node);
    let pairs = loaded.bait_prey_pairs()?.iter();
    Some(
        pairs
            .map(|&(bait, prey)| format!("{}>{} ", name(bait), name(prey)))
            .collect(),
    )
}

#[test]
fn baits_stay_baits() {
    let plain = ReadOptions::new();
    let both_ways = Some("a>b b>a b>c ".to_owned());
    assert_eq!(
        baits("prey,bait\nb,a\na,b\nb,a\nb,b\nc,b\n", &plain),
        both_ways
    );
    assert_eq!(
        baits("target,prey,pInt\na,b,1\nb,a,1\nb,c,1\n", &plain),
        both_ways
    );
    let chosen = plain.clone().with_columns("prey,bait".parse().unwrap());
    assert_eq!(baits("bait,prey\nb,a\n", &chosen).unwrap(), "b>a ");
    assert_eq!(baits("source,target\na,b\n", &plain), None);
}

#[test]
fn known_producers_are_read_by_their_layouts() {
    let by = |kind| ReadOptions::new().with_id_kind(kind);
    let bioplex = "GeneA\tGeneB\tUniprotA\tUniprotB\tSymbolA\tSymbolB\tpW\tpNI\tpInt\n\
                   11\t22\tP11111\tUNKNOWN\tACT1\tCOF1\t1e-9\t0.1\t0.9\n";
    assert_eq!(show(&load(bioplex)), "11-22:0.9");
    assert_eq!(
        show(&load_with(bioplex, &by(IdKind::Gene))),
        "ACT1-COF1:0.9"
    );
    assert_eq!(
        show(&load_with(bioplex, &by(IdKind::UniProt))),
        "22-P11111:0.9"
    );
    assert!(
        !load_with(bioplex, &by(IdKind::Locus))
            .report()
            .has_asked_ids()
    );

    let saint = |baits: [&str; 2]| {
        format!(
            "Bait\tPrey\tPreyGene\tAvgSpec\tSaintScore\tBFDR\n{}\tP2\tCOF1\t11\t0.9\t0\n\
             {}\tP3\tKRT1\t30\t0.1\t0.46\n",
            baits[0], baits[1]
        )
    };
    assert_eq!(show(&load(saint(["P1", "P2"]))), "P1-P2:0.9");
    let uncut = ReadOptions::new().with_keep("bfdr<=1".parse().unwrap());
    assert_eq!(
        baits(&saint(["ACT1", "COF1"]), &uncut).unwrap(),
        "ACT1>COF1 COF1>KRT1 "
    );

    let service = "stringId_A\tstringId_B\tpreferredName_A\tpreferredName_B\tscore\tescore\n\
                   4932.Y1\t4932.Y2\tACT1\tCOF1\t0.7\t0\n4932.Y2\t4932.Y3\tCOF1\tAIP1\t0.699\t1\n";
    for least in [700.0, 0.7] {
        let options = by(IdKind::Gene).with_min_score(least);
        assert_eq!(show(&load_with(service, &options)), "ACT1-COF1:0.7");
    }
    let unknown = "GeneID1,Symbol1,GeneID2,Symbol2\n1,ACT1,2,COF1\n";
    assert_eq!(show(&load_with(unknown, &by(IdKind::Gene))), "ACT1-COF1");
}
