import type { Program } from "../program.js";
import { runProgram } from "./run.js";

// The page hears of an error that is reported, but not of a rejected promise.
addEventListener("message", ({ data }: MessageEvent<Program>) =>
  runProgram(data, (report) => postMessage(report)).catch(reportError),
);
