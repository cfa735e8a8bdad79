import { reserve } from "@xelisp/data";

export function repeat(text: string, times: number): string {
  reserve(Math.max(0, times));
  return text.repeat(Math.max(0, times));
}

/** What a text lacks of a width. */
export function padding(text: string, width = 0, char = " "): string {
  return repeat(char, width - [...text].length);
}
