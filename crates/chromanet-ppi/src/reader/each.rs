//! Every record of a source, whether a database's file or a list of complexes.

use chromanet_io::Result;
use chromanet_io::plumbing::{Nodes, Text, Texts, read_sets};

use super::{Context, Interactions, recognize};
use crate::{Interaction, Participant, ReadOptions};

/// Calls `visit` on each interaction of a database's file, or each complex of a list, whose layout
/// the `nodes` decide.
pub(crate) fn for_each(
    (mut texts, text): (Texts, Text),
    nodes: Option<Nodes>,
    mut context: Context,
    options: &ReadOptions,
    mut visit: impl FnMut(Interaction, &mut Context) -> Result<()>,
) -> Result<(Texts, Context)> {
    if recognize(&text, options.format).is_some() {
        let mut interactions = Interactions::resume(texts, text, context, options)?;
        while let Some(interaction) = interactions.next().transpose()? {
            let (line, context) = (interaction.line, &mut interactions.context);
            visit(interaction, context)
                .map_err(|error| error.within(&context.origin).at_line(line))?;
        }
        return Ok(interactions.finish());
    }
    for text in [Ok(text)].into_iter().chain(&mut texts) {
        let mut text = text?;
        for set in read_sets(&mut text, nodes, options, &mut context.report)? {
            let member = |name: &String| context.member(name).map(Participant::new);
            let complex =
                set.members
                    .iter()
                    .map(member)
                    .collect::<Result<_>>()
                    .map(|participants| Interaction {
                        label: set.label.map(Into::into),
                        participants,
                        line: set.line,
                        ..Interaction::default()
                    });
            let visited = complex.and_then(|complex| visit(complex, &mut context));
            visited.map_err(|error| error.within(text.origin()).at_line(set.line))?;
        }
    }
    context.origin = texts.origin().clone();
    Ok((texts, context))
}
