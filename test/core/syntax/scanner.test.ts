import { isValidIRI, isValidURI, parseIRI } from "urikit";
import { match } from "urikit/grammar";
import { expect, test } from "vitest";

test("the scanner and the grammar accept the same code points in a path and a query", () => {
  const codes = Array.from({ length: 0x10000 }, (_, code) => code);
  for (let plane = 1; plane <= 16; plane++) {
    codes.push(...[0, 0xfff, 0x1000, 0xfffd, 0xfffe, 0xffff].map((low) => plane * 0x10000 + low));
  }
  const texts = codes.flatMap((code) =>
    ["x://h/", "x:?"].map((start) => start + String.fromCodePoint(code)),
  );
  expect(texts.filter((text) => isValidIRI(text) !== (match(text, "IRI") !== null))).toEqual([]);
});

test("the scanner and the grammar agree on every shape of IPv6 address", () => {
  const groups = (count) => Array(count).fill("a1").join(":");
  const hosts = Array.from({ length: 100 }, (_, index) => [
    groups(index % 10),
    groups(Math.floor(index / 10)),
  ])
    .flatMap(([head, tail]) => ["::", ":", ":::"].map((between) => head + between + tail))
    .flatMap((address) =>
      ["", ":1.2.3.4", "1.2.3.4", ":", "::"].map((end) => `[${address}${end}]`),
    );
  expect(hosts.filter((host) => isValidURI(`x://${host}`))).toEqual(
    hosts.filter((host) => match(host, "IP_literal")),
  );
});

test.each([
  ["escapes", "%41"],
  ["dots", "a."],
  ["astral characters", "\u{10300}"],
])(
  "in every component, scanning continues after more %s than one match of a scan pattern covers",
  (_name, unit) => {
    const many = unit.repeat(10_000);
    const text = `x://${many}@${many}/${many}?${many}#${many}`;
    expect(parseIRI(text)).toMatchObject({
      userinfo: many,
      host: many,
      query: many,
      fragment: many,
    });
    for (const end of ["#", "^", "\ue000"]) expect(isValidIRI(text + end)).toBe(false);
  },
);
