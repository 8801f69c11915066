import assert from "node:assert/strict";
import fc from "fast-check";
import { compose, iriReference, join, urlparse, Validator } from "urikit";
import { URITemplate } from "urikit/template";
import { hostile, joined, oneOf } from "../support/arbitraries.js";
import { nativeURL } from "../support/native.js";
import { unlessRefused } from "../support/outcomes.js";

const PARTS = "scheme authority userinfo host port path query fragment";
const policy = new Validator().allowHosts("good.test").allowSchemes("https").forbidUseOfPassword();

const MEMBERS = `portNumber effectivePort hostKind netloc hostname params segments credentials
  queryPairs isRelative isAbsolute isValid normalize redacted toString`.split(/\s+/);

/** All that the library says of a value. */
function reportOn(value) {
  const members = MEMBERS.map((name) =>
    unlessRefused(() => (typeof value[name] === "function" ? value[name]() : value[name])),
  );
  const made = [() => value.copyWith({ fragment: "f" }), () => compose(value)].map(unlessRefused);
  return [members, made, policy.check(value).map(({ message }) => message)];
}

const PAGE = "https://page.test/dir/";
const reserved = joined(oneOf("/ / // @ : . ? # \\ evil.test evil.test https 1 - %2F"), 4);

/** Templates, each with a test of the origin that its own text gives. */
const PLACES = [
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

const plain = fc.oneof(hostile, joined(oneOf("a $ [ ] { } | ^ ` \\ ' ( * ! ~ @ : = ? / é"), 4));
const escapeAll = (text) =>
  [...Buffer.from(text)].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");

/** The queries that clients write for a pair. */
function queriesFor(name, value) {
  const queries = [
    String(new URLSearchParams([[name, value]])),
    `${encodeURIComponent(name)}=${encodeURIComponent(value)}`,
  ];
  const mayStandRaw = !/[+%&#,\t\n\r]|[\0- ]$/.test(name + value) && !name.includes("=");
  return mayStandRaw
    ? [...queries, new URL(`https://h/?${name}=${value}`).search.slice(1)]
    : queries;
}

export const trust = (texts) => ({
  "writing to a part of a reference changes nothing that the library says of it": fc.property(
    texts,
    oneOf(PARTS),
    fc.constantFrom("good.test", "https", "/x", "", null),
    (text, part, value) => {
      for (const read of [iriReference, urlparse]) {
        const written = read(text);
        Reflect.set(written, part, value);
        assert.deepEqual(reportOn(written), reportOn(read(text)));
      }
    },
  ),

  "no value takes the origin from a template under expandChecked": fc.property(
    fc.constantFrom(...PLACES),
    reserved,
    reserved,
    ([template, origin], a, b) => {
      const values = { a, b, id: "api", base: "https://api.test" };
      const uri = unlessRefused(() => template.expandChecked(values));
      const url = uri === undefined ? null : nativeURL(uri, PAGE);
      if (url !== null) assert.match(url.origin, origin);
    },
  ),

  "what matchChecked takes has its variables, and a path that URL does not shorten": fc.property(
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

  "lenient matching gives back the pairs that clients send": fc.property(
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

  "a query that is cut at its delimiters is joined to the same pairs": fc.property(
    fc.array(fc.tuple(oneOf("a=1 b= c=/x?y d=e=f"), fc.nat(3)), { minLength: 1, maxLength: 4 }),
    fc.boolean(),
    (pairs, startsInBase) => {
      const parts = ["https://h/a"];
      pairs.forEach(([pair, cut], index) => {
        const mark = index === 0 ? "?" : "&";
        if (cut === 0) parts.push(mark + pair);
        else if (cut === 1) parts.push(mark, pair);
        else
          parts.push(`${parts.pop()}${mark}${cut === 2 ? pair : ""}`, ...(cut === 2 ? [] : [pair]));
      });
      const whole = parts.join("");
      assert.equal(
        join(...(startsInBase ? parts : ["https://h", parts[0].slice(9), ...parts.slice(1)])),
        new URL(whole).href,
      );
    },
  ),
});
