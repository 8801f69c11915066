// Properties of the features that receive untrusted input: validators, templates and `join`.
import assert from "node:assert/strict";
import fc from "fast-check";
import { compose, iriReference, join, urlparse, Validator } from "urikit";
import { URITemplate } from "urikit/template";
import { joined, oneOf, trickyText } from "../support/arbitraries.js";
import { nativeURL } from "../support/native.js";
import { undefinedIfRejected } from "../support/outcomes.js";

const PARTS = "scheme authority userinfo host port path query fragment";
const policy = new Validator().allowHosts("good.test").allowSchemes("https").forbidUseOfPassword();

const MEMBERS = `portNumber effectivePort hostKind netloc hostname params segments credentials
  queryPairs isRelative isAbsolute isValid normalize redacted toString`.split(/\s+/);

/** Returns the results of a value's getters and methods, and of composing and validating it. */
function observe(value) {
  const members = MEMBERS.map((name) =>
    undefinedIfRejected(() => (typeof value[name] === "function" ? value[name]() : value[name])),
  );
  const made = [() => value.copyWith({ fragment: "f" }), () => compose(value)].map(
    undefinedIfRejected,
  );
  return [members, made, policy.check(value).map(({ message }) => message)];
}

const PAGE = "https://page.test/dir/";
const reserved = joined(oneOf("/ / // @ : . ? # \\ evil.test evil.test https 1 - %2F"), 4);

/** Each row has a template, and a pattern for the origins that its literal text permits. */
const TEMPLATE_ORIGINS = [
  ...["/{+a}", "/{+a}{+b}", "x{+a}", "x{+a}/{+b}", "{id}{+a}", "{/id}{+a}"].map((text) => [
    text,
    /^https:\/\/page\.test$/,
  ]),
  ...[
    "https://api.test{+a}",
    "https://api.test{+a,b}",
    "https://api.test{+a}{+b}/x",
    "https://api.test/{+a}",
    "https://{id}.test{+a}",
    "//api.test{+a}",
    "https://{+a}@api.test/",
    "https://u:{+a}@api.test{+b}",
    "{+base}{+a}",
    "{+base}/{+a}",
  ].map((text) => [text, /^https:\/\/api\.test$/]),
  ["https://api.test:8443{+a}", /^https:\/\/api\.test:8443$/],
  ["https://api.test:{+a}/", /^https:\/\/api\.test(?::\d+)?$/],
  ["https://{+a}.api.test/", /\.api\.test$/],
  ["https://{+a}:8443/", /:8443$/],
  ["https://api.{+a}/", /^https:\/\/api\./],
  ["{+a}://api.test/", /^(?:https:\/\/api\.test|null|https:\/\/page\.test)$/],
].map(([text, origin]) => [new URITemplate(text), origin]);

const ROUTES = [
  "/api/{id}",
  "/api/{id}/keys{?q}",
  "/api{/id*}",
  "/api/{+path}",
  "/{+path}",
].flatMap((text) => [new URITemplate(text), new URITemplate(text, { lenient: true })]);

const plain = fc.oneof(trickyText, joined(oneOf("a $ [ ] { } | ^ ` \\ ' ( * ! ~ @ : = ? / é"), 4));
const escapeAll = (text) =>
  [...Buffer.from(text)].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");

/** Returns the different query strings that clients write for one key and value. */
function queriesFor(name, value) {
  const queries = [
    String(new URLSearchParams([[name, value]])),
    `${encodeURIComponent(name)}=${encodeURIComponent(value)}`,
  ];
  const needsNoEscaping = !/[+%&#,\t\n\r]|[\0- ]$/.test(name + value) && !name.includes("=");
  return needsNoEscaping
    ? [...queries, new URL(`https://h/?${name}=${value}`).search.slice(1)]
    : queries;
}

export const untrustedInput = (texts) => ({
  "assigning to a property of a reference does not affect its methods, compose or a validator":
    fc.property(
      texts,
      oneOf(PARTS),
      fc.constantFrom("good.test", "https", "/x", "", null),
      (text, part, value) => {
        for (const read of [iriReference, urlparse]) {
          const written = read(text);
          Reflect.set(written, part, value);
          assert.deepEqual(observe(written), observe(read(text)));
        }
      },
    ),

  "with expandChecked, no value can change the origin that the template specifies": fc.property(
    fc.constantFrom(...TEMPLATE_ORIGINS),
    reserved,
    reserved,
    ([template, origin], a, b) => {
      const values = { a, b, id: "api", base: "https://api.test" };
      const uri = undefinedIfRejected(() => template.expandChecked(values));
      const url = uri === undefined ? null : nativeURL(uri, PAGE);
      if (url !== null) assert.match(url.origin, origin);
    },
  ),

  "a path that matchChecked accepts has values for its variables, and no dot segments": fc.property(
    fc.constantFrom(...ROUTES),
    joined(oneOf("/ / /a /keys /. /.. /%2e /%2E%2e /a%2Fb"), 3),
    (template, rest) => {
      const path = `/api${rest}`;
      const values = template.matchChecked(path);
      if (values === null) return;
      assert.deepEqual(values, template.match(path));
      assert.ok((values.id ?? values.path).length > 0);
      assert.equal(new URL(path, PAGE).pathname, path);
    },
  ),

  "lenient matching returns the original value, however the client encoded the query": fc.property(
    plain.filter((name) => name !== ""),
    plain,
    (name, value) => {
      const variable = escapeAll(name);
      const template = new URITemplate(`/p{?${variable}}`, { lenient: true });
      for (const query of queriesFor(name, value)) {
        assert.deepEqual(template.match(`/p?other=a|b&${query}`), { [variable]: value });
      }
    },
  ),

  "join rebuilds a query that was split into parts at its delimiters": fc.property(
    fc.array(fc.tuple(oneOf("a=1 b= c=/x?y d=e=f"), fc.nat(3)), { minLength: 1, maxLength: 4 }),
    fc.boolean(),
    (pairs, startsInBase) => {
      const parts = ["https://h/a"];
      pairs.forEach(([pair, splitStyle], index) => {
        const mark = index === 0 ? "?" : "&";
        if (splitStyle === 0) parts.push(mark + pair);
        else if (splitStyle === 1) parts.push(mark, pair);
        else
          parts.push(
            `${parts.pop()}${mark}${splitStyle === 2 ? pair : ""}`,
            ...(splitStyle === 2 ? [] : [pair]),
          );
      });
      const whole = parts.join("");
      assert.equal(
        join(...(startsInBase ? parts : ["https://h", parts[0].slice(9), ...parts.slice(1)])),
        new URL(whole).href,
      );
    },
  ),
});
