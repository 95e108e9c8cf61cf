//! Lists of complexes, and colorings.

use chromanet_io::{ErrorKind, ReadOptions, Result, Source, read_coloring};

use crate::checks::sets;
use crate::support::*;

fn complexes(text: &str) -> Result<String> {
    let list = sets(Source::bytes(text), None, &ReadOptions::new())?.0;
    Ok(list
        .iter()
        .map(|c| c.members().join("+"))
        .collect::<Vec<_>>()
        .join(" / "))
}

fn colors_with(text: &str, options: &ReadOptions) -> Result<Vec<u32>> {
    let network = load("a\tb c\nb c\tADE5,7\n").into_data();
    Ok(read_coloring(Source::bytes(text), &network, options)?.into_data())
}

fn colors(text: &str) -> Result<Vec<u32>> {
    colors_with(text, &ReadOptions::new())
}

#[test]
fn complexes_are_read_with_any_separator() {
    for text in [
        "a\tb\tc\nd\ne\tf\n",
        "# note\na b  c \r\n\r\nd \r\ne f f",
        "a,b,c\nd,,\n,,\ne,f,\n",
        "a, b, c\nd\ne, f\n",
        "\"a\";\"b\";\"c\"\nd;;\ne;f;\n",
    ] {
        assert_eq!(complexes(text).unwrap(), "a+b+c / d / e+f", "{text:?}");
    }
    let twice = sets(Source::bytes("a\tb\t\ta\ta\n"), None, &ReadOptions::new()).unwrap();
    assert_eq!(skipped(&twice.1), ["member listed twice: 2"]);
    assert_eq!(complexes("ADE5,7 ADE8 x\n").unwrap(), "ADE5,7+ADE8+x");
    assert_eq!(
        complexes("heat shock\tb\ncold shock\n").unwrap(),
        "heat shock+b / cold shock"
    );
}

#[test]
fn what_is_no_list_of_complexes_is_pointed_out() {
    assert_error(
        &complexes("<html>\n<p>Log in</p>").unwrap_err(),
        ErrorKind::WrongFormat,
        None,
        "web page",
    );
    assert_error(
        &complexes("<graphml>\n</graphml>").unwrap_err(),
        ErrorKind::WrongFormat,
        None,
        "XML",
    );
}

#[test]
fn colorings_are_read_from_any_tool() {
    for text in [
        "a\t0\nb c\t1\nADE5,7\t0\n",
        "# made by x\n\"ADE5,7\" 0\n\"b c\" 1\na 0",
        "My coloring\n\nvertex;class\na;0\nb c;1.0\nADE5,7;0\n;\n",
        ",colour,degree,id\n0,0,1,a\n1,1,2,b c\n2,0,1,\"ADE5,7\"\n",
        "name\tcolor\na\tred\nb c\t#0000ff\nADE5,7\tred\n",
        "a\t0.0e+00\nb c\t1E0\nADE5,7\t0\n",
        "a\tcolor1\nb c\tcolor2\nADE5,7\tcolor1\n",
    ] {
        assert_eq!(colors(text).unwrap(), [0, 1, 0], "{text:?}");
    }
    let ignoring = ReadOptions::new().with_ignore_case(true);
    assert_eq!(
        colors_with("A\t7\nB C\t7\nade5,7\t9\n", &ignoring).unwrap(),
        [7, 7, 9]
    );
}

#[test]
fn a_coloring_lists_every_node_once() {
    use ErrorKind::{Inconsistent, Syntax};
    for (text, kind, line, words) in [
        (
            "a\t0\n",
            Inconsistent,
            None,
            "\"b c\" has no color (nodes with none: 2 of 3)",
        ),
        ("a\t0\nb c\t1\na\t0\n", Inconsistent, Some(3), "line 1"),
        ("z\t0\na\t0\n", Inconsistent, Some(1), "nothing named \"z\""),
        ("a\t0\nB C\t1\n", Inconsistent, Some(2), "`ignore_case`"),
        ("a\t0\nb c\t-1\n", Syntax, Some(2), "whole numbers"),
        ("a\t0\nb c\t1.5\n", Syntax, Some(2), "whole numbers"),
        ("a\t0\nb c\tred\n", Syntax, Some(2), "whole numbers"),
        ("a\t0\nb c\tNA\n", Syntax, Some(2), "no color"),
        ("a\tb c\t0.5\n", Syntax, Some(1), "3 cells"),
    ] {
        assert_error(&colors(text).unwrap_err(), kind, line, words);
    }
}
