// Selects the peers and inputs for each contest. A contest compares urikit with other libraries
// (its peers) on one job. Each competitor, urikit or a peer, is called a side. A contest has:
// - `name` and `inputs`.
// - `urikit` and `peers`. Each side is a function that returns a number derived from its result.
// - `isPredicate`, if the job is to answer yes or no, for example whether text is valid. The number
//   must then be 0 for one answer, and not 0 for the other.
// - `wraps`, if urikit only wraps a library or a built-in function.
import { URIKitError } from "urikit";

/** urikit must accept this share of the inputs, and a peer must agree on this share of those. */
const MIN_SHARE_FOR_URIKIT = 1 / 3;
const MIN_SHARE_FOR_PEER = 3 / 4;

/**
 * Returns whether urikit accepts the input. An error other than `URIKitError` is rethrown, because
 * it is a bug in the library or in the benchmark.
 */
function accepts(urikit, input) {
  try {
    urikit(input);
    return true;
  } catch (error) {
    if (error instanceof URIKitError) return false;
    throw error;
  }
}

function agrees(peer, { urikit, isPredicate }, input) {
  try {
    const result = peer(input);
    return !isPredicate || Boolean(result) === Boolean(urikit(input));
  } catch {
    return false;
  }
}

/**
 * Narrows a contest to the peers and inputs for which no side throws and, for a predicate, all
 * sides give the same answer. Returns `null` if too few remain, which means that the shape of input
 * does not apply to the job.
 */
export function makeFair(contest) {
  const accepted = contest.inputs.filter((input) => accepts(contest.urikit, input));
  if (accepted.length < contest.inputs.length * MIN_SHARE_FOR_URIKIT) return null;
  const peers = {};
  let inputs = accepted;
  for (const [name, peer] of Object.entries(contest.peers)) {
    const agreed = inputs.filter((input) => agrees(peer, contest, input));
    if (agreed.length <= accepted.length * MIN_SHARE_FOR_PEER) continue;
    peers[name] = peer;
    inputs = agreed;
  }
  return Object.keys(peers).length > 0 ? { ...contest, peers, inputs } : null;
}
