/**
 * The keys that `cleanURL` removes by default. They only record where a visitor came from. The list
 * may change in any release. `ref`, `source` and `mkt_tok` are left out because some pages need
 * them.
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
  // Identifiers that follow a visitor from one site to another
  "_ga",
  "_gl",
  "__hsfp",
  "__hssc",
  "__hstc",
  "oly_anon_id",
  "oly_enc_id",
]);
