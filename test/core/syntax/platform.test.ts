import { iriReference, URIKitError, Validator } from "urikit";
import { composeDataURI, parseDataURI } from "urikit/schemes";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

const WAYS_TO_REMOVE = {
  deleted: (name) => Reflect.deleteProperty(globalThis, name),
  undefined: (name) => Object.defineProperty(globalThis, name, { value: undefined }),
};

/** Returns the error that `action` throws while the global `name` is removed. */
function errorWithout(name, way, action) {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
  WAYS_TO_REMOVE[way](name);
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

test.each(
  USES.flatMap(([name, use]) => Object.keys(WAYS_TO_REMOVE).map((way) => [name, way, use])),
)(
  "if the global %s is %s, the platform's error is not converted to a URIKitError (case %#)",
  (name, way, use) => {
    use();
    const error = errorWithout(name, way, use);
    expect(error).not.toBeInstanceOf(URIKitError);
    expect(error.message).toContain(name);
  },
);
