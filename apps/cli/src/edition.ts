/**
 * The command is bundled twice, so that other dialects do not pay for reading `gnu`. This says, before any option is
 * parsed, whether a run may need it. It may err toward yes, since that bundle has all the rest too.
 */
export function mayNeedGnu(args: readonly string[]): boolean {
  const valuesOf = (option: string): string[] =>
    args.flatMap((each, index) => {
      const [name, attached] = each.replace(/^--/, "-").split("=", 2);
      return name === option ? [attached ?? args[index + 1]] : [];
    });
  return (
    [process.env.XELISP_DIALECT, ...valuesOf("-dialect")].includes("gnu") ||
    valuesOf("-plugin").some((name) => name !== "@xelisp/plugin-json")
  );
}
