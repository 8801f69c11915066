import { join } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  [["https://h/a?x=1", "&y=2"], "https://h/a?x=1&y=2"],
  [["https://h", "find?", "dry=1"], "https://h/find?dry=1"],
  [["https://h", "find?", "&dry=1#f"], "https://h/find?dry=1#f"],
  [["https://h/a?#f", "", "y=/b c"], "https://h/a?y=/b%20c#f"],
  [["https://h/a?x=1&", "y=2", "&", "z=3"], "https://h/a?x=1&y=2&z=3"],
  [["https://h/a?x=1&", "&y=2"], "https://h/a?x=1&y=2"],
  [["https://h/a?x=1", "b", "&y=2"], "https://h/a/b?x=1&y=2"],
  [["https://h/a?x=1", "y=2"], "https://h/a/y=2?x=1"],
  [["https://h", "a?", "b", "y=2"], "https://h/a/b/y=2"],
  [["https://h", "a?", "b/y=2"], "https://h/a/b/y=2"],
  [["https://h/a", "&y=2"], "https://h/a/&y=2"],
])("join decides whether a part continues the query: %j becomes %s", (parts, joined) => {
  expect(join(...parts)).toBe(joined);
});

test.each([
  [["https://h/v1?k=1", "users", 7, "posts?page=2"], "https://h/v1/users/7/posts?k=1&page=2"],
  [["https://h", "/a/", "//evil.test/b/"], "https://h/a/evil.test/b/"],
  [["https://h/a#x", "", "?b c", "#y", "?"], "https://h/a?b%20c#y"],
  [["/api/", "https://g/é"], "/api/https://g/%C3%A9"],
  [["", "a:b"], "./a:b"],
  [["", "//g"], "/g"],
  [["docs", "a/../b", "\\.."], "docs/a/../b/%5C.."],
  [["HTTP://H/%7e"], "HTTP://H/%7e"],
])("joining %j returns %s", (parts, joined) => {
  expect(join(...parts)).toBe(joined);
});

test.each([
  [["https://h/a", ".."], "dot-segment"],
  [["https://h/a", "b", "/c//%2e%2E/../d"], "dot-segment"],
  [["https://", "evil.test"], "missing-host"],
  [["https:", "/evil.test"], "missing-host"],
  [["//", "evil.test"], "missing-host"],
  [["https://h:x", "a"], "invalid-port"],
])("joining %j throws %s", (parts, code) => {
  expect(thrownBy(() => join(...parts)).code).toBe(code);
  expect(() => join("/", undefined)).toThrow(TypeError);
});
