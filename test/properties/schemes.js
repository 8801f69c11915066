import assert from "node:assert/strict";
import { fileURLToPath, pathToFileURL } from "node:url";
import fc from "fast-check";
import qs from "qs";
import { equals, isValidURI, pctDecode, Query } from "urikit";
import { flattenPairs, nestPairs } from "urikit/query";
import * as schemes from "urikit/schemes";
import { hostile, joined, mutated, oneOf, sequence } from "../support/arbitraries.js";
import { unlessRefused } from "../support/outcomes.js";

const {
  composeDataURI,
  composeMailto,
  fileURIToPath,
  normalizeFileURI,
  parseDataURI,
  parseMailto,
  pathToFileURI,
} = schemes;

const names = (separators) =>
  fc
    .oneof(oneOf("a B c: c| %41 ~ a.b"), hostile)
    .filter(
      (name) =>
        !/^\.{0,2}$/.test(name) && ![..."\0", ...separators].some((mark) => name.includes(mark)),
    );
const paths = fc.oneof(
  fc.tuple(sequence(oneOf("/"), joined(names("/"), 3, "/")), fc.constant({ windows: false })),
  fc.tuple(
    sequence(
      oneOf("C:\\ d:\\ \\\\server\\share\\ \\\\localhost\\s\\"),
      joined(names("/\\"), 3, "\\"),
    ),
    fc.constant({ windows: true }),
  ),
);

const fileURIs = sequence(
  oneOf(
    "file:/// file:/ file://localhost/ file:///c:/ file:///C|/ file:///c%3A/ file://server/share/",
  ),
  joined(oneOf("a b / / . .. %2e %2F %5C %20 %25 %C3%A9 %FF é \\ ? # +"), 6),
);

/** Where Node reads a file: URI in another way, on purpose. docs/schemes.md lists these. */
const DIFFERS_FROM_NODE = [
  /(?:%3A|share)[/\\].*(?:\.|%2e)(?:\.|%2e)/, // Its ".." can remove a share, or a drive that is escaped.
  /^file:(?:\/|\/\/\/|\/\/localhost\/)(?:[^?#]*(?:\.|%2e)[/\\])?[/\\]/, // It reads no server in the path, and keeps "//" first.
];

const line = hostile.filter((text) => !/[\r\n]/.test(text));
const address = sequence(
  fc.oneof(
    oneOf("a a+b é a&b=c% ?"),
    line.map((text) => `"${text.replace(/["\\]/g, "\\$&")},"`),
  ),
  oneOf("@h @é.example @[::1]"),
);
const plainFileURIs = sequence(
  oneOf("file:// file://localhost file://server file://[::1] file:////localhost file:////server"),
  oneOf("/c: /C: /share /a"),
  joined(oneOf("/a /B /.. / /%20 /%C3%A9"), 3),
  oneOf("_ _ ?q #f"),
);

/** The same URI by RFC 3986 §6.2, spelt as `choose`, which gives 0 to 5, has it. */
function respelt(uri, choose) {
  const [, host, tail] = /^file:\/\/([^/]*)(.*)/.exec(uri);
  const escapeSome = (text) =>
    text.replace(/%..|[\w.]/g, (one) => {
      if (choose() > 1) return one;
      return one[0] === "%" ? one.toLowerCase() : `%${one.charCodeAt(0).toString(16)}`;
    });
  const name = escapeSome(choose() > 2 ? host.toUpperCase() : host);
  const authority = host === "[::1]" ? "[0:0::01]" : name;
  return `FILE://${authority}${host && choose() === 0 ? ":" : ""}${escapeSome(tail)}`;
}

const headerName = line.filter((name) => !/[:\s\p{Cc}]/u.test(name));
const mailtos = fc.record({
  to: fc.array(address, { maxLength: 2 }),
  cc: fc.array(address, { maxLength: 2 }),
  bcc: fc.array(address, { maxLength: 1 }),
  subject: fc.option(line),
  body: fc.option(joined(line, 2, "\r\n")),
  headers: fc.array(fc.tuple(headerName, line), { maxLength: 2 }),
});

const key = fc.oneof(
  oneOf("a b é a.b"),
  hostile.filter((text) => /^[^[\]]+$/.test(text) && !/^\d+$/.test(text)),
);
const { object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    hostile,
    tie("object"),
    fc.array(tie("value"), { minLength: 2, maxLength: 3 }),
  ),
  object: fc.dictionary(key, tie("value"), { minKeys: 1, maxKeys: 3 }),
}));
const asJSON = (value) => JSON.parse(JSON.stringify(value));
const hasNestedList = (value) =>
  typeof value === "object" &&
  Object.values(value).some(
    (inner) => (Array.isArray(value) && typeof inner === "object") || hasNestedList(inner),
  );

export const insides = (texts) => ({
  "a path's URI is valid, reads back, and names the file that Node's does": fc.property(
    paths,
    ([path, options]) => {
      const uri = pathToFileURI(path, options);
      assert.ok(isValidURI(uri));
      assert.equal(fileURIToPath(uri, options), path);
      // Node drops the server localhost, reads a first "c|" as a drive, trims controls at the end,
      // and doubles the slash of a root.
      if (/^\\\\localhost|^\/c\||[\0- ]$|^(?:.:|\\\\server\\share)\\$/.test(path)) return;
      assert.equal(pctDecode(uri), pctDecode(pathToFileURL(path, options).href));
    },
  ),

  "a file: URI has the path that Node gives it": fc.property(
    fileURIs,
    fc.boolean(),
    (uri, windows) => {
      fc.pre(!DIFFERS_FROM_NODE.some((pattern) => pattern.test(uri)));
      // Node lets ".." hide a bad escape, which urikit refuses wherever it stands.
      fc.pre(!/%(?:2F|5C|FF).*(?:\.|%2e)(?:\.|%2e)/.test(uri));
      const ours = unlessRefused(() => fileURIToPath(uri, { windows }));
      if (ours === undefined) assert.throws(() => fileURLToPath(uri, { windows }));
      else assert.equal(ours, fileURLToPath(uri, { windows }));
    },
  ),

  "a normal file: URI is valid and stays so, and names the same file": fc.property(
    mutated(fileURIs),
    (uri) => {
      const normal = unlessRefused(() => normalizeFileURI(uri));
      fc.pre(normal !== undefined);
      assert.ok(isValidURI(normal, { zoneId: true }));
      assert.equal(normalizeFileURI(normal), normal);
      const path = unlessRefused(() => fileURIToPath(uri, { windows: true }));
      if (path !== undefined)
        assert.equal(fileURIToPath(normal, { windows: true }).toLowerCase(), path.toLowerCase());
    },
  ),

  "text and bytes come back from a valid data: URI": fc.property(
    fc.oneof(hostile, fc.uint8Array()),
    fc.boolean(),
    (data, base64) => {
      const uri = composeDataURI(data, undefined, { base64 });
      const read = parseDataURI(uri);
      assert.ok(isValidURI(uri) && read.isBase64 === base64);
      assert.deepEqual(typeof data === "string" ? read.text() : read.bytes, data);
    },
  ),

  "base64 may have white space and lack its padding, and nothing else": fc.property(
    joined(oneOf("A Q / + = = %20 %0A - . é"), 7),
    (body) => {
      const bare = body.replace(/%../g, "");
      const isGood = /^(?:[\w/+]{4})*(?:[\w/+]{2}(?:==)?|[\w/+]{3}=?)?$/.test(bare);
      const bytes = unlessRefused(() => parseDataURI(`data:;base64,${body}`).bytes);
      assert.deepEqual(bytes && [...bytes], isGood ? [...Buffer.from(bare, "base64")] : undefined);
    },
  ),

  "URIs that equals takes for the same have one file form": fc.property(
    plainFileURIs,
    fc.infiniteStream(fc.nat(5)),
    (uri, choices) => {
      const other = respelt(uri, () => choices.next().value);
      assert.ok(equals(uri, other));
      assert.equal(normalizeFileURI(other), normalizeFileURI(uri));
    },
  ),

  "the fields of a mailto: come back from a valid URI": fc.property(mailtos, (fields) => {
    const uri = composeMailto(fields);
    assert.ok(isValidURI(uri));
    assert.deepEqual(parseMailto(uri), { ...fields });
  }),

  "the readers of schemes throw only the library's errors": fc.property(texts, (text) => {
    const readers = {
      file: fileURIToPath,
      data: (uri) => parseDataURI(uri).text(),
      mailto: parseMailto,
      "urn:ab": schemes.normalizeURN,
    };
    for (const [scheme, read] of Object.entries(readers))
      unlessRefused(() => read(`${scheme}:${text}`));
    unlessRefused(() => nestPairs(new Query(text)));
  }),

  "qs reads what flattenPairs writes, and nestPairs what qs writes": fc.property(
    object,
    oneOf("brackets indices repeat"),
    (value, arrays) => {
      const pairs = flattenPairs(value, { arrays });
      assert.deepEqual(asJSON(nestPairs(pairs)), asJSON(value));
      const text = String(new Query(pairs));
      assert.deepEqual(qs.parse(text, { depth: 32 }), asJSON(value));
      const written = qs.stringify(value, {
        arrayFormat: hasNestedList(value) ? "indices" : arrays,
      });
      assert.deepEqual(asJSON(nestPairs(new Query(written))), asJSON(value));
    },
  ),
});
