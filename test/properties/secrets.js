import assert from "node:assert/strict";
import fc from "fast-check";
import { iriReference, uriReference } from "urikit";
import { joined, oneOf, sequence } from "../support/arbitraries.js";
import { nativeURL } from "../support/native.js";

const BASES = [undefined, "https://base.test/", "http://base.test/"];
const secret = fc.constant("S3CRET");
const ignoredCharacter = fc.constantFrom("", "", "", "", "\t", "\n", "\r");
const noise = joined(
  fc.oneof(oneOf("a 1 : @ / \\ ? # & ; = . % %40 %2F [ é"), ignoredCharacter),
  2,
);

/** Text in which some URL parser may treat the secret as a password. */
const withCredentials = sequence(
  fc.constantFrom("", "", "", " ", "\0", "\x01 "),
  fc.oneof(
    oneOf("_ _ http: https: HTTPS: wss: ftp: postgres: mailto: data: file: c:"),
    fc.constant("ht\ttps:"),
  ),
  joined(fc.oneof(oneOf("/ / \\"), ignoredCharacter), 4),
  oneOf("u u _ u@corp.test 1"),
  ignoredCharacter,
  oneOf(":"),
  noise,
  secret,
  noise,
  oneOf("@h @db.test:5432 @[::1] @1.2.3.4"),
  noise,
);

const hasSecretPassword = (text) =>
  BASES.some((base) => nativeURL(text, base)?.password.includes("S3CRET"));

/** Functions that embed a URL in another URL. */
const nest = fc.constantFrom(
  (url) => `https://h.test/?${new URLSearchParams({ a: 1, next: url, b: 2 })}`,
  (url) => `https://h.test/go/${encodeURIComponent(url)}/x`,
  (url) => `/login#to=${encodeURIComponent(url).replaceAll("%2F", "/")}`,
  (url) => `?${encodeURIComponent(url).replace(/%../g, (one) => one.toLowerCase())}`,
);

const password = sequence(
  joined(oneOf("a 1 : @ % é ! ; = & +"), 2),
  secret,
  joined(oneOf("a : @ %"), 2),
);
const inner = sequence(
  oneOf("https://u: postgres://app: ftp://: http:/u: https:u:"),
  password,
  oneOf("@db @db.test/a?b"),
);

const withParameter = sequence(
  oneOf("https://h/a sqlserver://h:1 /a _ https://h/?x=1 https://h/#/route"),
  oneOf("? # & &amp; ;"),
  oneOf("token TOKEN %74oken"),
  oneOf("="),
  joined(oneOf("a = / ? @ : %26 %23"), 2),
  secret,
  oneOf("_ &b=2 #f"),
);

function assertHidden(text, options) {
  for (const read of [uriReference, iriReference]) {
    assert.doesNotMatch(read(text).redacted(options), /S3CRET/);
  }
}

export const secrets = () => ({
  "redacted masks every password that the native URL finds, with or without a web base":
    fc.property(withCredentials.filter(hasSecretPassword), (text) => assertHidden(text)),

  "redacted masks the password of a URL inside another URL, even if it is escaped several times":
    fc.property(
      inner.filter(hasSecretPassword),
      fc.array(nest, { minLength: 1, maxLength: 3 }),
      (url, steps) => assertHidden(steps.reduce((text, step) => step(text), url)),
    ),

  "redacted masks every password that the native URL finds in the value of a parameter":
    fc.property(withCredentials.filter(hasSecretPassword), (text) =>
      assertHidden(
        `https://h.test/?${new URLSearchParams({ a: 1, next: text })}`.replaceAll("+", "%20"),
      ),
    ),

  "redacted masks the password of a URL whose scheme is missing or has the wrong number of slashes":
    fc.property(oneOf("_ / postgres:/ postgres:///"), password, (start, text) =>
      assertHidden(`${start}app:${text}@db:5432/shop`),
    ),

  "redacted masks the value of a secret parameter in any position, including in a nested URL":
    fc.property(withParameter, fc.array(nest, { maxLength: 2 }), (url, steps) =>
      assertHidden(
        steps.reduce((text, step) => step(text), url),
        { params: ["token"] },
      ),
    ),
});
