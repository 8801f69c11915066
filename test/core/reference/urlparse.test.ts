import { urlparse } from "urikit";
import { expect, test } from "vitest";

test("urlparse distinguishes an invalid port from an absent one", () => {
  const [bad, none] = [urlparse("https://h:abc/"), urlparse("https://h/")];
  expect([bad.port, bad.authority, bad.isValid(), none.isValid()]).toEqual([
    null,
    "h:abc",
    false,
    true,
  ]);
  expect(none.isValid({ requireQuery: true })).toBe(false);
});

test("the result of urlparse has the same members as in Python", () => {
  const ssh = urlparse("ssh://user@git.openstack.org:29418/openstack/glance.git");
  expect(ssh).toMatchObject({ scheme: "ssh", userinfo: "user", params: null, port: 29418 });
  expect([ssh.netloc, ssh.hostname]).toEqual(["user@git.openstack.org:29418", "git.openstack.org"]);
  const copy = ssh.copyWith({
    scheme: "https",
    userinfo: "",
    port: 443,
    path: "/openstack/glance",
  });
  expect(copy).toMatchObject({ scheme: "https", userinfo: null });
  expect(copy.geturl()).toBe("https://git.openstack.org:443/openstack/glance");
  expect([urlparse("//h:x?a b").port, urlparse("//h:x?a b").unsplit()]).toEqual([
    null,
    "//h:x?a%20b",
  ]);
});
