// The shapes of input, which can be generated at any length. Each has a prefix, a unit that is
// repeated, and a suffix.

/** A placeholder in a unit, which is replaced with a different name in each repetition. */
const UNIQUE = "§";
const UNITS_IN_A_BLOCK = 1000;

/** Shapes for the jobs whose input is a URL, a component, or text that contains URLs. */
export const TEXTS = {
  "dot segments": ["http://h/", "ab/./../../", "c"],
  "relative dot segments": ["", "../a/", "c"],
  segments: ["http://h", "/a", ""],
  slashes: ["http://h", "/", "a"],
  escapes: ["http://h/", "%41%c3%a4%FF", ""],
  pairs: ["http://h/?", "b=1&a=%41+&", "z"],
  "pairs to sort": ["http://h/?", "b&a&", "z"],
  "distinct keys": ["http://h/?", `${UNIQUE}=&`, "z"],
  "empty pairs": ["http://h/?", "&", "z"],
  "nested keys": ["http://h/?", "a[b][]=1&", "c[999999999]=x"],
  "distinct nested keys": ["http://h/?", `${UNIQUE}[a][b]=&`, "z"],
  "secret parameters": ["http://h/?", "token=a&b;token=c&", "z"],
  "colons in the authority": ["http://", ":", "/"],
  "colons in brackets": ["http://[", ":", "]"],
  "at signs": ["http://", "a@", "/"],
  labels: ["http://", "Ab.", "com/"],
  "non-ASCII": ["http://h/", "abcdefgh日", ""],
  spaces: [" ", " ", "a b "],
  "an error at the end": ["http://h/", "a/%41", "^"],
  letters: ["", "a", "://h"],
  "www.": ["", "www.", "com/index.html"],
  "www. after a scheme": ["http://", "www.", "com/"],
  "_www. before an at sign": ["", "_www.", "a@"],
  "open brackets": ["http://h/", "(", ""],
  "inner URLs": ["", "x://a:", ""],
  "inner passwords": ["http://h/?", "a=x://u:p@h&", "z"],
  "escaped inner URLs": ["http://h/?", "a=x%3A%2F%2Fu%3Ap%40h%2F%3Ftoken%3Db&", "z"],
  "links in text": ["", "x://a.b ", ""],
  "links between commas": ["", "http://a.bc,", ""],
  "secrets in a log": ["", "x://u:p@h?token=a ", ""],
  "colour codes in a secret": ["token=", "a\x1b[0m", ""],
  "JSON escapes": ['"', "x:\\/\\/u:p@h\\u0026sig=a\\n", '"'],
  backslashes: ["token=", "\\", '"'],
  "a data: URI": ["data:,", "QUJD/+", ""],
  "a data: URI full of escapes": ["data:,", "%c3%41", ""],
};

/** Shapes for `parseMailto`, which would reject most of the shapes above at the first address. */
export const MAIL = {
  addresses: ["mailto:", "a@b,", "c@d"],
  "addresses between semicolons": ["mailto:", "a@b;", "c@d"],
  "quoted addresses": ["mailto:", "%22a,%22@b,", "c@d"],
  "address fields": ["mailto:?", "cc=a@b&", "z=1"],
  "distinct headers": ["mailto:?", `${UNIQUE}=&`, "z=1"],
  "line breaks": ["mailto:?body=", "%0A", ""],
};

/** Shapes for the jobs whose input is a template. */
export const TEMPLATES = {
  expressions: ["", "{a}", ""],
  "expressions between literals": ["http://h", "/{a}", ""],
  "reserved expressions": ["http://h/", "{+a}/", ""],
  "query expressions": ["/{?a}", "{&a}", ""],
  "distinct expressions": ["/{a}", `{&${UNIQUE}}`, ""],
  variables: ["{", "a,", "a}"],
  "distinct variables": ["/{?", `${UNIQUE},`, "a}"],
  "a long name": ["{?", "a", "}"],
  "a long literal": ["http://h/", "é/b", "{a}"],
  "open braces": ["", "{", ""],
};

export const SHAPES = { ...TEXTS, ...MAIL, ...TEMPLATES };

/**
 * Repeats a unit with distinct names. It builds blocks of units, because a separate string for each
 * unit would fill the heap before the job started.
 */
function distinctUnits(unit, length) {
  const units = Array.from({ length: UNITS_IN_A_BLOCK }, (_, n) =>
    unit.replace(UNIQUE, `${n.toString(36)}_${UNIQUE}`),
  );
  const pieces = units.join("").split(UNIQUE);
  const blocks = [];
  for (let left = length; ; ) {
    const block = pieces.join(blocks.length.toString(36));
    left -= block.length;
    if (left < 0) return blocks.join("");
    blocks.push(block);
  }
}

/** Returns the longest text of a shape that is no longer than `length`. */
export function textOf([start, unit, end], length) {
  const room = length - start.length - end.length;
  const middle = unit.includes(UNIQUE)
    ? distinctUnits(unit, room)
    : unit.repeat(room / unit.length);
  // `join` makes the engine store one flat string, like text that was read from a file.
  return [start, middle, end].join("");
}
