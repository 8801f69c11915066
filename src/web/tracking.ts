/**
 * The keys that `cleanURL` removes by default. Each says where a visitor came from, and never
 * selects content. So `ref`, `source` and `id`, which some sites need, are not among them.
 */
export const TRACKING_PARAMS: readonly string[] = Object.freeze([
  // Campaigns
  "utm_*",
  "mtm_*",
  // Clicks on advertisements and posts
  "gclid",
  "gclsrc",
  "dclid",
  "gbraid",
  "wbraid",
  "gad_source",
  "srsltid",
  "fbclid",
  "igshid",
  "msclkid",
  "twclid",
  "ttclid",
  "yclid",
  "li_fat_id",
  // Mailings
  "mc_cid",
  "mc_eid",
  "mkt_tok",
  "_hsenc",
  "_hsmi",
  // Visitors, carried from one site to the next
  "_ga",
  "_gl",
]);
