/** Reads lines of `TEXT NAME...` into a table of each name's text. `·` stands for a space. */
function table(lines: string): ReadonlyMap<string, string> {
  return new Map(
    lines.split(/\s*[,\n]\s+/).flatMap((line) => {
      const [text, ...names] = line.split(" ");
      return names.map((name): [string, string] => [name, text.replace("·", " ")]);
    }),
  );
}

const TABLES = {
  classes: `alpha alpha alphabetic letter, alnum alnum alphanumeric, digit digit numeric num,
    xdigit xdigit hex-digit hex, cntrl cntrl control, blank blank, space space whitespace white,
    lower lower lower-case, upper upper upper-case, graph graph graphic, print print printing,
    punct punct punctuation, word word wordchar, ascii ascii, nonascii nonascii, unibyte unibyte,
    multibyte multibyte`,
  syntaxes: `- whitespace, . punctuation, w word, _ symbol, ( open-parenthesis, ) close-parenthesis,
    ' expression-prefix, " string-quote, $ paired-delimiter, \\ escape, / character-quote, < comment-start,
    > comment-end, | string-delimiter, ! comment-delimiter`,
  categories: `· space-for-indent, . base, 0 consonant, 1 base-vowel, 2 upper-diacritical-mark,
    3 lower-diacritical-mark, 4 tone-mark, 5 symbol, 6 digit, 7 vowel-modifying-diacritical-mark, 8 vowel-sign,
    9 semivowel-lower, < not-at-end-of-line, > not-at-beginning-of-line, A alpha-numeric-two-byte,
    C chinese-two-byte, G greek-two-byte, H japanese-hiragana-two-byte, I indian-two-byte,
    K japanese-katakana-two-byte, L strong-left-to-right, N korean-hangul-two-byte, R strong-right-to-left,
    Y cyrillic-two-byte, ^ combining-diacritic, a ascii, b arabic, c chinese, e ethiopic, g greek, h korean,
    i indian, j japanese, k japanese-katakana, l latin, o lao, q tibetan, r japanese-roman, t thai, v vietnamese,
    w hebrew, y cyrillic, | can-break`,
  symbols: `. nonl not-newline any, [^z-a] anychar anything, \\\`a\\\` unmatchable, ^ bol line-start,
    $ eol line-end, \\\` bos string-start bot buffer-start, \\' eos string-end eot buffer-end, \\= point,
    \\< bow word-start, \\> eow word-end, \\b word-boundary, \\B not-word-boundary, \\_< symbol-start,
    \\_> symbol-end, \\W not-wordchar`,
  /** Each operator's main name. */
  operators: `seq seq : and sequence, or or |, any any in char, not-char not-char, not not,
    intersection intersection, repeat repeat, = =, >= >=, ** **, 0+ 0+ zero-or-more, 1+ 1+ one-or-more,
    opt opt optional zero-or-one, * *, + +, ? ?, *? *?, +? +?, ?? ??, minimal-match minimal-match,
    maximal-match maximal-match, group group submatch, group-n group-n submatch-n, backref backref,
    syntax syntax, not-syntax not-syntax, category category, literal literal, eval eval, regexp regexp regex`,
};

type Kind = keyof typeof TABLES;

const tables: Partial<Record<Kind, ReadonlyMap<string, string>>> = {};

export function namesOf(kind: Kind): ReadonlyMap<string, string> {
  tables[kind] ??= table(TABLES[kind]);
  return tables[kind];
}

export function lookUp(kind: Kind, name: string): string | undefined {
  return namesOf(kind).get(name);
}

export function isBuiltIn(name: string): boolean {
  return (lookUp("operators", name) ?? lookUp("symbols", name) ?? lookUp("classes", name)) !== undefined;
}
