//! The `chromanet` command: arguments, progress and printing. The science is in the libraries.
//!
//! This crate has no API. Its library only lets the Python package bring the same command.

mod commands;
mod failure;
mod input;
mod invocation;
mod progress;
mod session;
mod text;
mod wording;

use std::ffi::OsString;
use std::sync::Arc;

use clap::Parser;
use signal_hook::consts::SIGABRT;
use signal_hook::flag::register_conditional_shutdown;

use commands::Command;
use session::{GlobalArgs, Session};

/// Graph coloring and protein complexes in biological networks.
///
/// FILE is any edge table, graph file or database export, compressed or not; its format is
/// recognized by content. `-` is standard input.
#[derive(Debug, Parser)]
#[command(name = "chromanet", version)]
#[command(
    after_help = "Example:\n  chromanet analyze network.tsv --out results\n\n\
    Exit status: 0 on success, 1 where the answer is no, 2 for bad usage or input."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    global: GlobalArgs,
}

/// Runs the command with these arguments, the program's name first, and gives its exit status.
#[doc(hidden)]
pub fn run(arguments: Vec<OsString>) -> u8 {
    // Where an allocation fails, Rust says so and aborts. This makes that an exit with status 2.
    // If the handler cannot be set, only the status differs.
    let _ = register_conditional_shutdown(SIGABRT, 2, Arc::new(true.into()));
    let cli = Cli::parse_from(&arguments);
    // The session ends first, so that its progress bar is gone before an error is printed.
    let outcome =
        Session::start(&cli.global, arguments).and_then(|session| cli.command.run(&session));
    let status = outcome.unwrap_or_else(|failure| failure.exit());
    (0..2).find(|&code| status == code.into()).unwrap_or(2)
}

#[test]
fn the_arguments_are_consistent_and_each_command_has_an_example() {
    let cli = <Cli as clap::CommandFactory>::command();
    let mut commands = vec![&cli];
    while let Some(command) = commands.pop() {
        let help = command
            .get_after_help()
            .map(ToString::to_string)
            .unwrap_or_default();
        assert!(
            help.contains("  chromanet "),
            "{} has no example",
            command.get_name()
        );
        commands.extend(command.get_subcommands());
    }
    cli.debug_assert();
}
