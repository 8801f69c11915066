// Times the sides of a contest. They take short turns, and ratios are taken within a round, so that
// drift in the machine's load cancels.
export const NS_PER_MS = 1e6;

/** Every result goes into it, so that the engine can leave no work out. */
export let checksum = 0;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Nanoseconds for each input, over as many whole passes as fill a turn. */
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

/** Every other round goes backwards, so that no side always clears up after the same one. */
function timeRound({ urikit, peers, inputs }, round, turnMs) {
  const sides = Object.entries({ urikit, ...peers });
  if (round % 2) sides.reverse();
  return Object.fromEntries(sides.map(([name, work]) => [name, timeTurn(work, inputs, turnMs)]));
}

/** From each round's time for each side: urikit's time, and the peers with the fastest first. */
export function summarize(rounds) {
  const timeOf = (side) => median(rounds.map((round) => round[side]));
  const ratioTo = (peer) => median(rounds.map((round) => round[peer] / round.urikit));
  const peers = Object.keys(rounds[0])
    .filter((side) => side !== "urikit")
    .map((name) => ({ name, ns: timeOf(name), ratio: ratioTo(name) }))
    .sort((a, b) => a.ratio - b.ratio);
  return { ratio: peers[0].ratio, ns: timeOf("urikit"), peers };
}

/** The first `warmUps` rounds don't count: in them the engine compiles for these inputs. */
export function timeContest(contest, { warmUps, rounds, turnMs }) {
  const all = Array.from({ length: warmUps + rounds }, (_, round) =>
    timeRound(contest, round, turnMs),
  );
  return summarize(all.slice(warmUps));
}
