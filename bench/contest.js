// Decides who is timed on what. A contest has:
// - `name` and `inputs`;
// - `urikit` and `peers`, functions from an input to a number that depends on their result;
// - `judges`, if refusing is part of the job: the number is then 0 for one verdict and not the other;
// - `wraps`, if urikit only wraps a library or a built-in.
import { URIKitError } from "urikit";

/** The share of the inputs that urikit must take, and the share of those that a peer must take. */
const LEAST_FOR_URIKIT = 1 / 3;
const LEAST_FOR_PEER = 3 / 4;

/** Any other error than urikit's own is a fault, in the library or in the benchmark. */
function takes(urikit, input) {
  try {
    urikit(input);
    return true;
  } catch (error) {
    if (error instanceof URIKitError) return false;
    throw error;
  }
}

function follows(peer, { urikit, judges }, input) {
  try {
    const result = peer(input);
    return !judges || Boolean(result) === Boolean(urikit(input));
  } catch {
    return false;
  }
}

/**
 * Narrows a contest to the peers and inputs with which every side does the job: none throws, and
 * all reach one verdict. It is `null` if too little is left, and that is when a shape doesn't apply.
 */
export function makeFair(contest) {
  const taken = contest.inputs.filter((input) => takes(contest.urikit, input));
  if (taken.length < contest.inputs.length * LEAST_FOR_URIKIT) return null;
  const peers = {};
  let inputs = taken;
  for (const [name, peer] of Object.entries(contest.peers)) {
    const followed = inputs.filter((input) => follows(peer, contest, input));
    if (followed.length <= taken.length * LEAST_FOR_PEER) continue;
    peers[name] = peer;
    inputs = followed;
  }
  return Object.keys(peers).length > 0 ? { ...contest, peers, inputs } : null;
}
