//! Recognizing a document by its first element.

use quick_xml::events::Event;

/// The local name of the root element of a document that starts with `head`, if it is XML. The
/// root's tag may be cut short.
pub fn root_name(head: &str) -> Option<&str> {
    let mut rest = head.trim_start_matches('\u{feff}').trim_start();
    while rest.starts_with("<?") || rest.starts_with("<!") {
        let mut parser = quick_xml::Reader::from_str(rest);
        if matches!(parser.read_event(), Err(_) | Ok(Event::Eof)) {
            return None;
        }
        rest = rest.get(parser.buffer_position() as usize..)?.trim_start();
    }
    let mut parts = rest
        .strip_prefix('<')?
        .split(|c: char| c.is_whitespace() || "/>".contains(c));
    parts
        .next()
        .filter(|name| !name.is_empty())
        .map(super::local)
}
