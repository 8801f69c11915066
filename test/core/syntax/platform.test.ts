import { iriReference, URIKitError, Validator } from "urikit";
import { composeDataURI, parseDataURI } from "urikit/schemes";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

const WAYS_TO_LACK = {
  deleted: (name) => Reflect.deleteProperty(globalThis, name),
  undefined: (name) => Object.defineProperty(globalThis, name, { value: undefined }),
};

function errorWithout(name, way, action) {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
  WAYS_TO_LACK[way](name);
  try {
    return thrownBy(action);
  } finally {
    Object.defineProperty(globalThis, name, descriptor);
  }
}

const hosts = new Validator().allowHosts("example.com");
const web = new Validator().requireWebURL();

const USES = [
  ["atob", () => parseDataURI("data:;base64,aGk=")],
  ["btoa", () => composeDataURI(Uint8Array.of(1))],
  ["TextDecoder", () => parseDataURI("data:,hi").text()],
  ["TextEncoder", () => parseDataURI("data:,hi")],
  ["URL", () => parseDataURI("data://h/,hi")],
  ["URL", () => hosts.check("//example.com")],
  ["URL", () => new Validator().allowHosts("bücher.example")],
  ["URL", () => web.check("http://a_b.example/")],
  ["URL", () => web.check(iriReference("http://bücher.example/"))],
];

test.each(USES.flatMap(([name, use]) => Object.keys(WAYS_TO_LACK).map((way) => [name, way, use])))(
  "where %s is %s, the platform's own error passes through (%#)",
  (name, way, use) => {
    use();
    const error = errorWithout(name, way, use);
    expect(error).not.toBeInstanceOf(URIKitError);
    expect(error.message).toContain(name);
  },
);
