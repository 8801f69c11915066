import assert from "node:assert/strict";
import fc from "fast-check";
import * as urikit from "urikit";
import * as idna from "urikit/idna";
import { cleanURL, findURLs, withDefaultScheme } from "urikit/web";
import { iris, joined, mutated, oneOf, sequence, trickyText } from "../support/arbitraries.js";
import { nativeURL } from "../support/native.js";
import { undefinedIfRejected } from "../support/outcomes.js";

const { iriReference, isValidIRI, join, normalizeURI, parseIRI, parseURI, relativize, resolve } =
  urikit;

const FLAGS =
  "sortParams stripFragment stripCredentials stripWWW stripTrailingSlash stripIndex forceHTTPS";
const cleanOptions = fc.record({
  ...Object.fromEntries(FLAGS.split(" ").map((flag) => [flag, fc.boolean()])),
  removeParams: fc.constantFrom(undefined, [], ["*"], ["a*", "B"]),
  idna: fc.constantFrom(undefined, idna),
});

const pages = sequence(
  oneOf("http:// https:// HTTP://u:p@ ftp:// //"),
  joined(oneOf("www. WWW. a. 1. é."), 3),
  oneOf("com com:80 com:443 com. 1.2.3.4"),
  joined(oneOf("/ / /a /index.html /%69ndex.php /. /.."), 4),
  joined(oneOf("? & & a=1 b utm_id=2 GCLID k=%D6%D0 #"), 6),
);

const addresses = sequence(
  oneOf("http:// https:// HTTPS://u@"),
  joined(
    oneOf(
      "a B 1 0 255 256 0x 0x1f . . . - _ xn-- xn--bcher-kva ü ß 。 ｅ \u00ad %41 [::1] [::ffff:1.2.3.4]",
    ),
    7,
  ),
  oneOf("_ _ : :0 :80 :0443 :65535 :65536"),
);

const WEB = new urikit.Validator().requireWebURL();
const RELATIVE = { relativeBase: true };
const urlsWithHost = iris.absolute.filter((url) => parseIRI(url).host !== null);
const prose = joined(
  fc.oneof(trickyText, oneOf('https:// www. a.b ( ) " “ 。 * \ud800 \udc00')),
  8,
);

export const web = (texts) => {
  const valid = texts.filter((text) => isValidIRI(text, { requireScheme: false }));
  const relative = fc
    .oneof(joined(oneOf("a b . .. .. _ a:b"), 4, "/"), valid)
    .filter((text) => urikit.tryParseIRI(text)?.scheme === null);
  return {
    "cleanURL is idempotent under any options": fc.property(
      fc.oneof(pages, texts),
      cleanOptions,
      (text, options) => {
        const clean = undefinedIfRejected(() => cleanURL(text, options));
        if (clean !== undefined) assert.equal(cleanURL(clean, options), clean);
      },
    ),

    "by default, cleanURL only normalises and removes tracking parameters": fc.property(
      fc.oneof(pages, texts),
      (text) => {
        const normal = undefinedIfRejected(() => normalizeURI(text, { schemeBased: true }));
        fc.pre(normal !== undefined);
        const [before, after] = [normal, cleanURL(text)].map((url) =>
          parseURI(url, { zoneId: true }),
        );
        const isTracking = (pair) =>
          before.scheme !== "ftp" && /^(?:utm_|gclid(?:=|$))/i.test(pair);
        const pairs = before.query?.split("&") ?? [];
        const kept = pairs.filter((pair) => !isTracking(pair));
        fc.pre(!/utm_|clid|_g[al]/i.test(kept.join()));
        const query =
          kept.length === pairs.length ? before.query : kept.some(Boolean) ? kept.join("&") : null;
        if (/^(?:https?|ftp|null)$/.test(before.scheme))
          assert.deepEqual(after, before.copyWith({ query }));
      },
    ),

    "the native URL finds the same host and port in any text that passes requireWebURL":
      fc.property(fc.oneof(addresses, mutated(addresses), texts), (text) => {
        for (const input of [text, iriReference(text)]) {
          if (WEB.check(input).length > 0) continue;
          const url = new URL(input);
          // UTS #46 rejects some Punycode that the native URL accepts.
          if (undefinedIfRejected(() => idna.toUnicode(url.hostname)) === undefined) continue;
          const [ours, theirs] = [input, url].map((each) =>
            parseURI(normalizeURI(each, { schemeBased: true, idna })),
          );
          assert.deepEqual([ours.host, ours.effectivePort], [theirs.host, theirs.effectivePort]);
          if (ours.hostKind !== "ipv6") assert.equal(ours.host, url.hostname);
        }
      }),

    "withDefaultScheme returns a valid IRI with a scheme": fc.property(
      fc.oneof(
        texts,
        pages.map((page) => page.split("//")[1]),
      ),
      (text) => {
        const iri = undefinedIfRejected(() => withDefaultScheme(text));
        if (iri !== undefined) assert.ok(isValidIRI(iri, { zoneId: true }));
      },
    ),

    "withDefaultScheme accepts a host and port exactly when the native URL accepts them after https://":
      fc.property(
        sequence(
          oneOf("a.test A_b.test. 1.2.3.4 [::1] localhost"),
          oneOf("_ :1 :8080 :65535 :65536"),
          oneOf("_ /a ?b #c"),
        ),
        oneOf("_ _ // https:// https://u:p@"),
        (address, start) => {
          const iri = undefinedIfRejected(() => withDefaultScheme(start + address));
          const typed = `https://${start.replace(/.*\/\//, "")}${address}`;
          assert.equal(iri, nativeURL(typed) ? typed : undefined);
        },
      ),

    "join never leaves the origin or the directory of its base": fc.property(
      oneOf("https://h https://h/a https://u@h:1/a/b/?q#f /a a/b //h/a"),
      fc.array(fc.oneof(trickyText, texts), { maxLength: 3 }),
      (base, parts) => {
        const joinedText = undefinedIfRejected(() => join(base, ...parts));
        fc.pre(joinedText !== undefined);
        const [from, to] = [base, joinedText].map(
          (text) => new URL(text, "https://page.example/dir/"),
        );
        assert.equal(to.origin, from.origin);
        assert.ok(`${to.pathname}/`.startsWith(from.pathname.replace(/\/?$/, "/")));
      },
    ),

    "resolving on a relative base agrees with resolving in two steps": fc.property(
      urlsWithHost,
      relative,
      valid,
      (url, base, reference) => {
        const page = resolve(url, url);
        assert.equal(
          resolve(page, resolve(base, reference, RELATIVE)),
          resolve(resolve(page, base), reference),
        );
      },
    ),

    "relativize with a relative base returns a reference that leads from the base to the target":
      fc.property(urlsWithHost, relative, relative, (url, base, target) => {
        const reference = undefinedIfRejected(() => relativize(base, target, RELATIVE));
        const page = resolve(url, url);
        if (reference !== undefined)
          assert.equal(resolve(resolve(page, base), reference), resolve(page, target));
      }),

    "findURLs accepts any text, and returns ranges of it that are in order and do not overlap":
      fc.property(prose, (text) => {
        let done = 0;
        for (const link of findURLs(text)) {
          assert.ok(link.start >= done && link.text === text.slice(link.start, link.end));
          assert.match(link.text, /^(?:[a-z][a-z\d+.-]*:\/\/|www\.)[^\s<>`\p{Cs}]+$|\ufeff/iu);
          done = link.end;
        }
      }),
  };
};
