import {
  Cons,
  isSymbol,
  LispError,
  LispObject,
  LispSymbol,
  type PrintPart,
  symbol,
  type Value,
} from "@xelisp/data";
import type { SpecialFormDefinition } from "../plugin/definitions.js";
import { reference } from "../plugin/forms.js";
import type { FunctionDescription, LispFunction } from "../plugin/lisp.js";
import { type Routine, step } from "../plugin/routines.js";
import { Closure, ListClosure } from "./closure.js";
import { Procedure } from "./procedure.js";
import { Subr } from "./subr.js";
import type { World } from "./world.js";

const MAX_ALIASES = 1000;

export class SpecialForm extends LispObject {
  readonly description: FunctionDescription;

  constructor(readonly definition: SpecialFormDefinition) {
    super();
    const { name, parameters, doc } = definition;
    const words = parameters.split(" ").filter((word) => word !== "");
    const marker = words.findIndex((word) => word.startsWith("&"));
    const minArgs = marker < 0 ? words.length : marker;
    const maxArgs = words.includes("&rest") ? Infinity : words.length - (marker < 0 ? 0 : 1);
    this.description = { kind: "special form", builtinName: name, minArgs, maxArgs, parameters, doc };
  }

  get typeName(): string {
    return "subr";
  }

  override describe(): PrintPart[] {
    return [this.definition.name];
  }
}

function* loading(load: LispFunction, file: Value): Routine {
  yield step.call(load, [file, null, symbol("t")]);
  return null;
}

/** Whether `value` is a list that starts with the symbol of this name. */
export function isTagged(value: Value | undefined, name: string): value is Cons {
  return (
    value instanceof Cons && value.car instanceof LispSymbol && value.car.name === name && value.car.interned
  );
}

/** Finds what the things that stand for functions stand for. */
export class Operators {
  private readonly listFunctions = new WeakMap<Cons, Closure>();
  /** A loop mostly calls one list again and again, and a weak map is slow to ask. */
  private lastCalled: { readonly list: Cons; readonly closure: Closure } | undefined;

  constructor(private readonly world: World) {}

  /** Follows a chain of symbols to its definition, or to undefined where it ends in none. */
  indirect(designator: Value): Value | undefined {
    let definition: Value | undefined = designator;
    for (let links = 0; isSymbol(definition); links++) {
      if (links > MAX_ALIASES) throw new LispError("cyclic-function-indirection", [designator]);
      definition = this.world.symbols.cell(definition).definition;
    }
    return definition;
  }

  /** Like `indirect`, but loads an autoloaded definition, and signals where there is none. */
  definitionOf(designator: Value): Value {
    let definition = this.indirect(designator);
    if (isTagged(definition, "autoload") && definition.cdr instanceof Cons) {
      const { lisp, observer } = this.world;
      const file = definition.cdr.car;
      observer.observe(undefined, () => lisp.call(reference("load"), file, null, symbol("t")));
      definition = this.indirect(designator);
      if (isTagged(definition, "autoload")) {
        throw new LispError("invalid-state", ["Autoloading failed to define function", designator]);
      }
    }
    if (definition === undefined) throw new LispError("void-function", [designator]);
    return definition;
  }

  /** For a symbol whose function is autoloaded, what loads it. */
  autoloading(designator: Value): Routine | undefined {
    const definition = isSymbol(designator) ? this.indirect(designator) : undefined;
    if (!(isTagged(definition, "autoload") && definition.cdr instanceof Cons)) return undefined;
    return loading(this.world.lisp.function(reference("load")), definition.cdr.car);
  }

  /** What calling `designator` calls. Signals `void-function` or `invalid-function`. */
  procedure(designator: Value): Procedure {
    if (designator instanceof Closure) return designator;
    const { lastCalled } = this;
    if (lastCalled !== undefined && lastCalled.list === designator) return lastCalled.closure;
    const definition =
      designator instanceof LispSymbol ? this.world.symbols.cell(designator).definition : undefined;
    if (definition instanceof Closure && definition.template.body.name !== undefined) return definition;
    if (definition instanceof Subr && definition.definition.kind !== "scope") return definition;
    if (designator instanceof Cons) {
      const closure = this.listFunction(designator);
      if (closure !== undefined) {
        this.lastCalled = { list: designator, closure };
        return closure;
      }
    }
    const procedure = this.asProcedure(this.definitionOf(designator), designator);
    if (procedure === undefined) throw new LispError("invalid-function", [designator]);
    return procedure;
  }

  /** Undefined for a definition that is not a function. A symbol as `designator` names it in backtraces. */
  asProcedure(definition: Value | undefined, designator: Value = null): Procedure | undefined {
    if (definition instanceof Subr) return definition.definition.kind === "scope" ? undefined : definition;
    const procedure = definition instanceof Cons ? this.listFunction(definition) : definition;
    if (procedure instanceof Closure && isSymbol(designator))
      procedure.template.body.name ??= designator ?? undefined;
    return procedure instanceof Procedure ? procedure : undefined;
  }

  describe(designator: Value): FunctionDescription | undefined {
    const definition = this.indirect(designator);
    if (definition instanceof SpecialForm || definition instanceof Subr) return definition.description;
    if (!isTagged(definition, "macro")) return this.asProcedure(definition)?.description;
    const expander = this.asProcedure(this.indirect(definition.cdr));
    return expander && { ...expander.description, kind: "macro" };
  }

  private listFunction(list: Cons): Closure | undefined {
    if (list instanceof ListClosure) return list.closure;
    let closure = this.listFunctions.get(list);
    if (closure === undefined && (isTagged(list, "lambda") || isTagged(list, "closure"))) {
      closure = this.world.engine.closureOf(list);
      this.listFunctions.set(list, closure);
    }
    return closure;
  }
}
