import { describe, expect, inject, test } from "vitest";
import { evaluate, LOADERS } from "./tools.js";

const project = inject("project");

const PRELUDE = `const vue = require("vue");
  const kit = await load("urikit");
  const { URITemplate } = await load("urikit/template");
  const { Murl } = await load("urikit/murl");
  const { parseDataURI } = await load("urikit/schemes");
  const text = "https://example.com/a?b=c";`;

/** Each row has code that creates a value, code that uses it, and the expected result. */
const VALUES = [
  [
    "kit.parseURI(text)",
    "value.copyWith({ query: value.host })",
    "https://example.com/a?example.com",
  ],
  [
    'kit.iriReference(text + " é")',
    "[value, value.isValid()]",
    "https://example.com/a?b=c%20é,true",
  ],
  [
    "kit.urlparse(text)",
    "[value.hostname, value.geturl()]",
    "example.com,https://example.com/a?b=c",
  ],
  ["new kit.URI(text)", '((value.host = "h"), value.clone())', "https://h/a?b=c"],
  ["new kit.IRI(text)", '(value.searchParams.set("b", "é"), value)', "https://example.com/a?b=é"],
  ['new kit.Query("a=b")', '(value.append("c", "d"), [...value.keys(), value])', "a,c,a=b&c=d"],
  ["new kit.URI(text).searchParams", 'value.get("b")', "c"],
  ["new kit.URI(text).path", '(value.push("b"), value)', "/a/b"],
  ["new kit.URI(text).authority", '((value.port = "1"), value)', "example.com:1"],
  [
    "kit.URIBuilder.fromURI(text)",
    'value.addFragment("d").finalize()',
    "https://example.com/a?b=c#d",
  ],
  [
    'new kit.Validator().allowSchemes("https")',
    '[value.validate(text).host, value.check("x:a").length]',
    "example.com,1",
  ],
  ['new URITemplate("/{a}")', '[value.expand({ a: 1 }), value.match("/b").a]', "/1,b"],
  ["new Murl(text)", '((value.host = "h.test"), value)', "https://h.test/a?b=c"],
  ['parseDataURI("data:,a")', "[value.text(), value.bytes]", "a,97"],
];

const WRAPPERS = [
  "vue.ref(made).value",
  "vue.reactive(made)",
  "vue.reactive({ list: [made] }).list[0]",
];

describe.each(LOADERS.filter(({ way }) => way !== "require"))("when loaded with $way", (loader) => {
  test.each(VALUES)("%s works inside Vue's ref and reactive", (make, use, result) => {
    const uses = WRAPPERS.map(
      (wrapper) => `((value) => String(${use}))(((made) => ${wrapper})(${make}))`,
    );
    const results = evaluate(project, loader, `${PRELUDE} return [${uses.join(", ")}];`);
    expect(results).toEqual(WRAPPERS.map(() => result));
  });
});

test("a value in a Vue ref can be passed to the library, and replacing it updates a computed value", () => {
  const body = `${PRELUDE}
    const base = vue.ref(kit.parseURI(text));
    const link = vue.computed(() => kit.resolve(base.value, "d"));
    const before = link.value;
    base.value = base.value.copyWith({ host: "h" });
    return [before, link.value];`;
  expect(evaluate(project, LOADERS[0], body)).toEqual(["https://example.com/d", "https://h/d"]);
});
