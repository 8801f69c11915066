import { equals } from "urikit";
import * as idna from "urikit/idna";
import { expect, test } from "vitest";

test.each([
  ["https://example.com/%7eteam/a%2Db", "https://example.com/~team/a-b", {}, true],
  ["https://example.com:/x", "https://example.com:443/x", {}, true],
  ["https://example.com:/x", "https://example.com:443/x", { schemeBased: false }, false],
  ["https://example.com/ci%2Fcd", "https://example.com/ci/cd", {}, false],
  ["http://ä.example/", "http://ö.example/", {}, false],
  ["http://h/ä", "http://h/%c3%a4", {}, true],
  ["http://ä.example/", "http://xn--4ca.example/", {}, false],
  ["http://ä.example/", "http://xn--4ca.example/", { idna }, true],
  ["http://h/?", "http://h/", {}, false],
  ["http://h/#a", "http://h/", { ignoreFragment: true }, true],
  ["http://h/a/?q", "http://h/a?q", { ignoreTrailingSlash: true }, true],
  ["http://h/a//", "http://h/a", { ignoreTrailingSlash: true }, false],
  ["/", "", { ignoreTrailingSlash: true }, false],
  ["http://h:80/", "https://h:443/", { httpEqualsHttps: true }, true],
  ["http://h:443/", "https://h/", { httpEqualsHttps: true }, false],
  ["http://h:x", "http://h:x", {}, false],
  [null, null, {}, false],
  [new URL("http://h"), Buffer.from("HTTP://h"), {}, true],
])("equals(%s, %s, %j) returns %s", (a, b, options, same) => {
  expect(equals(a, b, options)).toBe(same);
});
