//! The examples of a timetable, a Jacobian and a Hessian give right answers.

mod support;

use std::collections::HashMap;

fn printed(name: &str) -> String {
    let ran = support::example(name).assert().success();
    String::from_utf8(ran.get_output().stdout.clone()).unwrap()
}

#[test]
fn timetable() {
    let printed = printed("timetable");
    let periods: HashMap<&str, &str> = printed
        .lines()
        .filter_map(|line| line.split_once('\t'))
        .collect();
    assert_eq!(periods["Drama"], "0");
    for period in ["0", "1", "2"] {
        assert_eq!(periods.values().filter(|&&own| own == period).count(), 2);
    }
    // The students leave only one way to pair the exams.
    for (a, b) in [
        ("Drama", "Botany"),
        ("Chemistry", "Ethics"),
        ("Algebra", "French"),
    ] {
        assert_eq!(periods[a], periods[b]);
    }
    assert!(printed.ends_with("at least 3 periods are needed\n"));
}

#[test]
fn jacobian() {
    let expected = "2 evaluations for 1000 columns\nJ[0, 0] = 4.000\nJ[0, 1] = -3.000\n";
    assert_eq!(printed("jacobian"), expected);
}

#[test]
fn hessian() {
    let expected =
        "4 evaluations for 1000 variables\nH[1, 0] = 6.000\nH[1, 1] = 6.000\nH[1, 2] = 1.000\n";
    assert_eq!(printed("hessian"), expected);
}
