import assert from "node:assert/strict";
import fc from "fast-check";
import { uriReference } from "urikit";
import { redactText, SECRET_PARAMS } from "urikit/web";
import { joined, oneOf, sequence } from "../support/arbitraries.js";

const secret = fc.constant("S3CRET");
const colour = fc.constantFrom("", "", "", "\x1b[0m", "\x1b[1;31m\x1b[K");

// These passwords never start with digits. As the manual says, `app:12/34@db` is not masked,
// because `12` is treated as a port.
const passwordNoise = joined(oneOf("a : @ / ? # & % é ! ; + ' ( ) ,"), 2);
const withUserinfo = sequence(
  oneOf("https:// postgres:// git+ssh:// jdbc:mysql://"),
  colour,
  fc.oneof(secret, sequence(oneOf("app: : a%40b:"), oneOf("_ p # / ?"), secret, passwordNoise)),
  oneOf("@db @db.test:5432/s @[::1]/a?b=1"),
);

const withParameter = sequence(
  oneOf("https://h/a? /cb?a=1& /a; x://h/# ?a=1&amp; _"),
  colour,
  oneOf("token access_TOKEN %74oken pwd sig X-Amz-Signature apiKey db_password"),
  colour,
  oneOf("="),
  colour,
  joined(oneOf("a = / ? @ : + %26 ' ) ,"), 2),
  secret,
  oneOf("_ = &b=2 #f"),
);

const json = (text) => JSON.stringify({ message: text, to: "ada@a.test" });
const unicodeEscape = (character) => `\\u00${character.charCodeAt(0).toString(16)}`;

/** Functions that write JSON with the escapes that JavaScript, PHP, Go and .NET use. */
const JSON_WRITERS = [
  json,
  (text) => json(text).replaceAll("/", "\\/"),
  (text) => json(text).replace(/[&<>]/g, unicodeEscape),
  (text) => json(text).replace(/[&<>'+=]/g, unicodeEscape),
];

const surround = fc.constantFrom(
  ...JSON_WRITERS,
  (text) => `cannot reach ${text}, giving up.`,
  (text) => `Error: failed\n${text}\r\n\tat main`,
  (text) => `'${text}'`,
  (text) => `"${text}"`,
  (text) => `(${text}).`,
  (text) => `[${text}]`,
  (text) => `<${text}>`,
);

const nest = fc.constantFrom(
  (url) => `https://h.test/?${new URLSearchParams({ a: 1, next: url, b: 2 })}`,
  (url) => `/go?to=${encodeURIComponent(url)}`,
);

/** Text that consists mostly of the characters and words that are special to `redactText`. */
const denseText = joined(
  fc.oneof(
    oneOf(
      "x:// https:// :/ / : @ @ ? # & = ; , ' ) . * a 1 h.test token= pwd= % %40 %3D %26 %25 %2F",
    ),
    fc.constantFrom(
      " ",
      '"',
      "\\",
      "\\n",
      "\\u0026",
      "n",
      "b",
      "\n",
      "\b",
      "\x1b[0m",
      "\x1b[",
      "é",
    ),
  ),
  14,
);

/** Replaces each string with "", so that only the structure is compared. */
const structureOf = (text) =>
  JSON.parse(text, (_, value) => (typeof value === "string" ? "" : value));

export const redactTextProperties = () => ({
  "redactText masks a secret in any surrounding text": fc.property(
    fc.oneof(withUserinfo, withParameter),
    fc.array(surround, { maxLength: 3 }),
    (url, steps) =>
      assert.doesNotMatch(redactText(steps.reduce((text, step) => step(text), url)), /S3CRET/),
  ),

  "redactText masks the secret of a percent-encoded URL inside another URL": fc.property(
    fc
      .oneof(withUserinfo, withParameter)
      .filter((url) => !url.includes("\x1b") && /[/?]/.test(url.split("=")[0])),
    fc.array(nest, { minLength: 1, maxLength: 3 }),
    surround,
    (url, steps, last) =>
      assert.doesNotMatch(
        redactText(last(steps.reduce((text, step) => step(text), url))),
        /S3CRET/,
      ),
  ),

  "redactText keeps text that has no URL and no secret key": fc.property(
    joined(
      fc.oneof(
        oneOf(": / @ ? # & = ; a 1 key= %40 %41 \\ \\n"),
        fc.constantFrom(" ", '"', "\x1b[0m"),
      ),
      14,
    ).filter((text) => !/:\\*\/\\*\//.test(text.replaceAll("\x1b[0m", ""))),
    (text) => assert.equal(redactText(text), text),
  ),

  "redactText is idempotent, and keeps colour codes": fc.property(
    denseText,
    fc.boolean(),
    (text, username) => {
      const masked = redactText(text, { username });
      assert.equal(redactText(masked, { username }), masked);
      assert.equal(masked.split("\x1b[0m").length, text.split("\x1b[0m").length);
    },
  ),

  "redactText keeps the structure of JSON": fc.property(
    denseText,
    fc.constantFrom(...JSON_WRITERS),
    (text, write) => {
      assert.deepEqual(structureOf(redactText(write(text))), structureOf(write(text)));
    },
  ),

  "the shortcuts of redactText and redacted skip no secret": fc.property(
    joined(
      oneOf("x:// / : @ ? & = a tok en sig pwd %74 %6F %6e %73ig %70wd %3D %3d %40 %25 %2F 3D"),
      10,
    ),
    (text) => {
      // This call bypasses the shortcuts. With a key pattern that ends in "*", every "=" starts a
      // full search, and so does any word that contains "%41".
      const searched = redactText(`${text}#%41`, { params: [...SECRET_PARAMS, "unused*"] });
      assert.equal(`${redactText(`${text}#`)}%41`, searched);
      assert.equal(uriReference(text).redacted(), uriReference(text).redacted({ params: [] }));
    },
  ),
});
