import { URI } from "urikit";
import { expect, test } from "vitest";

test.each([
  [(uri) => uri.path, (uri) => uri.path.push("b")],
  [(uri) => uri.path, (uri) => uri.path.pop()],
  [(uri) => uri.authority, (uri) => Object.assign(uri, { port: 1 })],
  [(uri) => uri.searchParams, (uri) => Object.assign(uri, { scheme: "mailto" })],
  [(uri) => uri["~store"], (uri) => Object.assign(uri, { fragment: "f" })],
])(
  "an edit that affects a frozen part of a URI throws and changes nothing (case %#)",
  (getPart, edit) => {
    const uri = new URI("x://h/a?q");
    Object.freeze(getPart(uri));
    expect(() => edit(uri)).toThrow(TypeError);
    expect(uri).toEqual(new URI("x://h/a?q"));
    expect(String(uri)).toBe("x://h/a?q");
  },
);
