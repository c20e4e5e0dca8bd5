/** Park and Miller's generator: returns a function that draws whole numbers below a bound, the same for the same seed. */
export function seededRandom(seed = 1): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}
