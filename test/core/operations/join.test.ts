import { join } from "urikit";
import { expect, test } from "vitest";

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
])("a query that has begun is continued: %j is %s", (parts, joined) => {
  expect(join(...parts)).toBe(joined);
});
