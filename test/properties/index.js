import { allowListProperty } from "./allow-list.js";
import { editing } from "./editing.js";
import { errors } from "./errors.js";
import { operations } from "./operations.js";
import { reading } from "./reading.js";
import { insides } from "./schemes.js";
import { templates } from "./templates.js";
import { web } from "./web.js";

function nativeHostOf(text, base) {
  try {
    return new URL(text, base).hostname;
  } catch {
    return "";
  }
}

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
    "nothing that passes allowHosts names another host for URL": allowListProperty(nativeHostOf),
  });
