// The process that `run.ts` starts. The first import must stay first.
import "./work.js";
import { writeFileSync } from "node:fs";
import { xemacs } from "@xelisp/interpreter";
import { audit } from "./audit.js";
import { faulty } from "./faulty.js";
import { growthOfLoops } from "./growth.js";
import { subjects } from "./subjects.js";

Error.stackTraceLimit = 0;
// Builtins that wait or exit are run like any other.
Atomics.wait = process.exit = () => {
  throw new Error("Not during the audit");
};

const jobs = {
  builtins: (names: string, share: number, shares: number) =>
    audit(subjects, new RegExp(names), share, shares),
  faulty: (names: string) => audit([{ dialect: xemacs, plugins: [faulty] }], new RegExp(names)),
  growth: growthOfLoops,
};
export type Jobs = typeof jobs;

const [job, args, reportFile] = process.argv.slice(2);
writeFileSync(reportFile, JSON.stringify(Reflect.get(jobs, job)(...JSON.parse(args))));
