//! The `chromanet` command as a user runs it, on small files of our own.

mod analyze;
mod color;
mod complexes;
mod concurrency;
mod failures;
#[cfg(unix)]
mod manual;
mod networks;
mod pulldowns;
mod stored;

use std::path::PathBuf;

use assert_cmd::Command;
use serde_json::Value;
use tempfile::TempDir;

/// Two triangles that share no node, joined by one edge.
const BOWTIE: &str = "a\tb\nb\tc\nc\ta\nc\td\nd\te\ne\tf\nf\td\n";

/// A scratch folder in which commands run.
struct Desk(TempDir);

struct Ran {
    status: i32,
    out: String,
    err: String,
}

impl Ran {
    fn json(&self) -> Value {
        let json: Value = serde_json::from_str(&self.out)
            .unwrap_or_else(|_| panic!("no JSON: {}{}", self.out, self.err));
        assert_eq!(json["schema"], 1);
        let keys = self.out.lines().filter(|line| line.starts_with("  \""));
        let distinct = json.as_object().unwrap().len();
        assert_eq!(keys.count(), distinct, "a key comes twice: {}", self.out);
        json
    }
}

impl Desk {
    fn with(files: &[(&str, &str)]) -> Self {
        let desk = Self(TempDir::new().unwrap());
        files
            .iter()
            .for_each(|(name, text)| std::fs::write(desk.path(name), text).unwrap());
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn pipe(&self, stdin: &str, line: &str) -> Ran {
        let mut command = Command::new(env!("CARGO_BIN_EXE_chromanet"));
        let output = command
            .current_dir(self.0.path())
            .args(line.split_whitespace())
            .write_stdin(stdin)
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    fn run(&self, line: &str) -> Ran {
        self.pipe("", line)
    }

    /// The JSON of a command that succeeds.
    fn json(&self, line: &str) -> Value {
        let ran = self.run(&format!("{line} --json"));
        assert_eq!(ran.status, 0, "{line}: {}", ran.err);
        ran.json()
    }

    /// Checks that a command is refused with a message that holds each of these parts.
    fn refuses(&self, line: &str, parts: &[&str]) {
        let ran = self.run(line);
        assert_eq!(
            (ran.status, ran.out.as_str()),
            (2, ""),
            "{line}: {}",
            ran.err
        );
        assert!(
            parts.iter().all(|part| ran.err.contains(part)),
            "{line}: {}",
            ran.err
        );
    }
}

/// The values under these keys, which must all be there.
fn pick(json: &Value, keys: &str) -> Value {
    keys.split_whitespace()
        .map(|key| {
            json.get(key)
                .unwrap_or_else(|| panic!("no {key} in {json}"))
                .clone()
        })
        .collect()
}
