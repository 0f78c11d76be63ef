//! The parts of an IRI.

use florist_rules::Term;
use iri_string::types::IriStr;

use super::Outcome;
use super::datum::Datum;

pub(super) const PARTS: [&str; 7] = ["scheme", "user", "host", "port", "path", "query", "fragment"];

/// A part that is absent is the empty symbol.
pub(super) fn part(object: Datum<'_>, name: &str) -> Outcome {
    let (Some("iri" | "symbol"), Some(text)) = (object.type_name(), object.text()) else { return Ok(None) };
    let iri = IriStr::new(text).map_err(|_| object.expected("an IRI such as `http://example.org/a`"))?;
    let authority = iri.authority_components();
    let mailbox = iri.path_str().rsplit_once('@').filter(|_| iri.scheme_str() == "mailto");
    let part = match (name, mailbox) {
        ("user", Some((user, _))) => Some(user),
        ("host", Some((_, host))) => Some(host),
        ("path", Some(_)) => None,
        ("scheme", _) => Some(iri.scheme_str()),
        ("user", _) => authority.and_then(|authority| authority.userinfo()),
        ("host", _) => authority.map(|authority| authority.host()),
        ("port", _) => authority.and_then(|authority| authority.port()),
        ("path", _) => Some(iri.path_str()),
        ("query", _) => iri.query_str(),
        _ => iri.fragment_str(),
    };
    Ok(Some(Term::symbol(part.unwrap_or_default())))
}
