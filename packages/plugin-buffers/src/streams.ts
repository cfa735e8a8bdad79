import { LispError, LispString, type Value } from "@xelisp/data";
import type { Stream } from "@xelisp/interpreter";
import { TextBuffer } from "./buffer.js";
import { Marker } from "./marker.js";
import { lowBytes } from "./text/low-bytes.js";

const CHUNK = 256;

/** A buffer is printed to and read from at point, and a marker where it points. Either moves on. */
export function streamOf(designator: Value): Stream | undefined {
  if (!(designator instanceof TextBuffer || designator instanceof Marker)) return undefined;
  const buffer = designator instanceof Marker ? designator.buffer : designator;
  if (!buffer?.isLive)
    throw new LispError("invalid-operation", ["The stream's buffer has been killed", designator]);
  const where = (): number =>
    buffer.clamp(designator instanceof Marker ? designator.toInteger() : buffer.point);
  const moveTo = (position: number): void => {
    if (designator instanceof Marker) designator.moveTo(buffer, position);
    else buffer.point = position;
  };
  return {
    write: (text) => moveTo(buffer.insert(buffer.isMultibyte ? text : lowBytes(text), where())),
    giveBack: (text) => moveTo(where() - new LispString(text).length),
    take() {
      const [start, end] = [where(), buffer.clamp(where() + CHUNK)];
      moveTo(end);
      return start === end ? undefined : buffer.substring(start, end);
    },
  };
}
