/**
 * The ABNF of RFC 3986 appendix A and RFC 3987 §2.2, transcribed rule by rule in the RFCs' order.
 * Each rule is a regular expression in which `<name>` refers to another rule and white space is
 * ignored. This file shares no definition with the scanner, so that the two can test each other.
 */
export const RULES = {
  // RFC 3986 appendix A
  URI: "<scheme> : <hier_part> (?: \\? <query> )? (?: # <fragment> )?",
  hier_part: "// <authority> <path_abempty> | <path_absolute> | <path_rootless> | <path_empty>",
  URI_reference: "<URI> | <relative_ref>",
  absolute_URI: "<scheme> : <hier_part> (?: \\? <query> )?",
  relative_ref: "<relative_part> (?: \\? <query> )? (?: # <fragment> )?",
  relative_part: "// <authority> <path_abempty> | <path_absolute> | <path_noscheme> | <path_empty>",
  scheme: "[A-Za-z] [A-Za-z0-9+.-]*",
  authority: "(?: <userinfo> @ )? <host> (?: : <port> )?",
  userinfo: "(?: <unreserved> | <pct_encoded> | <sub_delims> | : )*",
  host: "<IP_literal> | <IPv4address> | <reg_name>",
  port: "[0-9]*",
  IP_literal: "\\[ (?: <IPv6address> | <IPvFuture> ) \\]",
  // Strings in ABNF are case-insensitive (RFC 5234 §2.3), so "v" is also "V".
  IPvFuture: "[Vv] <hexdig>+ \\. (?: <unreserved> | <sub_delims> | : )+",
  IPv6address: `                          (?: <h16> : ){6} <ls32>
    |                                  :: (?: <h16> : ){5} <ls32>
    | (?:                     <h16> )? :: (?: <h16> : ){4} <ls32>
    | (?: (?: <h16> : ){0,1}  <h16> )? :: (?: <h16> : ){3} <ls32>
    | (?: (?: <h16> : ){0,2}  <h16> )? :: (?: <h16> : ){2} <ls32>
    | (?: (?: <h16> : ){0,3}  <h16> )? ::     <h16> :      <ls32>
    | (?: (?: <h16> : ){0,4}  <h16> )? ::                  <ls32>
    | (?: (?: <h16> : ){0,5}  <h16> )? ::                  <h16>
    | (?: (?: <h16> : ){0,6}  <h16> )? ::`,
  h16: "<hexdig>{1,4}",
  ls32: "<h16> : <h16> | <IPv4address>",
  IPv4address: "<dec_octet> \\. <dec_octet> \\. <dec_octet> \\. <dec_octet>",
  // The longest form comes first, so that an unanchored search matches the whole number.
  dec_octet: "25[0-5] | 2[0-4][0-9] | 1[0-9]{2} | [1-9][0-9] | [0-9]",
  reg_name: "(?: <unreserved> | <pct_encoded> | <sub_delims> )*",
  path: "<path_abempty> | <path_absolute> | <path_noscheme> | <path_rootless> | <path_empty>",
  path_abempty: "(?: / <segment> )*",
  path_absolute: "/ (?: <segment_nz> (?: / <segment> )* )?",
  path_noscheme: "<segment_nz_nc> (?: / <segment> )*",
  path_rootless: "<segment_nz> (?: / <segment> )*",
  path_empty: "",
  segment: "<pchar>*",
  segment_nz: "<pchar>+",
  segment_nz_nc: "(?: <unreserved> | <pct_encoded> | <sub_delims> | @ )+",
  pchar: "<unreserved> | <pct_encoded> | <sub_delims> | : | @",
  query: "(?: <pchar> | / | \\? )*",
  fragment: "(?: <pchar> | / | \\? )*",
  pct_encoded: "% <hexdig> <hexdig>",
  unreserved: "[A-Za-z0-9._~-]",
  reserved: "<gen_delims> | <sub_delims>",
  gen_delims: "[:/?#\\[\\]@]",
  sub_delims: "[!$&'()*+,;=]",

  // RFC 3987 §2.2
  IRI: "<scheme> : <ihier_part> (?: \\? <iquery> )? (?: # <ifragment> )?",
  ihier_part:
    "// <iauthority> <ipath_abempty> | <ipath_absolute> | <ipath_rootless> | <ipath_empty>",
  IRI_reference: "<IRI> | <irelative_ref>",
  absolute_IRI: "<scheme> : <ihier_part> (?: \\? <iquery> )?",
  irelative_ref: "<irelative_part> (?: \\? <iquery> )? (?: # <ifragment> )?",
  irelative_part:
    "// <iauthority> <ipath_abempty> | <ipath_absolute> | <ipath_noscheme> | <ipath_empty>",
  iauthority: "(?: <iuserinfo> @ )? <ihost> (?: : <port> )?",
  iuserinfo: "(?: <iunreserved> | <pct_encoded> | <sub_delims> | : )*",
  ihost: "<IP_literal> | <IPv4address> | <ireg_name>",
  ireg_name: "(?: <iunreserved> | <pct_encoded> | <sub_delims> )*",
  ipath: "<ipath_abempty> | <ipath_absolute> | <ipath_noscheme> | <ipath_rootless> | <ipath_empty>",
  ipath_abempty: "(?: / <isegment> )*",
  ipath_absolute: "/ (?: <isegment_nz> (?: / <isegment> )* )?",
  ipath_noscheme: "<isegment_nz_nc> (?: / <isegment> )*",
  ipath_rootless: "<isegment_nz> (?: / <isegment> )*",
  ipath_empty: "",
  isegment: "<ipchar>*",
  isegment_nz: "<ipchar>+",
  isegment_nz_nc: "(?: <iunreserved> | <pct_encoded> | <sub_delims> | @ )+",
  ipchar: "<iunreserved> | <pct_encoded> | <sub_delims> | : | @",
  iquery: "(?: <ipchar> | <iprivate> | / | \\? )*",
  ifragment: "(?: <ipchar> | / | \\? )*",
  iunreserved: "[A-Za-z0-9._~-] | <ucschar>",
  ucschar: `[ \\u{A0}-\\u{D7FF}     \\u{F900}-\\u{FDCF}   \\u{FDF0}-\\u{FFEF}
    \\u{10000}-\\u{1FFFD} \\u{20000}-\\u{2FFFD} \\u{30000}-\\u{3FFFD}
    \\u{40000}-\\u{4FFFD} \\u{50000}-\\u{5FFFD} \\u{60000}-\\u{6FFFD}
    \\u{70000}-\\u{7FFFD} \\u{80000}-\\u{8FFFD} \\u{90000}-\\u{9FFFD}
    \\u{A0000}-\\u{AFFFD} \\u{B0000}-\\u{BFFFD} \\u{C0000}-\\u{CFFFD}
    \\u{D0000}-\\u{DFFFD} \\u{E1000}-\\u{EFFFD} ]`,
  iprivate: "[ \\u{E000}-\\u{F8FF} \\u{F0000}-\\u{FFFFD} \\u{100000}-\\u{10FFFD} ]",

  // RFC 5234 appendix B.1
  hexdig: "[0-9A-Fa-f]",
};

/** The name of a rule. It is the name in the RFC, with underscores in place of hyphens. */
export type RuleName = keyof typeof RULES;
