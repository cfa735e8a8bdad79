import Slugger from "github-slugger";
import { marked, type Token } from "marked";

export interface CodeBlock {
  readonly language: string;
  /** The words after the language on the opening fence, such as `no-run`. */
  readonly flags: readonly string[];
  readonly code: string;
  /** Of the first line of code, from 1. */
  readonly line: number;
}

export interface Page {
  readonly blocks: CodeBlock[];
  /** The targets of links and images. */
  readonly links: string[];
  /** The fragments that GitHub gives the headings. */
  readonly anchors: string[];
}

export function parsePage(markdown: string): Page {
  const page: Page = { blocks: [], links: [], anchors: [] };
  const slugger = new Slugger();
  const fences = fenceLines(markdown);
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "link" || token.type === "image") page.links.push(token.href);
    if (token.type === "heading") page.anchors.push(slugger.slug(plainText(token)));
    if (token.type === "code" && token.lang) {
      const [language, ...flags] = token.lang.split(/\s+/);
      page.blocks.push({ language, flags, code: token.text, line: (fences[page.blocks.length] ?? 0) + 1 });
    }
  });
  return page;
}

/** The lexer keeps no positions. */
function fenceLines(markdown: string): number[] {
  return markdown
    .split("\n")
    .flatMap((line, index) => (/^[\s>]*(```|~~~)+ ?\w/.test(line) ? [index + 1] : []));
}

function plainText(token: Token): string {
  if ("tokens" in token && token.tokens) return token.tokens.map(plainText).join("");
  return "text" in token ? token.text : "";
}
