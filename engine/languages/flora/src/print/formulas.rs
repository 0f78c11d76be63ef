//! Reified formulas, as in `${a[m->v]@main}`.

use std::ops::Range;

use florist_rules::{MAIN_MODULE, Node, NodeId, formula};

use super::Piece::{self, Node as Part, Text};
use super::{Printer, separated};

/// Each primitive that a goal is written as, with its operator in today's dialect and in the classic one.
const RELATIONS: &[(&str, &str, &str)] = &[
    ("unify", " = ", " = "),
    ("not_unifiable", " != ", r" \= "),
    ("identical", " == ", " == "),
    ("not_identical", " !== ", r" \== "),
    ("precedes", " @< ", " @< "),
    ("precedes_or_identical", " @=< ", " @=< "),
    ("evaluate", r" \is ", " is "),
    ("equal", " =:= ", " =:= "),
    ("not_equal", r" =\= ", r" =\= "),
    ("less", " < ", " < "),
    ("less_or_equal", " =< ", " =< "),
    ("greater", " > ", " > "),
    ("greater_or_equal", " >= ", " >= "),
];

impl<'a> Printer<'a> {
    pub(super) fn formula(&mut self, parts: Range<NodeId>) {
        let Node::Symbol(functor) = self.nodes[parts.start] else { return self.node(parts.start) };
        let own: Vec<NodeId> = parts.skip(1).collect();
        let word = |today, classic| Text(if self.state.is_classic() { classic } else { today });
        let pieces = match (functor, own.as_slice()) {
            (formula::AND | formula::OR, &[first, rest]) => {
                vec![Text("("), Part(first), Text(functor), Text(" "), Part(rest), Text(")")]
            }
            (formula::RULE, &[head, body]) => vec![Text("("), Part(head), Text(" :- "), Part(body), Text(")")],
            (formula::TRUE, []) => vec![word(r"\true", "true")],
            (formula::FALSE, []) => vec![word(r"\false", "false")],
            (formula::CUT, []) => vec![Text("!")],
            (formula::NOT, &[goal, _]) => vec![Text("("), word(r"\naf ", "not "), Part(goal), Text(")")],
            (formula::IF, &[condition, then, otherwise]) => {
                let [before, between, after] =
                    [word(r"(\if ", "(if "), word(r" \then ", " then "), word(r" \else ", " else ")];
                vec![before, Part(condition), between, Part(then), after, Part(otherwise), Text(")")]
            }
            (formula::PATIENT, &[goal]) | (formula::WAIT, &[_, goal, _]) => vec![Part(goal)],
            (formula::IN_MODULE, &[goal, module]) => vec![Text("${"), Part(goal), Text("@"), Part(module), Text("}")],
            (formula::PRIMITIVE, &[name, arguments]) if let Some(pieces) = self.relation(name, arguments) => pieces,
            (_, &[module, key, ref arguments @ ..]) if let Some(atom) = self.atom(functor, key, arguments) => {
                let place = match (functor, &self.nodes[module]) {
                    ("prolog", _) => vec![word(r"@\prolog", "@_prolog")],
                    ("io", _) => vec![word(r"@\io", "@_io")],
                    ("builtin" | "update" | "control", _) => Vec::new(),
                    (_, Node::Symbol(MAIN_MODULE)) if self.state.is_classic() => Vec::new(),
                    _ => vec![Text("@"), Part(module)],
                };
                [vec![Text("${")], atom, place, vec![Text("}")]].concat()
            }
            _ => [Text(functor), Text("{")].into_iter().chain(separated(own, ", ")).chain([Text("}")]).collect(),
        };
        self.then(pieces);
    }

    fn relation(&self, name: NodeId, arguments: NodeId) -> Option<Vec<Piece<'a>>> {
        let &(_, today, classic) = RELATIONS.iter().find(|it| self.nodes[name] == Node::Symbol(it.0))?;
        let Node::Pair(left, rest) = self.nodes[arguments] else { return None };
        let Node::Pair(right, _) = self.nodes[rest] else { return None };
        Some(vec![
            Text("${"),
            Part(left),
            Text(if self.state.is_classic() { classic } else { today }),
            Part(right),
            Text("}"),
        ])
    }

    fn atom(&self, family: &'a str, key: NodeId, arguments: &[NodeId]) -> Option<Vec<Piece<'a>>> {
        if let Some(positive) = family.strip_prefix("neg_") {
            return Some([vec![Text(r"\neg ")], self.atom(positive, key, arguments)?].concat());
        }
        let (is_class, kind) = family.strip_prefix("class_").map_or((false, family), |kind| (true, kind));
        let is_starred = is_class && self.state.is_classic();
        let (key, star) = (Part(key), Text(if is_starred { "*" } else { "" }));
        let inside = match (kind, arguments) {
            ("predicate" | "builtin" | "prolog" | "io" | "update" | "control", []) => return Some(vec![key]),
            ("procedure", []) => return Some(vec![Text("%"), key]),
            ("member", &[object, class]) => return Some(vec![Part(object), Text(":"), Part(class)]),
            ("subclass", &[lower, upper]) => return Some(vec![Part(lower), Text("::"), Part(upper)]),
            ("equal", &[left, right]) => return Some(vec![Part(left), Text(":=:"), Part(right)]),
            ("object", [_]) => Vec::new(),
            ("value", &[_, value]) => vec![key, star, Text("->"), Part(value)],
            ("defined", [_]) => vec![key, star, Text("->{}")],
            ("flag", [_]) => vec![star, key],
            ("action", [_]) => vec![Text("%"), key],
            ("signature", &[_, class]) => vec![key, star, Text("=>"), Part(class)],
            ("declared", [_]) => vec![key, star, Text("=>{}")],
            ("bounds", &[_, low, high]) => {
                vec![key, Text("{"), Part(low), Text(".."), Part(high), Text("}"), star, Text("=>{}")]
            }
            ("flag_signature", [_]) => vec![star, Text("=>"), key],
            ("action_signature", [_]) => vec![star, Text("=>%"), key],
            _ => return None,
        };
        let (open, close) = if is_class && !is_starred { ("[|", "|]") } else { ("[", "]") };
        Some([vec![Part(arguments[0]), Text(open)], inside, vec![Text(close)]].concat())
    }
}
