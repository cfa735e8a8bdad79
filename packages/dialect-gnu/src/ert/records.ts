import { GnuObject, isKeyword, LispSymbol, reserve, symbol, type Value, wrongType } from "@xelisp/data";
import { type ArgumentType, arg, type Definition, defpredicate, defun, form } from "@xelisp/interpreter";
import { pairs } from "@xelisp/interpreter/library";
import { failure } from "../core/errors/failure.js";
import { isRecord } from "../data/records.js";
import { defsetter } from "../macros/places/place.js";

const SLOT_BYTES = 8;

/** One of ERT's types, which programs see as if `cl-defstruct` had defined it. */
export class RecordType<Slot extends string> {
  readonly argument: ArgumentType<GnuObject>;

  /** `kinds` matches the names of this type and of those that include it. */
  constructor(
    readonly name: string,
    readonly slots: readonly Slot[],
    private readonly kinds?: RegExp,
    private readonly defaults: Partial<Record<Slot, Value>> = {},
  ) {
    this.argument = arg.converted((value) => this.check(value));
  }

  has(value: Value): boolean {
    const tag = isRecord(value) && value.slots.length > this.slots.length ? value.slots[0] : null;
    return tag instanceof LispSymbol && (this.kinds?.test(tag.name) ?? tag.name === this.name);
  }

  check(value: Value): GnuObject {
    if (isRecord(value) && this.has(value)) return value;
    throw wrongType(this.name, value);
  }

  make(fields: Partial<Record<Slot, Value>>): GnuObject {
    reserve((this.slots.length + 6) * SLOT_BYTES);
    const all = { ...this.defaults, ...fields };
    return new GnuObject("record", [symbol(this.name), ...this.slots.map((slot) => all[slot] ?? null)]);
  }

  get(record: Value, slot: Slot): Value {
    return this.check(record).slots[this.slots.indexOf(slot) + 1];
  }

  set(record: Value, slot: Slot, value: Value): void {
    this.check(record).slots[this.slots.indexOf(slot) + 1] = value;
  }

  /** The constructor, the predicate, and an accessor for each slot. */
  definitions(): Definition[] {
    const { name, slots } = this;
    const object = [this.argument("OBJECT")] as const;
    return [
      defpredicate(`${name}-p`, [arg.any("OBJECT")], `Return t if OBJECT is an \`${name}'.`, (value) =>
        this.has(value),
      ),
      defun(
        `make-${name}`,
        [arg.any("SLOTS").rest],
        `Return a new \`${name}'. SLOTS has a keyword before each value.`,
        (items) => this.fromKeywords(items),
      ),
      ...slots.flatMap((slot, index) => [
        defun(`${name}-${slot}`, object, `Return OBJECT's slot \`${slot}'.`, (each) => each.slots[index + 1]),
        defsetter(`${name}-${slot}`, ([each], value) => form("aset", each, index + 1, value)),
      ]),
    ];
  }

  private fromKeywords(items: readonly Value[]): GnuObject {
    const record = this.make({});
    for (const [key, value] of pairs(`make-${this.name}`, items).reverse()) {
      const slot = this.slots.find((each) => isKeyword(key) && key === symbol(`:${each}`));
      if (slot === undefined) throw failure(`Keyword argument not one of (:${this.slots.join(" :")})`, key);
      this.set(record, slot, value);
    }
    return record;
  }
}

export const Test = new RecordType(
  "ert-test",
  ["name", "documentation", "body", "most-recent-result", "expected-result-type", "tags", "file-name"],
  undefined,
  { "expected-result-type": symbol(":passed") },
);

const COMMON = ["messages", "should-forms", "duration"] as const;
const WITH_CONDITION = [...COMMON, "condition", "backtrace", "infos"] as const;

export const Result = new RecordType(
  "ert-test-result",
  COMMON,
  /^ert-test-(result|passed|failed|skipped|quit|aborted)/,
);
export const WithCondition = new RecordType(
  "ert-test-result-with-condition",
  WITH_CONDITION,
  /^ert-test-(result-with-condition|failed|skipped|quit)$/,
);
export const Passed = new RecordType("ert-test-passed", COMMON);
export const Aborted = new RecordType("ert-test-aborted-with-non-local-exit", COMMON);
export const Failed = new RecordType("ert-test-failed", WITH_CONDITION);
export const Skipped = new RecordType("ert-test-skipped", WITH_CONDITION);
export const Quit = new RecordType("ert-test-quit", WITH_CONDITION);

export const Stats = new RecordType(
  "ert--stats",
  [
    "selector",
    "tests",
    "test-results",
    "passed-expected",
    "passed-unexpected",
    "failed-expected",
    "failed-unexpected",
    "skipped",
    "start-time",
    "end-time",
    "aborted-p",
    "current-test",
  ],
  undefined,
  { "passed-expected": 0, "passed-unexpected": 0, "failed-expected": 0, "failed-unexpected": 0, skipped: 0 },
);

export const records: readonly Definition[] = [
  Test,
  Result,
  WithCondition,
  Passed,
  Aborted,
  Failed,
  Skipped,
  Quit,
  Stats,
].flatMap((type) => type.definitions());
