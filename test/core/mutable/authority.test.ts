import { URI } from "urikit";
import { expect, test } from "vitest";

test("an edit of an Authority changes its URI, and an edit of the URI changes the Authority", () => {
  const uri = new URI("http://[::1]:80/");
  const { authority } = uri;
  expect([authority.host, authority.port, authority.portNumber]).toEqual(["[::1]", "80", 80]);
  Object.assign(authority, { userinfo: "u", host: "h", portNumber: 1 });
  expect(String(uri)).toBe("http://u@h:1/");
  uri.authority = "g";
  expect([authority.userinfo, authority.host, authority.port]).toEqual([null, "g", null]);
});
