import { createEnv } from "@t3-oss/env-core";
import {
  IRI,
  iriReference,
  MAX_LENGTH,
  parseURI,
  URI,
  uriReference,
  urlparse,
  ValidationError,
  Validator,
} from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

const good = () => new Validator().allowHosts("good.example");
const github = () =>
  new Validator().allowSchemes("https").allowHosts("github.com").forbidUseOfPassword();
const required = () => github().requirePresenceOf("scheme", "host");
const wildcard = () => new Validator().allowHosts("*.example.com");
const ports = () => new Validator().allowPorts(443).allowPorts("8443");

const INVALID = "InvalidComponentsError";
const MISSING = "MissingComponentError";
const UNPERMITTED = "UnpermittedComponentError";

test.each([
  // Examples from the manual of Python's rfc3986
  [uriReference("https://github.com/sigmavirus24/rfc3986"), github(), []],
  [uriReference("http://example.com"), github(), [UNPERMITTED, UNPERMITTED]],
  [uriReference("https://sigmavirus24@github.com"), github(), []],
  [uriReference("https://sigmavirus24:secret@github.com"), github(), ["PasswordForbidden"]],
  ["https://u:secret@github.com", github().allowUseOfPassword(), []],
  [uriReference("//github.com"), github(), []],
  [uriReference("https:/"), github(), []],
  [uriReference("//github.com"), required(), [MISSING]],
  [uriReference("https:/"), required(), [MISSING]],
  [uriReference("https://github.com"), required(), []],
  [
    uriReference("https://github.com/").copyWith({ path: "/#invalid/path" }),
    required().checkValidityOf("scheme", "host", "path"),
    [INVALID],
  ],
  // Hosts
  ["https://GOOD.%65xample/", good(), []],
  ["https://@other.example/", good(), [UNPERMITTED]],
  ["https://other.example:x/", good(), [INVALID, UNPERMITTED]],
  ["https://good.example@other.example/", good(), [UNPERMITTED]],
  ["https://good.example./", good(), [UNPERMITTED]],
  [uriReference("https://ä.example/"), good(), [UNPERMITTED]],
  [iriReference("https://ｇood.example/"), good(), [UNPERMITTED]],
  ["file:///etc/passwd", good(), [UNPERMITTED]],
  ["/a/b?c", good(), []],
  ["https://other.example/", good().allowHosts("other.example"), []],
  [
    iriReference("https://BÜcher.example/"),
    new Validator().allowHosts("xn--bcher-kva.example"),
    [],
  ],
  ["https://xn--bcher-kva.example/", new Validator().allowHosts("bücher.example"), []],
  ["http://[0:0::1]/", new Validator().allowHosts("::1"), []],
  ["http://0x7f.1/", new Validator().allowHosts("127.0.0.1"), [UNPERMITTED]],
  ["https://a.b.example.com/", wildcard(), []],
  ...[
    "example.com",
    "badexample.com",
    ".example.com",
    "*.example.com",
    "evil.test%2F.example.com",
  ].map((host) => [`https://${host}/`, wildcard(), [UNPERMITTED]]),
  // References with no host
  ["javascript:x", good(), [UNPERMITTED]],
  ["javascript:/#/;alert(1)", good(), [UNPERMITTED]],
  ["javascript://good.example/%0Aalert(1)", good(), [UNPERMITTED]],
  ["x:a/..", good(), [UNPERMITTED]],
  ["mailto:a@b", good().allowSchemes("MAILTO"), []],
  // Text that a browser parses differently from the RFC
  ["https:/other.example", good().allowSchemes("https"), [UNPERMITTED]],
  ["/\\other.example", good().checkValidityOf("host"), [UNPERMITTED]],
  ...["/\\other.example", "/\t/other.example", "/\\a.invalid", "/\\b.invalid"].map((text) => [
    uriReference(text),
    good(),
    [UNPERMITTED],
  ]),
  [urlparse("/\\other.example"), good(), [UNPERMITTED]],
  [uriReference(uriReference("/\\other.example")), good(), [UNPERMITTED]],
  ["https:u:p@h", new Validator().forbidUseOfPassword(), ["PasswordForbidden"]],
  ["https:h:22", ports(), [UNPERMITTED]],
  // Ports
  ["https://h/", ports(), []],
  ["https://h:08443/", ports(), []],
  ["http://h:/", ports(), [UNPERMITTED]],
  ["//h/", ports(), []],
  ["x://h/", ports(), []],
  // Syntax and presence
  ["https://h/a b", new Validator(), [INVALID]],
  ["/\ud800", new Validator().checkValidityOf("host"), ["ValidationError"]],
  ["https://h/ä", new Validator(), [INVALID]],
  [new IRI("https://h/ä"), new Validator(), []],
  ["https://h/a b", new Validator().checkValidityOf("query"), []],
  ["https://h:x/", new Validator().checkValidityOf("query"), [INVALID]],
  ["http://[::1%25a]/", new Validator(), [INVALID]],
  [new URI("http://[::1%25a]/"), new Validator(), []],
  ["file:///x?", new Validator().requirePresenceOf("authority", "host", "query"), []],
  ["https://", new Validator().requirePresenceOf("host"), [MISSING]],
])(
  "check and validate report the expected errors, if any, for %s (case %#)",
  (input, validator, names) => {
    expect(validator.check(input).map((error) => error.name)).toEqual(names);
    if (names.length === 0) expect(String(validator.validate(input))).toBe(String(input));
    else expect(thrownBy(() => validator.validate(input))).toBeInstanceOf(ValidationError);
  },
);

test("validation errors report the components, the offsets and the cause", () => {
  const [invalid, missing, unpermitted] = good()
    .requirePresenceOf("port", "fragment")
    .check("x://h/a b?%");
  expect(invalid).toMatchObject({ code: "invalid-components", components: ["path", "query"] });
  expect(invalid.errors.map((error) => error.offset)).toEqual([7, 10]);
  expect(missing).toMatchObject({ code: "missing-component", components: ["port", "fragment"] });
  expect(unpermitted).toMatchObject({ component: "host", message: 'the host "h" is not allowed' });
  expect(ports().check("https://u:1234/5@h")[0].message).toBe("the port is not allowed");
  expect(good().check("a".repeat(MAX_LENGTH + 1))[0]).toMatchObject({
    name: "ValidationError",
    code: "too-long",
  });
});

test.each([
  ["allowPorts", [99999], "invalid-port"],
  ["allowPorts", [], "invalid-rule"],
  ["allowSchemes", ["x", "https:"], "invalid-scheme"],
  ["allowHosts", ["h", "https://h"], "invalid-character"],
  ["allowHosts", [".example.com"], "invalid-rule"],
  ["allowHosts", ["*"], "invalid-rule"],
  ["allowHosts", ["a.*.b"], "invalid-rule"],
  ["allowHosts", [""], "invalid-rule"],
  ["requirePresenceOf", ["query", "hostname"], "invalid-rule"],
  ["checkValidityOf", [], "invalid-rule"],
])("%s with the arguments %j throws %s, and adds no rule", (method, values, code) => {
  const validator = new Validator();
  expect(thrownBy(() => validator[method](...values)).code).toBe(code);
  expect(validator.check("y://g:1")).toEqual([]);
});

test.each([
  "https://u:p@secret\\x@h/",
  "https:/u:p@secret/x@h/",
  "https://u:1234\\56@h/",
  "https:/u:1234/56@h/",
])("errors do not quote a host or port that a browser finds inside the password of %s", (text) => {
  const errors = good().allowPorts(80).check(text);
  expect(errors.map(({ message }) => message).join()).not.toMatch(/secret|1234|^$/);
});

test.each(["https://", "https:", "/\t\\"])(
  "after %j, a host that is too long to pass to the native URL is rejected",
  (start) => {
    const link = uriReference(`${start}a${"%C2%AD".repeat(400)}:22/`);
    expect(ports().check(link).at(-1).code).toBe("too-long");
    expect(ports().check(`https://${"u".repeat(5000)}@h/${"a".repeat(5000)}`)).toEqual([]);
  },
);

test("a validator works with a library that accepts a Standard Schema", () => {
  const read = (API) =>
    createEnv({
      server: { API: good() },
      runtimeEnv: { API },
      onValidationError: (issues) => {
        throw issues;
      },
    });
  expect(read("https://good.example/v1").API.path).toBe("/v1");
  expect(thrownBy(() => read("https://h/"))).toEqual([
    { message: 'the host "h" is not allowed', path: ["API"] },
  ]);
  expect(thrownBy(() => read(undefined))).toEqual([
    { message: "a URI must be a string", path: ["API"] },
  ]);
});

test("assigning to the host property of a reference does not change which host is validated", () => {
  const reference = parseURI("https://evil.test/");
  Reflect.set(reference, "host", "good.test");
  const [error] = new Validator().allowHosts("good.test").check(reference);
  expect(error.message).toBe('the host "evil.test" is not allowed');
});
