/** Of the diagrams' 13-pixel monospaced font. */
const CHARACTER_WIDTH = 7.9;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

export function textWidth(text: string): number {
  return Math.ceil([...text.replace(WIDE, "ww")].length * CHARACTER_WIDTH);
}

/** At most `length` characters, of which the last is an ellipsis if any were left out. */
export function clip(text: string, length: number): string {
  // Twice as many UTF-16 units hold at least that many characters.
  const characters = [...text.slice(0, 2 * length + 1)];
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join("")}…`;
}
