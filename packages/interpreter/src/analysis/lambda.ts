import {
  Cons,
  isList,
  LispError,
  LispString,
  LispSymbol,
  listToArray,
  symbolName,
  type Value,
} from "@xelisp/data";
import { Entry } from "../runtime/entry.js";
import type { Runtime } from "../runtime/runtime.js";
import { Declarations } from "./declarations.js";
import { analyseBody } from "./forms.js";
import type { Scope } from "./scope.js";
import type { Node, Site, Variable } from "./tree.js";

/** An analysed `(lambda PARAMETERS BODY...)`, which all its closures share. */
export class Lambda {
  readonly runtime: Runtime;
  readonly lambdaList: Value;
  /** The required ones, the optional ones, and last the one for the rest, if any. */
  readonly parameters: readonly Variable[];
  readonly required: number;
  readonly hasRest: boolean;
  readonly maxArgs: number;
  readonly doc: string | undefined;
  readonly body: Node;
  readonly site: Site;
  /** The first name that it was called by. */
  name: LispSymbol | undefined = undefined;
  readonly single: Entry;
  private multiple: Entry | undefined = undefined;

  constructor(
    readonly form: Cons,
    at: Site,
    outer: Scope = at.scope,
  ) {
    if (!(form.cdr instanceof Cons)) throw new LispError("invalid-function", [form]);
    this.runtime = outer.runtime;
    this.lambdaList = form.cdr.car;
    const { names, required, hasRest } = parseLambdaList(this.lambdaList, form);
    const forms = listToArray(form.cdr.cdr);
    const declarations = new Declarations(forms);
    this.parameters = names.map((name) => declarations.declare(name, outer));
    this.required = required;
    this.hasRest = hasRest;
    this.maxArgs = hasRest ? Infinity : names.length;
    this.doc = forms[0] instanceof LispString ? forms[0].text : undefined;
    const scope = declarations.apply(outer.inside(this).withVariables(this.parameters));
    this.site = { scope, location: this.runtime.locations.get(form) ?? at.location, nesting: at.nesting };
    this.body = analyseBody(forms, this.site);
    this.single = new Entry(this, false);
  }

  entry(many: boolean): Entry {
    if (!many) return this.single;
    this.multiple ??= new Entry(this, true);
    return this.multiple;
  }

  /** The parameters as a manual gives them. */
  get usage(): string {
    const names = listToArray(this.lambdaList).filter((name) => name instanceof LispSymbol);
    return names.map(({ name }) => (name.startsWith("&") ? name : name.toUpperCase())).join(" ");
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
