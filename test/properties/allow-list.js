// Properties of `allowHosts` and `allowOrigins`. This file also runs in a browser, so it must not
// import anything from Node.
import fc from "fast-check";
import { iriReference, uriReference, Validator } from "urikit";
import { joined, mutated, oneOf, sequence } from "../support/arbitraries.js";

const BASES = [undefined, "https://good.example/dir/page", "http://good.example/"];

const piece = fc.oneof(
  {
    arbitrary: oneOf("good.example good.example evil.example a.invalid b.invalid / / \\ @"),
    weight: 4,
  },
  oneOf(": :80 ? # . .. ; %2e %2F %5C %40 %00 [ ] [::1] 。 ／ ＠ ｇood.example \u00ad ß * |"),
  fc.constantFrom(" ", "\t", "\n", "\r", "\0", "\x01"),
);

const links = sequence(
  oneOf("_ _ _ https: https: http: HTTP: ws: ftp: file: x: blob: javascript: ht\ttp: \x01"),
  oneOf("// // // _ / /// \\\\ /\\ \\/ /\t/ /./ /.//"),
  joined(piece, 5),
);

/**
 * URLs on both sides of the limit of the validator's shortcut, which skips `URL` for a plain host.
 */
const nearlyPlain = sequence(
  oneOf("https:// https:// http:// ws:// ftp:// file:// HTTP://"),
  joined(oneOf("a. www. a-b. 1. 0x1. xn--a. xn--bcher-kva. %41. A. a_b. . u@"), 2),
  oneOf("good.example good.example good.example good.example. evil.example 1.2.3 0x7f.1"),
  oneOf("_ _ _ :80 :0 :080 :99999 :"),
  oneOf("_ / /a ?@evil.example #@evil.example /@evil.example \\@evil.example"),
);

const nearlyAddresses = sequence(
  oneOf("https:// HTTP://u:p@ ws:// file://"),
  oneOf("192.0.2.1 192.0.2.1. 192.0.2.01 192.0.513 [::1] [0:0::01] [::0.0.0.1] [::1%25e] [1::]"),
  oneOf("_ :80 /a"),
);

const ADDRESSES = ["192.0.2.1", "[::1]"];

const POLICIES = [
  new Validator().allowHosts("*.good.example"),
  new Validator().allowHosts("good.example"),
  new Validator().allowHosts("good.example").allowSchemes("http", "https", "file", "x"),
  new Validator().allowHosts("good.example").checkValidityOf("host"),
  new Validator().allowHosts("good.example", ...ADDRESSES),
];

const anyLink = fc.oneof(
  ...[links, nearlyPlain, nearlyAddresses].flatMap((each) => [each, mutated(each)]),
);

/**
 * Returns the property that text which passes `allowHosts` never leads a client to another host.
 * `hostOf(text, base)` returns the host that the client finds, or `""` if there is none or the
 * client rejects the text.
 */
export function allowListProperty(hostOf, onPass = () => {}) {
  return fc.property(anyLink, (text) => {
    for (const input of [text, uriReference(text), iriReference(text)]) {
      const passed = POLICIES.filter((policy) => policy.check(input).length === 0);
      if (passed.length === 0) continue;
      onPass();
      for (const link of [text, String(input)]) {
        for (const base of BASES) {
          const host = hostOf(link, base);
          // If a browser does not know the scheme, it keeps the case and the escapes of the host.
          const name = decodeURIComponent(host).toLowerCase();
          const isAllowed = (policy) =>
            name === "good.example" ||
            (policy === POLICIES[0] && name.endsWith(".good.example")) ||
            (policy === POLICIES.at(-1) && ADDRESSES.includes(name));
          if (host === "" || passed.every(isAllowed)) continue;
          throw new Error(`${JSON.stringify(link)} passed, but on ${base} it leads to ${host}`);
        }
      }
    }
  });
}

const ORIGINS = [
  "https://good.example",
  "ws://good.example:0",
  "https://192.0.2.1:80",
  "ws://[::1]",
];
const WILDCARD_ORIGIN = /^http:\/\/[^/:]+\.good\.example$/;
const ORIGIN_POLICIES = [new Validator(), new Validator().checkValidityOf("host")].map((policy) =>
  policy.allowOrigins(...ORIGINS, "http://*.good.example"),
);

/**
 * Returns the property that text which passes `allowOrigins` has an allowed origin. `originOf(text,
 * base)` returns the origin that a client computes.
 */
export function allowOriginsProperty(originOf, onPass = () => {}) {
  return fc.property(anyLink, (text) => {
    for (const input of [text, uriReference(text), iriReference(text)]) {
      if (ORIGIN_POLICIES.every((policy) => policy.check(input).length > 0)) continue;
      onPass();
      for (const link of [text, String(input)]) {
        for (const origin of BASES.map((base) => originOf(link, base))) {
          if (ORIGINS.includes(origin) || WILDCARD_ORIGIN.test(origin)) continue;
          throw new Error(`${JSON.stringify(link)} passed, but its origin is ${origin}`);
        }
      }
    }
  });
}
