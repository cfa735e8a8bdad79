import {
  Cons,
  isList,
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  symbolName,
  t,
  type Value,
} from "@xelisp/data";
import type { FunctionDescription } from "../plugin/lisp.js";
import { type Environment, LexicalName, variablesOf } from "../runtime/environment.js";
import type { Code, Outcome } from "../runtime/outcome.js";
import type { Entry, Template } from "../runtime/template.js";
import type { World } from "../runtime/world.js";
import { analyseBody } from "./bodies.js";
import { Body } from "./context.js";
import { Declarations } from "./declarations.js";
import { Hotspot } from "./hotspot.js";
import type { Scope } from "./scope.js";
import type { Node, Position, Variable } from "./tree.js";

/** A way into a function: for a caller that takes one value, or for one that takes `many`. */
export class FunctionEntry extends Hotspot implements Entry {
  /** Runs the function from its tree. */
  readonly fromTree: Code;
  code: Code;

  constructor(
    readonly lambda: Lambda,
    readonly many: boolean,
  ) {
    super();
    const { analyser } = lambda.site.scope;
    this.fromTree = (depth, environment, ...args) => analyser.interpret(this, depth, environment, args);
    this.code = this.fromTree;
  }

  interpret(depth: number, environment: Environment, args: readonly Value[]): Outcome {
    return this.lambda.site.scope.analyser.interpret(this, depth, environment, args);
  }

  override install(code: Code | undefined): void {
    super.install(code);
    this.code = code ?? this.fromTree;
  }
}

/** An analysed `(lambda PARAMETERS BODY...)`, which all its closures share. */
export class Lambda implements Template {
  readonly world: World;
  readonly body: Body;
  /** The required ones, the optional ones, and last the one for the rest, if any. */
  readonly parameters: readonly Variable[];
  readonly required: number;
  readonly hasRest: boolean;
  readonly maxArgs: number;
  readonly site: Position;
  readonly single: FunctionEntry;
  private readonly lambdaList: Value;
  private readonly forms: readonly Value[];
  private analysed: Node | undefined = undefined;
  private multiple: FunctionEntry | undefined = undefined;

  constructor(
    readonly form: Cons,
    at: Position,
    outer: Scope = at.scope,
  ) {
    if (!(form.cdr instanceof Cons)) throw new LispError("invalid-function", [form]);
    this.world = outer.world;
    this.body = new Body(true, outer.body.isFunction ? outer.body : undefined);
    this.lambdaList = form.cdr.car;
    const { names, required, hasRest } = parseLambdaList(this.lambdaList, form);
    this.forms = listToArray(form.cdr.cdr);
    const declarations = new Declarations(this.forms);
    this.parameters = names.map((name) =>
      // GNU Emacs lets a lexical parameter be called `t`, and programs about time or trees do so.
      name === t && outer.isLexical ? new LexicalName(t) : declarations.declare(name, outer),
    );
    this.required = required;
    this.hasRest = hasRest;
    this.maxArgs = hasRest ? Infinity : names.length;
    for (const name of outer.lexicalNames()) name.mayBeCaptured = true;
    const scope = declarations.apply(outer.inside(this.body).withVariables(this.parameters));
    this.site = { scope, location: this.world.locations.get(form) ?? at.location, nesting: at.nesting };
    this.single = new FunctionEntry(this, false);
  }

  /** Most of a library's functions are never called, so this waits until it is needed. */
  get node(): Node {
    this.analysed ??= this.world.observer.observe(undefined, () => analyseBody(this.forms, this.site));
    return this.analysed;
  }

  entry(many: boolean): FunctionEntry {
    if (!many) return this.single;
    this.multiple ??= new FunctionEntry(this, true);
    return this.multiple;
  }

  describe(environment: Environment): FunctionDescription {
    const [first] = this.forms;
    const names = listToArray(this.lambdaList).filter((name) => name instanceof LispSymbol);
    return {
      kind: "function",
      builtinName: undefined,
      minArgs: this.required,
      maxArgs: this.maxArgs,
      parameters: names.map(({ name }) => (name.startsWith("&") ? name : name.toUpperCase())).join(" "),
      doc: first instanceof LispString ? first.text : undefined,
      source: this.form,
      environment: this.site.scope.isLexical ? () => variablesOf(environment) : undefined,
    };
  }
}

function parseLambdaList(
  lambdaList: Value,
  form: Cons,
): { names: Value[]; required: number; hasRest: boolean } {
  if (!isList(lambdaList)) throw new LispError("invalid-function", [form]);
  const names: Value[] = [];
  let required: number | undefined;
  let beforeRest: number | undefined;
  for (const item of listToArray(lambdaList)) {
    if (item !== null && !(item instanceof LispSymbol)) throw new LispError("invalid-function", [form]);
    const name = symbolName(item);
    if (name === "&optional" || name === "&rest") required ??= names.length;
    else names.push(item);
    if (name === "&rest") beforeRest ??= names.length;
  }
  if (beforeRest !== undefined && names.length > beforeRest + 1)
    throw new LispError("invalid-function", [form]);
  return {
    names,
    required: required ?? names.length,
    hasRest: names.length === (beforeRest ?? Number.NaN) + 1,
  };
}
