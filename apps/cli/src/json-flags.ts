import type { ToJavaScriptOptions } from "@xelisp/data";
import { SHAPE_CHOICES } from "@xelisp/data/internal";
import { oneOf, UsageError } from "./options.js";

/**
 * The options of `toJavaScript` that a flag of `xelisp read --json` stands for, or undefined for any other flag.
 * Each flag has the name of its option: `--repeated-keys` sets `repeatedKeys`.
 */
export function jsonFlag(
  flag: string | undefined,
  attached: string | undefined,
  left: string[],
): ToJavaScriptOptions | undefined {
  if (flag === "exact") {
    if (attached !== undefined) throw new UsageError("--exact takes no value");
    return { exact: true };
  }
  for (const [name, choices] of Object.entries<readonly string[]>(SHAPE_CHOICES)) {
    if (flag !== name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)) continue;
    const inJson = choices.filter((choice) => choice !== "bigint");
    return { [name]: oneOf(flag, attached ?? left.shift() ?? "", inJson) };
  }
  return undefined;
}
