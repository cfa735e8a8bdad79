import { Cons, isSymbol, LispError, list, listToArray, spend, symbol, type Value } from "@xelisp/data";
import { LexicalName } from "../runtime/environment.js";
import type { Fact } from "../runtime/facts.js";
import { isTagged, SpecialForm } from "../runtime/operators.js";
import type { Procedure } from "../runtime/procedure.js";
import { Subr } from "../runtime/subr.js";
import { analyseBody } from "./bodies.js";
import { analyse, analyseAll, call, callValue } from "./forms.js";
import { expand, outsideAnyWalk } from "./macros.js";
import { hasAnalysis } from "./special-forms/define.js";
import type { Form, Node } from "./tree.js";

/** Forms and macro expansions inside each other. Only a runaway macro or circular code gets this far. */
const MAX_NESTING = 10_000;

/** What a form means now. Analysing it may expand a macro, load a file, or signal that the form is wrong. */
export function meaningOf(form: Form): Node {
  const known = currentMeaning(form);
  if (known !== undefined) return known;
  if (form.nesting > MAX_NESTING) throw new LispError("stack-overflow", ["Forms or macros nest too deeply"]);
  const { observer, epoch, task } = form.scope.world;
  // Code that shares its subforms can be vast without a call or a loop in it. The compiler has bounds of its own.
  if (!task.isLookingAhead) spend(1);
  const facts: Fact[] = [];
  form.meaning = observer.observe(facts, () => analyseList(form));
  // An array that has been pushed to has room for many more, and there is one for every form.
  form.facts = facts.slice();
  form.checkedAt = epoch;
  return form.meaning;
}

/** The meaning that a form was given before, if it is still right. */
export function currentMeaning(form: Form): Node | undefined {
  const { epoch } = form.scope.world;
  if (form.checkedAt === epoch) return form.meaning;
  if (form.meaning === undefined || !form.facts.every((fact) => fact.holds())) return undefined;
  form.checkedAt = epoch;
  return form.meaning;
}

function analyseList(at: Form): Node {
  const { form, scope } = at;
  const { operators } = scope.world;
  const head = form.car;
  if (isTagged(head, "lambda")) return callOperator(analyse(list(symbol("function"), head), at), at);
  const local = scope.find("function", head);
  if (local instanceof LexicalName) return callOperator({ kind: "reference", variable: local, site: at }, at);
  if (local !== undefined) return analyseMacroCall(local, at);

  const definition = operators.definitionOf(head);
  if (definition instanceof SpecialForm) return analyseSpecialForm(definition, at);
  if (definition instanceof Subr && definition.definition.kind === "scope")
    return analyseScoped(definition, at);
  if (isTagged(definition, "macro")) return analyseMacroCall(operators.procedure(definition.cdr), at);
  const callee = operators.asProcedure(definition, head);
  if (callee === undefined) throw new LispError("invalid-function", [isSymbol(head) ? definition : head]);
  return analyseCall(callee, at);
}

function argumentsOf(at: Form): readonly Node[] {
  at.args ??= analyseAll(argumentForms(at.form), at);
  return at.args;
}

function argumentForms(form: Cons): Value[] {
  if (form.cdr !== null && !(form.cdr instanceof Cons)) throw new LispError("malformed-list", [form]);
  return listToArray(form.cdr);
}

function analyseMacroCall(expander: Procedure, at: Form): Node {
  return analyse(
    outsideAnyWalk(at.scope, () => expand(expander, at.form, at.scope)),
    at,
  );
}

function callOperator(operator: Node, at: Form): Node {
  return callValue([operator, ...argumentsOf(at)], false, at);
}

function analyseCall(callee: Procedure, at: Form): Node {
  const args = argumentsOf(at);
  const primitive =
    callee instanceof Subr && callee.accepts(args.length) ? callee.definition.primitive : undefined;
  if (primitive === "funcall" || (primitive === "apply" && args.length > 1)) {
    return callValue(args, primitive === "apply", at);
  }
  if (primitive === "throw") return { kind: "throw", tag: args[0], value: args[1], site: at };
  return call(callee, args, at);
}

function checkedArguments({ description }: SpecialForm | Subr, { form }: Form): Value[] {
  const args = argumentForms(form);
  if (args.length >= description.minArgs && args.length <= description.maxArgs) return args;
  throw new LispError("wrong-number-of-arguments", [form.car, args.length]);
}

function analyseSpecialForm(operator: SpecialForm, at: Form): Node {
  const { definition } = operator;
  if (!hasAnalysis(definition)) throw new LispError("invalid-function", [at.form.car]);
  return definition.analyse(checkedArguments(operator, at), at);
}

function analyseScoped(subr: Subr, at: Form): Node {
  const forms = checkedArguments(subr, at);
  const args = analyseAll(forms.slice(0, subr.minArgs), at);
  return { kind: "scoped", subr, args, body: analyseBody(forms.slice(subr.minArgs), at), site: at };
}
