import { nativeURL } from "../support/native.js";
import { allowListProperty, allowOriginsProperty } from "./allow-list.js";
import { asWritten } from "./as-written.js";
import { editing } from "./editing.js";
import { errors } from "./errors.js";
import { links } from "./links.js";
import { operations } from "./operations.js";
import { parsing } from "./parsing.js";
import { redactTextProperties } from "./redact-text.js";
import { schemeProperties } from "./schemes.js";
import { secrets } from "./secrets.js";
import { shortcuts } from "./shortcuts.js";
import { templates } from "./templates.js";
import { untrustedInput } from "./untrusted-input.js";
import { web } from "./web.js";

const nativeHostOf = (text, base) => nativeURL(text, base)?.hostname ?? "";

/**
 * Returns every property as a `[name, property]` pair. `texts` generates valid and invalid
 * references.
 */
export const propertiesOf = (texts) =>
  Object.entries({
    ...parsing(texts),
    ...operations(texts),
    ...editing(texts),
    ...templates(),
    ...web(texts),
    ...schemeProperties(texts),
    ...errors(texts),
    ...secrets(),
    ...shortcuts(texts),
    ...redactTextProperties(),
    ...untrustedInput(texts),
    ...links(),
    ...asWritten(texts),
    "the native URL finds an allowed host, or none, in any text that passes allowHosts":
      allowListProperty(nativeHostOf),
    "the native URL finds an allowed origin in any text that passes allowOrigins":
      allowOriginsProperty((text, base) => nativeURL(text, base)?.origin),
  });
