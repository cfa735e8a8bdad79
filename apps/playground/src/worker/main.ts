import type { Program } from "../program.js";
import { runProgram } from "./run.js";

addEventListener("message", ({ data }: MessageEvent<Program>) =>
  runProgram(data, (report) => postMessage(report)),
);
