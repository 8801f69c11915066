import * as idna from "urikit/idna";
import { cleanURL, TRACKING_PARAMS } from "urikit/web";
import { expect, test } from "vitest";

test.each([
  [
    "HTTPS://Example.com:443?q=a+b&UTM_Source=x&%67clid=1#top",
    {},
    "https://example.com/?q=a+b#top",
  ],
  ["http://h/?k=%D6%D0&utm_id=1", {}, "http://h/?k=%D6%D0"],
  ["http://h/?utm_id=1&&fbclid", {}, "http://h/"],
  ["http://u@www.h.example/index.html/?&#", {}, "http://u@www.h.example/index.html/?&#"],
  ["/a?gclid=1", {}, "/a"],
  ["http://h/?utm_id=1&Ref=2&b=3", { removeParams: ["r*F"] }, "http://h/?utm_id=1&b=3"],
  ["http://h/?b=1&a=2&b=0", { sortParams: true }, "http://h/?a=2&b=1&b=0"],
  ["http://www.www.example.com/", { stripWWW: true }, "http://example.com/"],
  ["http://www.com/", { stripWWW: true }, "http://www.com/"],
  ["http://h/a/Index.php", { stripIndex: true }, "http://h/a/"],
  ["http://h/a/index.html//", { stripIndex: true, stripTrailingSlash: true }, "http://h/a"],
  ["http://h//", { stripTrailingSlash: true }, "http://h/"],
  ["http://h:443/", { forceHTTPS: true }, "https://h/"],
  ["http://bücher.example", { idna }, "http://xn--bcher-kva.example/"],
  [
    "FTP://u:p@www.h.example/a/?utm_id=1#f",
    { stripCredentials: true, stripFragment: true, stripWWW: true, stripTrailingSlash: true },
    "ftp://www.h.example/a/?utm_id=1",
  ],
])("%s with %j is cleaned to %s", (text, options, clean) => {
  expect(cleanURL(text, options)).toBe(clean);
});

test("TRACKING_PARAMS is frozen, and removeParams must be an array", () => {
  expect(() => TRACKING_PARAMS.push("id")).toThrow(TypeError);
  expect(() => cleanURL("http://h", { removeParams: "id" })).toThrow(TypeError);
});

test("cleanURL keeps mkt_tok, which unsubscribe pages need, and keeps non-ASCII text with iri: true", () => {
  expect(cleanURL("https://h/?mkt_tok=1&hsCtaTracking=2&__s=3")).toBe("https://h/?mkt_tok=1");
  expect(cleanURL("https://É.test/%C3%A9?é&gclid=1", { iri: true })).toBe("https://É.test/é?é");
});
