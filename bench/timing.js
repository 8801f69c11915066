// Times the sides of a contest, which are urikit and its peers. In each round, every side runs for
// one short turn. Ratios are computed within a round, so that changes in the machine's load cancel
// out.
export const NS_PER_MS = 1e6;

/** Every result is added to this checksum, so that the engine cannot optimise any work away. */
export let checksum = 0;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Returns the nanoseconds per input. It repeats the whole list of inputs until `turnMs` has passed.
 */
function timeTurn(work, inputs, turnMs) {
  const start = performance.now();
  let elapsed = 0;
  let passes = 0;
  for (; elapsed < turnMs; passes++) {
    for (const input of inputs) checksum = (checksum + work(input)) | 0;
    elapsed = performance.now() - start;
  }
  return (elapsed * NS_PER_MS) / (passes * inputs.length);
}

/**
 * Times each side once. Every other round runs in reverse order, so that no side always pays for
 * collecting the garbage of the same other side.
 */
function timeRound({ urikit, peers, inputs }, round, turnMs) {
  const sides = Object.entries({ urikit, ...peers });
  if (round % 2) sides.reverse();
  return Object.fromEntries(sides.map(([name, work]) => [name, timeTurn(work, inputs, turnMs)]));
}

/**
 * Summarises the times of all rounds. Returns urikit's median time, its ratio to the fastest peer,
 * and the peers with the fastest first.
 */
export function summarize(rounds) {
  const timeOf = (side) => median(rounds.map((round) => round[side]));
  const ratioTo = (peer) => median(rounds.map((round) => round[peer] / round.urikit));
  const peers = Object.keys(rounds[0])
    .filter((side) => side !== "urikit")
    .map((name) => ({ name, ns: timeOf(name), ratio: ratioTo(name) }))
    .sort((a, b) => a.ratio - b.ratio);
  return { ratio: peers[0].ratio, ns: timeOf("urikit"), peers };
}

/**
 * Times a contest. The first `warmUps` rounds are discarded, because the engine is still optimising
 * the code for these inputs.
 */
export function timeContest(contest, { warmUps, rounds, turnMs }) {
  const all = Array.from({ length: warmUps + rounds }, (_, round) =>
    timeRound(contest, round, turnMs),
  );
  return summarize(all.slice(warmUps));
}
