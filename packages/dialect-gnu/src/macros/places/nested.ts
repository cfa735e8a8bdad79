import { Cons, listToArray, symbol, type Value } from "@xelisp/data";
import { type Definition, form } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";
import { lambda, letStar, progn } from "../forms.js";
import { defplace, type Expander, once, type Site, type Use } from "./place.js";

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
  return defplace(name, ([place = null, ...args], use, site) =>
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

/** The places that have other places in them. */
export const nestedPlaces: readonly Definition[] = [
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
  partOfPlace("logand", (bits, [mask = -1], value) =>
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
