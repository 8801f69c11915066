import assert from "node:assert/strict";
import { fileURLToPath, pathToFileURL } from "node:url";
import fc from "fast-check";
import qs from "qs";
import { equals, isValidURI, pctDecode, Query } from "urikit";
import { flattenPairs, nestPairs } from "urikit/query";
import * as schemes from "urikit/schemes";
import { joined, mutated, oneOf, sequence, trickyText } from "../support/arbitraries.js";
import { undefinedIfRejected } from "../support/outcomes.js";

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
    .oneof(oneOf("a B c: c| %41 ~ a.b"), trickyText)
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

/** The file: URIs that urikit deliberately converts differently from Node. See docs/schemes.md. */
const DIFFERS_FROM_NODE = [
  /(?:%3A|share)[/\\].*(?:\.|%2e)(?:\.|%2e)/, // In Node, ".." can remove a share or an escaped drive.
  /^file:(?:\/|\/\/\/|\/\/localhost\/)(?:[^?#]*(?:\.|%2e)[/\\])?[/\\]/, // Node finds no server in the path, and keeps a leading "//".
];

const line = trickyText.filter((text) => !/[\r\n]/.test(text));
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

/**
 * Returns an equivalent URI (RFC 3986 §6.2). `choose` returns a number from 0 to 5, which selects
 * the case and the escapes.
 */
function equivalentURI(uri, choose) {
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
  trickyText.filter((text) => /^[^[\]]+$/.test(text) && !/^\d+$/.test(text)),
);
const { object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    trickyText,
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

export const schemeProperties = (texts) => ({
  "pathToFileURI returns a valid URI that converts back and agrees with Node": fc.property(
    paths,
    ([path, options]) => {
      const uri = pathToFileURI(path, options);
      assert.ok(isValidURI(uri));
      assert.equal(fileURIToPath(uri, options), path);
      // Node drops the server localhost, treats a leading "c|" as a drive, trims control characters
      // at the end, and doubles the slash of a root.
      if (/^\\\\localhost|^\/c\||[\0- ]$|^(?:.:|\\\\server\\share)\\$/.test(path)) return;
      assert.equal(pctDecode(uri), pctDecode(pathToFileURL(path, options).href));
    },
  ),

  "fileURIToPath returns the same path as Node": fc.property(
    fileURIs,
    fc.boolean(),
    (uri, windows) => {
      fc.pre(!DIFFERS_FROM_NODE.some((pattern) => pattern.test(uri)));
      // Node ignores an invalid escape in a segment that ".." removes. urikit always rejects it.
      fc.pre(!/%(?:2F|5C|FF).*(?:\.|%2e)(?:\.|%2e)/.test(uri));
      const ours = undefinedIfRejected(() => fileURIToPath(uri, { windows }));
      if (ours === undefined) assert.throws(() => fileURLToPath(uri, { windows }));
      else assert.equal(ours, fileURLToPath(uri, { windows }));
    },
  ),

  "normalizeFileURI is idempotent, and returns a valid URI for the same file": fc.property(
    mutated(fileURIs),
    (uri) => {
      const normal = undefinedIfRejected(() => normalizeFileURI(uri));
      fc.pre(normal !== undefined);
      assert.ok(isValidURI(normal, { zoneId: true }));
      assert.equal(normalizeFileURI(normal), normal);
      const path = undefinedIfRejected(() => fileURIToPath(uri, { windows: true }));
      if (path !== undefined)
        assert.equal(fileURIToPath(normal, { windows: true }).toLowerCase(), path.toLowerCase());
    },
  ),

  "composeDataURI returns a valid URI that parses to the same text or bytes": fc.property(
    fc.oneof(trickyText, fc.uint8Array()),
    fc.boolean(),
    (data, base64) => {
      const uri = composeDataURI(data, undefined, { base64 });
      const read = parseDataURI(uri);
      assert.ok(isValidURI(uri) && read.isBase64 === base64);
      assert.deepEqual(typeof data === "string" ? read.text() : read.bytes, data);
    },
  ),

  "base64 may contain white space and omit its padding, but must otherwise be valid": fc.property(
    joined(oneOf("A Q / + = = %20 %0A - . é"), 7),
    (body) => {
      const bare = body.replace(/%../g, "");
      const isGood = /^(?:[\w/+]{4})*(?:[\w/+]{2}(?:==)?|[\w/+]{3}=?)?$/.test(bare);
      const bytes = undefinedIfRejected(() => parseDataURI(`data:;base64,${body}`).bytes);
      assert.deepEqual(bytes && [...bytes], isGood ? [...Buffer.from(bare, "base64")] : undefined);
    },
  ),

  "file: URIs that are equal have the same normal form": fc.property(
    plainFileURIs,
    fc.infiniteStream(fc.nat(5)),
    (uri, choices) => {
      const other = equivalentURI(uri, () => choices.next().value);
      assert.ok(equals(uri, other));
      assert.equal(normalizeFileURI(other), normalizeFileURI(uri));
    },
  ),

  "composeMailto returns a valid URI that parses to the same fields": fc.property(
    mailtos,
    (fields) => {
      const uri = composeMailto(fields);
      assert.ok(isValidURI(uri));
      assert.deepEqual(parseMailto(uri), { ...fields });
    },
  ),

  "the scheme parsers and nestPairs throw only URIKitError": fc.property(texts, (text) => {
    const parsers = {
      file: fileURIToPath,
      data: (uri) => parseDataURI(uri).text(),
      mailto: parseMailto,
      "urn:ab": schemes.normalizeURN,
    };
    for (const [scheme, parse] of Object.entries(parsers))
      undefinedIfRejected(() => parse(`${scheme}:${text}`));
    undefinedIfRejected(() => nestPairs(new Query(text)));
  }),

  "qs parses the output of flattenPairs, and nestPairs parses the output of qs": fc.property(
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
