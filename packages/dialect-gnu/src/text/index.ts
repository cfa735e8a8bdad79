import { definePlugin } from "@xelisp/interpreter";
import { conventions } from "@xelisp/plugin-buffers/model";
import { builtInLibraries, type Part, shared } from "../part.js";
import { bufferSyntax, buffers } from "./buffers.js";
import { bytes } from "./bytes.js";
import { regionCases } from "./case.js";
import { columnFunctions } from "./columns.js";
import { commands, commandVariables } from "./commands/index.js";
import { changeHooks, gnuConventions } from "./conventions.js";
import { editing } from "./editing.js";
import { markerSyntax, markers } from "./markers.js";
import { motion } from "./motion.js";
import { overlaySyntax, overlays } from "./overlays.js";
import { reading } from "./properties/reading.js";
import { writing } from "./properties/writing.js";
import { rearranging } from "./rearranging.js";
import { scopes } from "./scopes.js";
import { searching } from "./searching.js";
import { entries } from "./syntax/entries.js";
import { scanningFunctions } from "./syntax/scanning.js";
import { variables } from "./variables.js";

export const text: Part = {
  plugin: definePlugin({
    name: "gnu-text",
    // For the library's `with-current-buffer` too.
    overrides: ["set-buffer"],
    definitions: [
      ...buffers,
      ...bytes,
      ...changeHooks,
      ...columnFunctions,
      ...commandVariables,
      ...editing,
      ...entries,
      ...markers,
      ...motion,
      ...overlays,
      ...reading,
      ...rearranging,
      ...regionCases,
      ...scanningFunctions,
      ...scopes,
      ...searching,
      ...variables,
      ...writing,
    ],
    objects: [bufferSyntax, markerSyntax, overlaySyntax],
    contributions: [
      conventions.of(gnuConventions),
      ...commands.map((library) => builtInLibraries.of(library)),
    ],
  }),
  names: shared(`
    bufferp buffer-live-p current-buffer rename-buffer save-current-buffer save-restriction with-current-buffer
    inhibit-read-only tab-width
    markerp make-marker marker-position marker-buffer marker-insertion-type set-marker-insertion-type
  `),
};
