//! Code for the goals that hold other goals.

use std::rc::Rc;

use florist_rules::{Primitive, Reduction, Truth};

use super::{Address, Compiler, FAIL, Op, Position, Slot};
use crate::program::{Aggregation, Clause, Goal, Kind, RelationId};
use crate::term::{Word, tag};

impl Compiler<'_> {
    pub(super) fn disjunction(&mut self, goal: &Goal, position: Position) {
        let Some((last, others)) = goal.inner.split_last() else {
            self.emit(Op::Fail);
            return;
        };
        self.assign_shared_variables(goal);
        let mut exits = Vec::new();
        for branch in others {
            let attempt = self.emit(Op::Try { alternative: FAIL, frame_size: 0 });
            self.scoped(|compiler| compiler.goal(branch, position));
            exits.extend(self.exit(position));
            self.land(attempt);
        }
        self.scoped(|compiler| compiler.goal(last, position));
        exits.into_iter().for_each(|exit| self.land(exit));
    }

    pub(super) fn conditional(&mut self, goal: &Goal, position: Position) {
        let (condition, then, otherwise) = (&goal.inner[0], &goal.inner[1], &goal.inner[2]);
        self.assign_shared_variables(goal);
        let (start, slot) = self.begin_condition();
        self.scoped(|compiler| {
            compiler.settled(condition);
            compiler.use_note(slot, |slot| Op::ConditionHolds { slot });
            compiler.goal(then, position);
        });
        let exit = self.exit(position);
        self.end_condition(start, condition);
        self.scoped(|compiler| compiler.goal(otherwise, position));
        exit.into_iter().for_each(|exit| self.land(exit));
    }

    pub(super) fn negation(&mut self, goal: &Goal) {
        let negated = goal.inner[0].bare();
        // A table knows nothing of the goals that wait for a variable, so only a ground call is decided by its table.
        let exit = self.tabled_call(negated).map(|(relation, arguments)| {
            let terms = self.operand_list(&arguments);
            let test = self.emit(Op::JumpUnlessGround { terms, target: FAIL });
            self.scoped(|compiler| {
                let arguments = compiler.operand_list(&arguments);
                compiler.emit(Op::Negate { relation, arguments, frame_size: 0 });
            });
            let exit = self.emit(Op::Jump { target: FAIL });
            self.land(test);
            exit
        });
        let (start, slot) = self.begin_condition();
        self.scoped(|compiler| compiler.counting_rules(false, negated));
        self.use_note(slot, |slot| Op::Refute { slot });
        self.end_condition(start, negated);
        exit.into_iter().for_each(|exit| self.land(exit));
    }

    /// The call, if it is one that has a table anyway, and that stops at its first answer there.
    fn tabled_call(&mut self, goal: &Goal) -> Option<(RelationId, Vec<Word>)> {
        let Kind::Call(family) = goal.kind else { return None };
        let (relation, arguments) = self.resolve(family, goal)?;
        let callee = self.program.relation(relation);
        let has_values = !arguments.iter().any(|&argument| self.is_unassigned(argument));
        (callee.tabled && !callee.rules.is_empty() && has_values).then_some((relation, arguments))
    }

    fn begin_condition(&mut self) -> (Address, Slot) {
        let start = self.code.next_address();
        (start, self.note(|slot| Op::Condition { slot, otherwise: FAIL, recursive: FAIL, frame_size: 0 }))
    }

    /// A condition that depends on the rule that tests it cannot be decided by failure. It then gets a table of its
    /// own, which is negated as any other.
    fn end_condition(&mut self, start: Address, condition: &Goal) {
        if condition.any(&|kind| matches!(kind, Kind::Call(_) | Kind::Meta)) {
            let here = self.code.next_address();
            if let Op::Condition { recursive, .. } = &mut self.code.ops[start as usize] {
                *recursive = here;
            }
            let head = self.assigned_variables(condition);
            let arguments = self.operand_list(&head);
            let relation = self.program.add_auxiliary(Clause::new(head, Rc::new(condition.clone())), true);
            self.emit(Op::Negate { relation, arguments, frame_size: 0 });
        }
        self.land(start);
    }

    pub(super) fn once(&mut self, goal: &Goal) {
        let choices = self.note(|slot| Op::NoteChoices { slot });
        self.settled(&goal.inner[0]);
        self.use_note(choices, |slot| Op::Cut { slot });
    }

    pub(super) fn catch(&mut self, goal: &Goal) {
        self.assign_shared_variables(goal);
        let (start, exited) = (self.code.next_address(), self.new_slot());
        let slot = self.note(|slot| Op::BeginCatch { slot, exited, handler: FAIL, frame_size: 0 });
        self.scoped(|compiler| compiler.settled(&goal.inner[0]));
        self.read(exited);
        self.use_note(slot, |slot| Op::EndCatch { slot, exited });
        let exit = self.emit(Op::Jump { target: FAIL });
        self.land(start);
        self.scoped(|compiler| {
            let ball = compiler.operands(&goal.terms)[0];
            compiler.emit(Op::TakeException { ball });
            compiler.opaque(&goal.inner[1]);
        });
        self.land(exit);
    }

    pub(super) fn possibly(&mut self, goal: &Goal) {
        let waiting = self.note(|slot| Op::NoteWaiting { slot });
        self.opaque(&goal.inner[0]);
        self.use_note(waiting, |slot| Op::ForgetWaiting { slot });
    }

    pub(super) fn having(&mut self, truth: Truth, goal: &Goal) {
        let choices = self.new_slot();
        let delays = self.note(|slot| Op::BeginTruthTest { slot, choices });
        self.settled(&goal.inner[0]);
        self.read(choices);
        self.use_note(delays, |slot| Op::EndTruthTest { slot, choices, truth });
    }

    pub(super) fn aggregate(&mut self, aggregation: Aggregation, goal: &Goal) {
        let (value, result, groups) = (goal.terms[0], goal.terms[1], &goal.terms[2..]);
        let start = self.code.next_address();
        let bag = self.note(|slot| Op::BeginAggregate { slot, reduce: FAIL, frame_size: 0 });
        let minds_repeats =
            !aggregation.distinct && !matches!(aggregation.reduction, Reduction::Minimum | Reduction::Maximum);
        self.scoped(|compiler| {
            compiler.counting_rules(minds_repeats && compiler.program.aggregates_count_rules, &goal.inner[0]);
            compiler.place = goal.place;
            let row = compiler.operand_list(&[groups, &[value]].concat());
            compiler.use_note(bag, |slot| Op::Collect { slot, row, aggregation });
        });
        self.land(start);
        let answers = self.note(|slot| Op::Reduce { slot, aggregation, grouped: !groups.is_empty() });
        let answer = self.terms.store.list(&[groups, &[result]].concat(), Word::EMPTY_LIST);
        let item = self.operands(&[answer])[0];
        self.use_note(answers, |list| Op::EachItem { list, item, frame_size: 0 });
    }

    pub(super) fn wait(&mut self, goal: &Goal) {
        let result = self.new_result(goal);
        if result.is_none() {
            self.assign_shared_variables(goal);
        }
        // Terms that already differ need not be searched for variables, which in a long list would cost its length.
        let is_inequality =
            matches!(goal.inner[0].kind, Kind::Primitive(Primitive::NotUnifiable | Primitive::NotIdentical));
        let shortcut = is_inequality.then(|| {
            let sides = self.operands(&goal.inner[0].terms);
            self.emit(Op::JumpUnlessUnifiable { left: sides[0], right: sides[1], target: FAIL })
        });
        let terms = self.operand_list(&goal.terms);
        let test = self.emit(Op::JumpUnlessGround { terms, target: FAIL });
        match result {
            Some(_) => self.opaque(&goal.inner[0]),
            None => self.scoped(|compiler| compiler.opaque(&goal.inner[0])),
        }
        let exit = self.emit(Op::Jump { target: FAIL });
        self.land(test);
        if let Some(slot) = result.map(|variable| self.slots[&variable]) {
            self.emit(Op::Put { slot, value: Word::at(tag::FRESH, slot as usize) });
        }

        self.place = goal.place;
        let head = self.assigned_variables(goal);
        let awaited = self.terms.store.list(&goal.terms, Word::EMPTY_LIST);
        let operands = self.operand_list(&[&[awaited], &head[..]].concat());
        let [when_bound, _] = [&goal.inner[0], &goal.inner[1]]
            .map(|body| self.program.add_auxiliary(Clause::new(head.clone(), Rc::new(body.clone())), false));
        self.emit(Op::Suspend { goal: when_bound, operands });
        shortcut.into_iter().chain([exit]).for_each(|exit| self.land(exit));
    }

    /// The variable that a waiting evaluation gives its first value. It needs a cell on the heap only if the
    /// evaluation does wait, so a loop that counts takes no memory.
    fn new_result(&mut self, wait: &Goal) -> Option<Word> {
        let (Kind::Primitive(Primitive::Evaluate), &[result, expression]) =
            (&wait.inner[0].kind, &wait.inner[0].terms[..])
        else {
            return None;
        };
        let inputs = self.terms.variables(expression);
        let has_no_other_new_variable = inputs.iter().all(|input| wait.terms.contains(input));
        (self.is_unassigned(result) && !wait.terms.contains(&result) && has_no_other_new_variable).then_some(result)
    }

    fn counting_rules(&mut self, counts_rules: bool, goal: &Goal) {
        let outer = std::mem::replace(&mut self.counts_rules, counts_rules);
        self.settled(goal);
        self.counts_rules = outer;
    }

    /// Compiles a goal whose answers are judged at once, so that nothing in it can go on waiting.
    fn settled(&mut self, goal: &Goal) {
        if !goal.any(&|kind| matches!(kind, Kind::Call(_) | Kind::Meta | Kind::Wait)) {
            return self.opaque(goal);
        }
        let waiting = self.note(|slot| Op::NoteWaiting { slot });
        self.opaque(goal);
        self.use_note(waiting, |slot| Op::Settle { slot });
    }

    /// Compiles a goal whose cuts stay inside it.
    fn opaque(&mut self, goal: &Goal) {
        let outer = self.cut;
        if goal.cuts() {
            self.cut = self.note(|slot| Op::NoteChoices { slot });
        }
        self.goal(goal, Position::Inner);
        self.cut = outer;
    }

    pub(super) fn use_note(&mut self, slot: Slot, op: impl FnOnce(Slot) -> Op) {
        let slot = self.read(slot);
        self.emit(op(slot));
    }

    /// The jump from the end of a branch to what follows, unless the branch has returned.
    fn exit(&mut self, position: Position) -> Option<Address> {
        (position == Position::Inner).then(|| self.emit(Op::Jump { target: FAIL }))
    }

    /// A variable that outlives a branching goal must have one slot, whichever branch is taken.
    fn assign_shared_variables(&mut self, goal: &Goal) {
        let mut inside: Vec<_> = self.count_occurrences(&[], goal).into_iter().collect();
        inside.sort_by_key(|(variable, _)| variable.index());
        for (variable, count) in inside {
            if self.occurrences[&variable] > count {
                self.put(variable);
            }
        }
    }

    fn assigned_variables(&mut self, goal: &Goal) -> Vec<Word> {
        let mut variables: Vec<Word> = self.count_occurrences(&[], goal).into_keys().collect();
        variables.retain(|variable| variable.tag() == tag::SLOT && !self.is_unassigned(*variable));
        variables.sort_by_key(|variable| variable.index());
        variables
    }
}
