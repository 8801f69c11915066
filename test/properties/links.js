import assert from "node:assert/strict";
import fc from "fast-check";
import { findURLs, withDefaultScheme } from "urikit/web";
import { joined, oneOf, sequence } from "../support/arbitraries.js";

const start = oneOf("https:// http://u:p@ postgres:// git+ssh:// www.");
const tail = oneOf("_ /x /a/b.c /a_(b) /x?y=1&z=2 /#f :8080/x /a,b /a*b");
const link = sequence(start, oneOf("a.test bank.example.com"), tail);

const MARKS = "\u061c \u200b \u200e \u200f \u202a \u202e \u2060 \u2066 \u2069 \ufeff";
const marks = joined(oneOf(MARKS), 2);
const colours = joined(oneOf("\x1b[0m \x1b[1;32m \x1b[38;5;9m \x1b[K \x1b(B \x9b4m"), 2);

/** Pairs of text that people write before and after a link. */
const wrapper = fc.constantFrom(
  [" ", " "],
  ["(", ")."],
  ['"', '"x'],
  ["**", "**bold"],
  ["***", "***x"],
  ["<", "|the page>"],
  ["见", "，然后"],
  ["见", "！好"],
);

const textsOf = (text) => findURLs(text).map((found) => found.text);

export const links = () => ({
  "findURLs finds exactly the link, despite surrounding punctuation, invisible marks and colour codes":
    fc.property(
      link,
      wrapper,
      fc.oneof(marks, colours),
      fc.oneof(marks, colours),
      (url, [before, after], lead, trail) => {
        assert.deepEqual(textsOf(before + lead + url + trail + after), [url]);
      },
    ),

  "findURLs finds each link in a delimited list separately": fc.property(
    fc.array(
      link.filter((url) => !url.startsWith("www.")),
      { minLength: 2, maxLength: 4 },
    ),
    oneOf(", ; |"),
    oneOf('_ ** * "'),
    marks,
    (urls, separator, wrap, mark) => {
      const list = urls.join(mark + separator + mark);
      assert.deepEqual(textsOf(wrap + list + wrap), urls);
    },
  ),

  "findURLs finds no link if the host has a defanged dot, such as [.]": fc.property(
    start,
    fc.array(fc.tuple(oneOf("a www bank 1 é a-b %65"), oneOf(". . [.] (.)")), {
      minLength: 1,
      maxLength: 4,
    }),
    tail,
    (lead, labels, rest) => {
      fc.pre(labels.some(([, dot]) => dot !== "."));
      assert.deepEqual(textsOf(`see ${lead}${labels.flat().join("")}test${rest} now`), []);
    },
  ),

  "withDefaultScheme trims invisible marks and colour codes as it trims white space": fc.property(
    link,
    fc.oneof(marks, colours),
    fc.oneof(marks, colours),
    (url, lead, trail) =>
      assert.equal(withDefaultScheme(`${lead} ${url}${trail} `), withDefaultScheme(url)),
  ),
});
