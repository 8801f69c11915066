// Generators (fast-check arbitraries) of valid, nearly valid and random text. They favour the input
// that parsers often get wrong.
import fc from "fast-check";

/** Generates one of the space-separated words. The word `_` means the empty string. */
export const oneOf = (words) =>
  fc.constantFrom(...words.split(" ").map((w) => (w === "_" ? "" : w)));

/** Generates up to `maxLength` items, joined with `separator`. */
export const joined = (item, maxLength, separator = "") =>
  fc.array(item, { maxLength }).map((items) => items.join(separator));

/** Generates one string from each of the generators, and concatenates them. */
export const sequence = (...items) => fc.tuple(...items).map((texts) => texts.join(""));

const optional = (item) => fc.oneof(fc.constant(""), item);
const text = fc.constant;

const token = oneOf(
  "a b Z 0 9 - . _ ~ ! $ & ' ( * + , ; = %20 %2F %2f %41 %7e %25 %C3%A4 %FF %E2%80%AE",
);
const iriToken = fc.oneof({ arbitrary: token, weight: 9 }, oneOf("ä 日 （ \u{10300} \u202e"));

const group = oneOf("0 0 1 00a Ff ffff abcd");
const ipv4 = oneOf("1.2.3.4 0.0.0.0 255.255.255.255 192.0.2.199");
export const ipv6Like = sequence(
  joined(group, 8, ":"),
  oneOf(":: :: :: : _ :::"),
  joined(group, 5, ":"),
  optional(sequence(oneOf(": : _"), fc.oneof(ipv4, oneOf("1.2.3 1.2.3.256 01.2.3.4 12345 g")))),
);

function references(character) {
  const word = joined(character, 3);
  const host = fc.oneof(
    { arbitrary: oneOf("h h example.com EXAMPLE.com"), weight: 4 },
    word,
    ipv4,
    oneOf("[::1] [2001:DB8:0:0::1] [::ffff:1.2.3.4] [v1.a:b] [VF.x]"),
  );
  const userinfo = oneOf("_ _ _ _ u@ u:p@ @ %41:@");
  const authority = sequence(userinfo, host, oneOf("_ _ _ _ : :80 :0443 :8080"));
  const segment = fc.oneof(oneOf("a a b c . .. _ .a a:b @"), word);
  const segments = joined(sequence(text("/"), segment), 5);
  const tail = (mark) => optional(sequence(text(mark), word, oneOf("_ _ /../ ? =:@")));
  const scheme = oneOf("http: http: https: HTTP: x: a+b-c.1:");
  const rootless = sequence(oneOf("a b . .. .. ../.. %41"), segments);
  const withAuthority = sequence(text("//"), authority, segments);
  const pathOnly = fc.oneof(
    rootless,
    segments.filter((path) => !path.startsWith("//")),
  );
  const build = (...start) => sequence(...start, tail("?"), tail("#"));
  const absolute = fc.oneof(
    { arbitrary: build(scheme, withAuthority), weight: 3 },
    build(scheme, pathOnly),
  );
  const relative = fc.oneof({ arbitrary: build(pathOnly), weight: 3 }, build(withAuthority));
  return { absolute, any: fc.oneof(absolute, relative) };
}

/**
 * Generators of valid references. Those from `absolute` always have a scheme. Those from `any` can
 * be relative.
 */
export const uris = references(token);
export const iris = references(iriToken);

/** Generates short text with many delimiters and control characters, but no lone surrogates. */
export const trickyText = joined(
  fc.oneof(
    {
      arbitrary: oneOf(": / / ? # [ ] @ \\ % . .. & = + ; %2e %2F %zz a 1 // ä \ue000 \uffff"),
      weight: 6,
    },
    fc.constantFrom(" ", "\t", "\n", "\0", "\x7f", "\x85"),
    fc.string({ unit: "binary", maxLength: 1 }),
  ),
  6,
);

/** Generates text from `source`, and replaces up to two of its characters with `trickyText`. */
export const mutated = (source) =>
  fc.tuple(source, fc.nat(), fc.nat(2), trickyText).map(([original, place, removed, inserted]) => {
    const characters = [...original];
    characters.splice(place % (characters.length + 1), removed, ...[...inserted].slice(0, 2));
    return characters.join("");
  });

export const anyText = fc.oneof(
  iris.any,
  uris.any,
  mutated(iris.any),
  mutated(uris.absolute),
  trickyText,
  sequence(text("x://["), ipv6Like, oneOf("] ] ]/ ]:1 _ %25e]")),
);
