import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { readParameters } from './parameters.ts';

const app = new Hono().all('*', async (c) => c.json(await readParameters(c.req, c.req.path.slice(1))));
const read = async (path, init) => (await app.request(path, init)).json();

test.each([
  ['/1,2;3,4.json?steps=true', '1,2;3,4'],
  ['/polyline(AB)?steps=true', 'polyline(AB)'],
  ['/polyline(A??B)?steps=true', 'polyline(A??B)'],
  ['/polyline(A?%7CB?%29.json?steps=true', 'polyline(A?|B?)'],
])('%s is split into its coordinates and its query', async (path, coordinates) => {
  expect(await read(path)).toEqual({ coordinates, options: [['steps', 'true']] });
});

test.each([
  ['a form', 'coordinates=1,2&number=2'],
  ['JSON sent as a form', ' {"coordinates": "1,2", "number": "2"}'],
])("the options in %s come after the query's", async (_, body) => {
  const init = { method: 'POST', body, headers: { 'Content-Type': 'application/x-www-form-urlencoded' } };
  const { coordinates, options } = await read('/?number=1', init);
  expect([coordinates, ...options]).toEqual(['1,2', ['number', '1'], ['number', '2']]);
});
