import { Cons, listToArray, symbol, type Value } from "@xelisp/data";
import { type Definition, form } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { lambda, letStar, progn } from "../forms.js";
import { defplace, defsetter, type Expander, once, type Site, type Use } from "./place.js";

/** For a setter that does not return the value itself. */
function returning(name: string, setter: string | ((args: Value[], value: Value) => Value)): Definition {
  return defsetter(name, (args, value) =>
    once(value, (known) =>
      form("progn", typeof setter === "string" ? form(setter, ...args, known) : setter(args, known), known),
    ),
  );
}

/** A place that is another one, which `rewrite` makes from the arguments. */
function synonym(name: string, rewrite: (args: Value[]) => Value): Definition {
  return defplace(name, (args, use, site) => site.within(rewrite(args), use));
}

/** The paths of `caar` to `cddddr`, such as "ad". */
function paths(length: number): string[] {
  return length === 0 ? [""] : paths(length - 1).flatMap((path) => [`a${path}`, `d${path}`]);
}

const ORDINALS = [
  "first",
  "second",
  "third",
  "fourth",
  "fifth",
  "sixth",
  "seventh",
  "eighth",
  "ninth",
  "tenth",
];

/** A place in the last of `forms`. */
function inLast(forms: readonly Value[], use: Use, site: Site): Value[] {
  return [...forms.slice(0, -1), site.within(forms.at(-1) ?? null, use)];
}

/**
 * A place that is one of several. `choose` makes the form that picks one, given what to make of each.
 * Without closures, the use must be repeated in each branch.
 */
function choice(use: Use, site: Site, choose: (each: Use) => Value): Value {
  if (site.lisp.surroundings.binding === "dynamic") return choose(use);
  const pair = temporary("place");
  return letStar(
    [[pair, choose(accessorPair)]],
    use(form("funcall", form("car", pair)), (value) => form("funcall", form("cdr", pair), value)),
  );
}

/** Makes the form for a cons of a function that reads a place and one that stores in it. */
export const accessorPair: Use = (read, store) => {
  const value = temporary("value");
  return form("cons", lambda(null, read), lambda(form(value), store(value)));
};

function binder(name: string): Definition {
  return defplace(name, ([bindings, ...body], use, site) => form(name, bindings, ...inLast(body, use, site)));
}

const alistGet: Expander = ([key, alist, fallback = null, remove = null, test = null], use, site) =>
  once(key, (known) =>
    site.within(alist, (list, storeList) =>
      site.stable([fallback], ([otherwise]) => {
        const entry = temporary("entry");
        const isEq = test === null || (isCallTo(test, "function") && listToArray(test)[1] === symbol("eq"));
        const found = isEq
          ? form("assq", known, list)
          : form("assoc", known, list, form("or", test, form("function", "eq")));
        const read =
          otherwise === null ? form("cdr", entry) : form("if", entry, form("cdr", entry), otherwise);
        const store = (value: Value): Value => {
          const add = storeList(form("cons", form("setq", entry, form("cons", known, value)), list));
          const set = form("if", entry, form("setcdr", entry, value), add);
          if (remove === null) return form("progn", set, value);
          const drop = form("if", entry, storeList(form("delq", entry, list)));
          return form(
            "progn",
            form("if", form("and", remove, form("eql", otherwise, value)), drop, set),
            value,
          );
        };
        return letStar(
          [[entry, found]],
          use(read, (value) => once(value, store)),
        );
      }),
    ),
  );

/** A place in the value of its first argument, which is a place too and gets what `changed` makes. */
function partOfPlace(
  name: string,
  changed: (whole: Value, args: Value[], value: Value) => Value,
): Definition {
  return defplace(name, ([place, ...args], use, site) =>
    site.within(place, (whole, storeWhole) =>
      site.stable(args, (known) =>
        use(form(name, whole, ...known), (value) =>
          once(value, (stored) => form("progn", storeWhole(changed(whole, known, stored)), stored)),
        ),
      ),
    ),
  );
}

/** A property list that has the value: the same one if it has the key, and else a longer one. */
function withProperty(plist: Value, tail: Value, key: Value, value: Value): Value {
  const found = temporary("found");
  const change = form("progn", form("setcar", form("cdr", found), value), plist);
  return letStar([[found, tail]], form("if", found, change, form("cons", key, form("cons", value, plist))));
}

export const standardPlaces: readonly Definition[] = [
  ...Object.entries({
    car: "setcar",
    cdr: "setcdr",
    aref: "aset",
    "cl-svref": "aset",
    get: "put",
    "function-get": "function-put",
    "symbol-value": "set",
    "symbol-function": "fset",
    "symbol-plist": "setplist",
    "default-value": "set-default",
    "char-table-range": "set-char-table-range",
    "char-table-parent": "set-char-table-parent",
    "char-table-extra-slot": "set-char-table-extra-slot",
    "keymap-parent": "set-keymap-parent",
    "overlay-get": "overlay-put",
    "current-buffer": "set-buffer",
    "syntax-table": "set-syntax-table",
    point: "goto-char",
  }).map(([name, setter]) => defsetter(name, setter)),
  ...Object.entries({
    "default-toplevel-value": "set-default-toplevel-value",
    "default-file-modes": "set-default-file-modes",
    "documentation-property": "put",
    "file-modes": "set-file-modes",
    getenv: "setenv",
    "marker-position": "set-marker",
    "match-data": "set-match-data",
    "point-marker": "goto-char",
    "current-column": "move-to-column",
    "buffer-name": "rename-buffer",
    "process-get": "process-put",
  }).map(([name, setter]) => returning(name, setter)),
  ...[2, 3, 4]
    .flatMap(paths)
    .flatMap((path) =>
      (path.length > 2 ? ["", "cl-"] : [""]).map((prefix) =>
        synonym(`${prefix}c${path}r`, (args) => form(`c${path[0]}r`, form(`c${path.slice(1)}r`, ...args))),
      ),
    ),
  ...ORDINALS.map((name, index) => synonym(`cl-${name}`, (args) => form("nth", index, ...args))),
  synonym("cl-rest", (args) => form("cdr", ...args)),
  synonym("nth", (args) => form("car", form("nthcdr", ...args))),
  synonym("edebug-after", (args) => args[2] ?? null),
  defsetter("gethash", ([key, table], value) => form("puthash", key, value, table)),
  defsetter("cl-get", ([name, property], value) => form("put", name, property, value)),
  defsetter("gv-deref", ([pair], value) => form("funcall", form("cdr", pair), value)),
  defsetter("elt", ([sequence, index], value) =>
    once(value, (known) =>
      form(
        "if",
        form("listp", sequence),
        form("setcar", form("nthcdr", index, sequence), known),
        form("aset", sequence, index, known),
      ),
    ),
  ),
  defsetter("buffer-local-value", ([name, buffer], value) =>
    once(value, (known) =>
      form("with-current-buffer", buffer, form("set", form("make-local-variable", name), known)),
    ),
  ),
  returning("cl-subseq", ([sequence, start, end = null], value) =>
    form("cl-replace", sequence, value, ":start1", start, ":end1", end),
  ),
  returning("buffer-modified-p", ([buffer = null], value) =>
    form(
      "with-current-buffer",
      form("or", buffer, form("current-buffer")),
      form("set-buffer-modified-p", value),
    ),
  ),
  returning("buffer-string", (_, value) => form("progn", form("erase-buffer"), form("insert", value))),
  returning("buffer-substring", ([start, end], value) =>
    form(
      "save-excursion",
      form("delete-region", start, end),
      form("goto-char", start),
      form("insert", value),
    ),
  ),
  returning("point-min", (_, value) => form("narrow-to-region", value, form("point-max"))),
  returning("point-max", (_, value) => form("narrow-to-region", form("point-min"), value)),

  defplace("alist-get", alistGet),
  partOfPlace("plist-get", (plist, [key, ...test], value) =>
    withProperty(plist, form("plist-member", plist, key, ...test), key, value),
  ),
  partOfPlace("cl-getf", (plist, [key], value) =>
    withProperty(plist, form("plist-member", plist, key), key, value),
  ),
  partOfPlace("substring", (text, [from = null, to = null], value) =>
    form(
      "concat",
      form("substring", text, 0, form("or", from, 0)),
      value,
      form("and", to, form("substring", text, to)),
    ),
  ),
  partOfPlace("logand", (bits, [mask], value) =>
    form("logior", form("logand", value, mask), form("logand", bits, form("lognot", mask))),
  ),
  defplace("nthcdr", ([count, place], use, site) =>
    once(count, (known) =>
      site.within(place, (list, storeList) =>
        use(form("nthcdr", known, list), (value) =>
          once(value, (tail) =>
            form(
              "if",
              form("<=", known, 0),
              storeList(tail),
              form("setcdr", form("nthcdr", form("1-", known), list), tail),
            ),
          ),
        ),
      ),
    ),
  ),
  defplace("cons", ([head, tail], use, site) =>
    site.within(head, (first, storeFirst) =>
      site.within(tail, (rest, storeRest) =>
        use(form("cons", first, rest), (value) =>
          once(value, (pair) => progn([storeFirst(form("car", pair)), storeRest(form("cdr", pair))])),
        ),
      ),
    ),
  ),
  defplace("eq", ([place, mark], use, site) =>
    site.within(place, (read, store) =>
      once(mark, (known) =>
        use(form("eq", read, known), (value) =>
          form("cond", form(value, store(known)), form(form("eq", read, known), store(form("not", known)))),
        ),
      ),
    ),
  ),
  defplace("error", (args) => form("error", ...args)),
  defplace("gv-synthetic-place", ([read, setter], use, { lisp }) =>
    use(read, (value) => lisp.call(setter, value)),
  ),
  defplace("progn", (body, use, site) => progn(inLast(body, use, site))),
  binder("let"),
  binder("let*"),
  defplace("if", ([test, then, ...otherwise], use, site) =>
    choice(use, site, (each) => form("if", test, site.within(then, each), ...inLast(otherwise, each, site))),
  ),
  defplace("cond", (clauses, use, site) =>
    choice(use, site, (each) =>
      form(
        "cond",
        ...clauses.map((clause) =>
          clause instanceof Cons && clause.cdr !== null
            ? form(clause.car, ...inLast(listToArray(clause.cdr), each, site))
            : clause,
        ),
      ),
    ),
  ),
];
