import { drawApi } from './api.ts';

/** Draws a map (see `drawMap`) and adds ways to ask it for directions. */
export async function drawDirections(picture, content) {
  const map = await drawApi(picture, content);
  const legs = async (stops, query = '') => {
    const answer = await map.get('route', stops, `steps=true&geometries=geojson&${query}`);
    if (answer.code !== 'Ok') throw new Error(answer.message);
    return answer.routes[0].legs;
  };
  const steps = async (stops, query) => (await legs(stops, query)).flatMap((leg) => leg.steps);
  /** The maneuvers between the first and the last, as `b: turn left, High Street`. */
  const turns = async (stops, query) =>
    (await steps(stops, query)).slice(1, -1).map(({ maneuver: { location, type, modifier, exit }, name }) => {
      const move = [type, exit ?? modifier].filter(Boolean).join(' ');
      return `${map.drawing.labelAt(location)}: ${move}${name && `, ${name}`}`;
    });
  const words = async (stops, query) => (await steps(stops, query)).map(({ maneuver }) => maneuver.instruction);
  return Object.assign(map, { legs, steps, turns, words });
}

export const named = (name, tags) => ({ name, ...tags });
export const oneway = (name, tags) => ({ name, oneway: 'yes', ...tags });
