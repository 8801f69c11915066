import { PASSWORD_PARAMS } from "../core/operations/secrets.js";

/**
 * The keys whose values `redactText` masks by default. Case is ignored, and `*` matches any text.
 * `key` and `code` are left out because their values are often not secret. The list may change in
 * any release.
 */
export const SECRET_PARAMS: readonly string[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ PASSWORD_PARAMS.concat(
    "*secret",
    "*token",
    "*signature",
    "sig",
    "*credential",
    "*sessionid",
    "*api_key",
    "*api-key",
    "*apikey",
  ),
);
