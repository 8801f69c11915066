import { composeMailto, parseMailto } from "urikit/schemes";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const NOTHING = { to: [], cc: [], bcc: [], subject: null, body: null, headers: [] };
const USER = ["user@example.org"];

test.each([
  ["chris@example.com", { to: ["chris@example.com"] }],
  [
    "infobot@example.com?subject=current-issue",
    { to: ["infobot@example.com"], subject: "current-issue" },
  ],
  [
    "infobot@example.com?body=send%20current-issue",
    { to: ["infobot@example.com"], body: "send current-issue" },
  ],
  [
    "infobot@example.com?body=send%20current-issue%0D%0Asend%20index",
    { to: ["infobot@example.com"], body: "send current-issue\r\nsend index" },
  ],
  [
    "list@example.org?In-Reply-To=%3C3469A91.D10AF4C@example.com%3E",
    { to: ["list@example.org"], headers: [["In-Reply-To", "<3469A91.D10AF4C@example.com>"]] },
  ],
  [
    "majordomo@example.com?body=subscribe%20bamboo-l",
    { to: ["majordomo@example.com"], body: "subscribe bamboo-l" },
  ],
  [
    "joe@example.com?cc=bob@example.com&body=hello",
    { to: ["joe@example.com"], cc: ["bob@example.com"], body: "hello" },
  ],
  ["gorby%25kremvax@example.com", { to: ["gorby%kremvax@example.com"] }],
  [
    "unlikely%3Faddress@example.com?blat=foop",
    { to: ["unlikely?address@example.com"], headers: [["blat", "foop"]] },
  ],
  [
    "joe@an.example?cc=bob@an.example&body=hello",
    { to: ["joe@an.example"], cc: ["bob@an.example"], body: "hello" },
  ],
  ["Mike%26family@example.org", { to: ["Mike&family@example.org"] }],
  ["%22not%40me%22@example.org", { to: ['"not@me"@example.org'] }],
  ["%22oh%5C%5Cno%22@example.org", { to: ['"oh\\\\no"@example.org'] }],
  [
    "%22%5C%5C%5C%22it's%5C%20ugly%5C%5C%5C%22%22@example.org",
    { to: [String.raw`"\\\"it's\ ugly\\\""@example.org`] },
  ],
  ["user@example.org?subject=caf%C3%A9", { to: USER, subject: "café" }],
  [
    "user@example.org?subject=%3D%3Futf-8%3FQ%3Fcaf%3DC3%3DA9%3F%3D",
    { to: USER, subject: "=?utf-8?Q?caf=C3=A9?=" },
  ],
  [
    "user@example.org?subject=%3D%3Fiso-8859-1%3FQ%3Fcaf%3DE9%3F%3D",
    { to: USER, subject: "=?iso-8859-1?Q?caf=E9?=" },
  ],
  [
    "user@example.org?subject=caf%C3%A9&body=caf%C3%A9",
    { to: USER, subject: "café", body: "café" },
  ],
  [
    "user@%E7%B4%8D%E8%B1%86.example.org?subject=Test&body=NATTO",
    { to: ["user@納豆.example.org"], subject: "Test", body: "NATTO" },
  ],
])("the example mailto:%s from RFC 6068 §6 is parsed and composed", (text, fields) => {
  expect(parseMailto(`mailto:${text}`)).toEqual({ ...NOTHING, ...fields });
  expect(composeMailto(fields)).toBe(`mailto:${text}`);
});

test("irregular lists and repeated fields are parsed without losing anything", () => {
  expect(
    parseMailto('MAILTO:a+b@h, "c,d"@h,?TO=e@h%2Cf@h&&Subject=1+1?&subject=2&bcc=&body#x'),
  ).toEqual({
    ...NOTHING,
    to: ["a+b@h", '"c,d"@h', "e@h", "f@h"],
    subject: "1+1?",
    body: "",
    headers: [["subject", "2"]],
  });
});

test.each([
  "joe@example.com?cc=bob@example.com?body=hello",
  "joe",
  "//joe@h",
  '"joe@h',
  "?cc=joe@",
])("mailto:%s is malformed", (text) => {
  expect(thrownBy(() => parseMailto(`mailto:${text}`)).code).toBe("invalid-address");
});

test("line breaks become CRLF in the body, and are rejected anywhere else", () => {
  expect(composeMailto({ to: "a+b@h", body: "1\n2\r3\r\n+", headers: { X: "y" } })).toBe(
    "mailto:a+b@h?body=1%0D%0A2%0D%0A3%0D%0A%2B&X=y",
  );
  for (const fields of [
    { subject: "a\nBcc: x@h" },
    { cc: "a\r@h" },
    { headers: [["a\n", "b"]] },
    { headers: { a: "\n" } },
    { headers: { Bcc: "x@h" } },
  ]) {
    expect(thrownBy(() => composeMailto(fields)).code).toBe("invalid-argument");
  }
  expect(thrownBy(() => composeMailto({ to: "a@h,b@h" })).code).toBe("invalid-address");
  expect(() => composeMailto({ from: "a@h" })).toThrow(TypeError);
});

test("an address with a line break is rejected", () => {
  expect(() => parseMailto("mailto:a%0D%0A@h")).toThrow("an address must have the form");
});

test.each([
  ["a@x.test;b@x.test", ["a@x.test", "b@x.test"]],
  ["a@x.test%3B%20b@x.test;", ["a@x.test", "b@x.test"]],
  ["%22a;b%22@x.test;c@x.test", ['"a;b"@x.test', "c@x.test"]],
  ["a@[IPv6:::1];b@x.test", ["a@[IPv6:::1]", "b@x.test"]],
  ["a@x.test(a;b);c@x.test", ["a@x.test(a;b)", "c@x.test"]],
  ["Team:a@x.test;", ["Team:a@x.test;"]],
])("the list %s is split at semicolons as mail programs split it", (list, addresses) => {
  expect(parseMailto(`mailto:${list}?cc=${list}`)).toMatchObject({ to: addresses, cc: addresses });
});

test("a line break outside the body becomes a space", () => {
  const text = "mailto:?subject=a%0D%0ABcc:b&X%0AY=c%0Dd&body=e%0D%0Af&body=g%0Ah";
  expect(parseMailto(text)).toMatchObject({
    subject: "a Bcc:b",
    body: "e\r\nf",
    headers: [
      ["X Y", "c d"],
      ["body", "g h"],
    ],
  });
});

test.each(["Bcc:a", "a b", "a\tb", " bcc", "a\0"])(
  "%j is rejected as the name of a header",
  (name) => {
    expect(() => composeMailto({ headers: [[name, "x"]] })).toThrow("a header's name");
  },
);
