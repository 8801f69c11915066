import { nativeURL } from "../support/native.js";
import { allowListProperty, allowOriginsProperty } from "./allow-list.js";
import { asWritten } from "./as-written.js";
import { editing } from "./editing.js";
import { errors } from "./errors.js";
import { links } from "./links.js";
import { operations } from "./operations.js";
import { reading } from "./reading.js";
import { redactTextProperties } from "./redact-text.js";
import { insides } from "./schemes.js";
import { secrets } from "./secrets.js";
import { shortcuts } from "./shortcuts.js";
import { templates } from "./templates.js";
import { trust } from "./trust.js";
import { web } from "./web.js";

const nativeHostOf = (text, base) => nativeURL(text, base)?.hostname ?? "";

/** Every property by name. `texts` generates valid and invalid references. */
export const propertiesOf = (texts) =>
  Object.entries({
    ...reading(texts),
    ...operations(texts),
    ...editing(texts),
    ...templates(),
    ...web(texts),
    ...insides(texts),
    ...errors(texts),
    ...secrets(),
    ...shortcuts(texts),
    ...redactTextProperties(),
    ...trust(texts),
    ...links(),
    ...asWritten(texts),
    "nothing that passes allowHosts names another host for URL": allowListProperty(nativeHostOf),
    "whatever passes allowOrigins has an allowed origin for URL": allowOriginsProperty(
      (text, base) => nativeURL(text, base)?.origin,
    ),
  });
