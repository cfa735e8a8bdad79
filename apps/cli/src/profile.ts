import type { Profiler } from "node:inspector";

const SAMPLE_MICROSECONDS = 250;
const MAX_ROWS = 25;
/** Time that no Lisp function was running for. */
const OUTSIDE = "(outside Lisp)";
const COLLECTOR = "(garbage collector)";

interface Times {
  self: number;
  total: number;
}

/** Starts the engine's sampling profiler. The function that it returns stops that, and gives the report. */
export async function startProfile(): Promise<() => Promise<string>> {
  const session = new (await import("node:inspector/promises")).Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.setSamplingInterval", { interval: SAMPLE_MICROSECONDS });
  await session.post("Profiler.start");
  return async () => {
    const { profile } = await session.post("Profiler.stop");
    session.disconnect();
    return report(timesOf(profile));
  };
}

/** The Lisp name in that of a generated function. */
function lispName(generated: string): string | undefined {
  if (!generated.startsWith("lisp$")) return generated === COLLECTOR ? COLLECTOR : undefined;
  return generated.slice("lisp$".length).replace(/_|\$([0-9a-f]*)\$/g, (_, code?: string) => {
    if (code === undefined) return "-";
    // A control character in a name must not reach the terminal.
    return code === "" ? "/" : String.fromCharCode(Number.parseInt(code, 16)).replace(/\p{Cc}/u, "\ufffd");
  });
}

/** A builtin's time counts as its caller's own. */
export function timesOf({ nodes, samples = [], timeDeltas = [] }: Profiler.Profile): Map<string, Times> {
  const spent = new Map<number, number>();
  for (const [index, id] of samples.entries()) spent.set(id, (spent.get(id) ?? 0) + timeDeltas[index] / 1000);
  const parents = new Map(
    nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node] as const)),
  );
  const times = new Map<string, Times>();
  for (const node of nodes) {
    const milliseconds = spent.get(node.id);
    if (milliseconds === undefined) continue;
    const names = new Set<string>();
    for (let frame: typeof node | undefined = node; frame !== undefined; frame = parents.get(frame.id)) {
      const name = lispName(frame.callFrame.functionName);
      if (name !== undefined) names.add(name);
    }
    for (const [index, name] of (names.size === 0 ? [OUTSIDE] : [...names]).entries()) {
      const { self = 0, total = 0 } = times.get(name) ?? {};
      times.set(name, { self: self + (index === 0 ? milliseconds : 0), total: total + milliseconds });
    }
  }
  return times;
}

function report(times: ReadonlyMap<string, Times>): string {
  const rows = [...times].sort(([, a], [, b]) => b.self - a.self);
  const whole = rows.reduce((sum, [, { self }]) => sum + self, 0);
  const line = (...cells: string[]): string =>
    cells.map((cell, index) => (index < 3 ? cell.padStart(9) : ` ${cell}`)).join(" ");
  return [
    line("self ms", "self %", "total ms", "function"),
    ...rows
      .slice(0, MAX_ROWS)
      .map(([name, { self, total }]) =>
        line(self.toFixed(1), ((100 * self) / whole).toFixed(1), total.toFixed(1), name),
      ),
    ...(rows.length > MAX_ROWS ? [`and ${rows.length - MAX_ROWS} more`] : []),
  ].join("\n");
}
