/**
 * The keys that `cleanURL` removes by default, which say where a visitor came from. The list follows
 * the web, so it may change. `ref`, `source` and `mkt_tok`, which some pages need, are not on it.
 */
export const TRACKING_PARAMS: readonly string[] = Object.freeze([
  // Campaigns
  "utm_*",
  "mtm_*",
  "_openstat",
  "s_cid",
  "hsCtaTracking",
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
  "fb_action_ids",
  "rb_clickid",
  "wickedid",
  // Mailings
  "mc_cid",
  "mc_eid",
  "_hsenc",
  "_hsmi",
  "__s",
  "ml_subscriber",
  "ml_subscriber_hash",
  "vero_conv",
  "vero_id",
  // Visitors, carried from one site to the next
  "_ga",
  "_gl",
  "__hsfp",
  "__hssc",
  "__hstc",
  "oly_anon_id",
  "oly_enc_id",
]);
