import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawApi } from '../harness/api.ts';

const map = await drawApi(
  `
  a---b---c---d~~~~~~~e---f
  |   |  1|         2
  g---h---i---j       x---y`,
  {
    ways: {
      abcd: { name: '<b>Tom & Jerry</b>', toll: 'yes' },
      ghij: { oneway: 'yes' },
      de: { route: 'ferry', motorcar: 'yes' },
      'ag bh ci ef xy': {},
    },
  },
);
const { status, ...document } = await map.request('/openapi.json');
const ajv = new Ajv2020({ strict: false }).addSchema(document, 'api');
const SERVICES = ['route', 'table', 'nearest', 'isochrone', 'closest'];
const operation = (service) => document.paths[`/${service}/v1/{profile}`].post;
const bodySchema = (service) => operation(service).requestBody.content['application/json'].schema;

/** Holds an answer to the schema that the document gives for its status. */
function expectDescribed(service, { status, ...answer }) {
  expect([200, 400], answer.message).toContain(status);
  const matches = ajv.getSchema(`api${operation(service).responses[status].content['application/json'].schema.$ref}`);
  expect(matches(answer), ajv.errorsText(matches.errors)).toBe(true);
  expect(answer.message ?? '').not.toMatch(/\bat .*:\d+:\d+|\[object /);
}

test('the document is valid OpenAPI 3.1, with a GET and a POST for each service', async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  for (const service of SERVICES) {
    const { parameters } = document.paths[`/${service}/v1/{profile}/{coordinates}`].get;
    expect(parameters.map(({ name }) => name)).toEqual(['profile', ...Object.keys(bodySchema(service).properties)]);
  }
});

const extreme = fc.constantFrom(0, 5e-324, 1e-9, 0.5, 1, 90, 180, 360, 1e9, 2 ** 31, 1e308, -1, -180);
const place = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...'abcdefghijxy12').map(map.at) },
  { weight: 6, arbitrary: fc.tuple(fc.double({ min: 10, max: 10.01, noNaN: true }), fc.constantFrom(50, 49.9995)) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom(-180, -170, 0, 180), fc.constantFrom(-90, -50, 0, 90)) },
);

/** Values that fit a JSON schema, leaning to its edges. Lists are as long as the coordinates. */
function fitting(schema, length) {
  if ('const' in schema) return fc.constant(schema.const);
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map((each) => fitting(each, length)));
  if (schema.prefixItems) return fc.tuple(...schema.prefixItems.map((each) => fitting(each, length)));
  const { minimum = -1e308, maximum = 1e308, exclusiveMinimum = -1e308 } = schema;
  const byType = {
    null: () => fc.constant(null),
    boolean: () => fc.boolean(),
    integer: () => fc.integer({ min: minimum, max: length }),
    number: () => fc.oneof(extreme, fc.nat(100)).filter((x) => x >= minimum && x <= maximum && x > exclusiveMinimum),
    array: () => fc.array(fitting(schema.items, length), { minLength: length, maxLength: length }),
  };
  return byType[schema.type]?.() ?? fc.oneof(fc.string(), fc.constantFrom('de', 'zh-Hans', '__proto__', 'constructor'));
}

const area = fc.oneof(
  fc.tuple(place, extreme).map((parts) => parts.flat()),
  fc.array(place, { minLength: 1, maxLength: 5 }).map((corners) => corners.flat()),
  fc
    .array(fc.array(place, { maxLength: 4 }), { maxLength: 2 })
    .map((coordinates) => ({ type: 'Polygon', coordinates })),
);

/** Requests with a few of the documented options. `spoil` may replace each value. */
function requests(service, spoil = (value) => value) {
  const { coordinates: _, ...options } = bodySchema(service).properties;
  const count = ['nearest', 'isochrone'].includes(service) ? fc.constant(1) : fc.integer({ min: 2, max: 4 });
  const usual = { isochrone: ['contours_minutes'], route: ['steps', 'voice_instructions'] }[service] ?? [];
  return fc.tuple(count, fc.subarray(Object.keys(options), { maxLength: 7 })).chain(([length, names]) => {
    const valueFor = (name) => (name === 'avoid' ? fc.array(area, { maxLength: 3 }) : fitting(options[name], length));
    return fc.record({
      coordinates: spoil(fc.array(place, { minLength: length, maxLength: length })),
      ...Object.fromEntries([...usual, ...names].map((name) => [name, spoil(valueFor(name))])),
    });
  });
}

describe.each(SERVICES)('/%s', (service) => {
  const numRuns = service === 'isochrone' ? 80 : 250;

  test('reads whatever the document allows, and answers as the document says', async () => {
    const allows = ajv.compile(bodySchema(service));
    let answered = 0;
    const property = fc.asyncProperty(requests(service), async (body) => {
      const answer = await map.post(service, body);
      expectDescribed(service, answer);
      if (allows(body)) expect(answer.code, answer.message).not.toBe('InvalidQuery');
      if (answer.code === 'Ok') answered++;
    });
    await fc.assert(property, { seed: 5, numRuns });
    expect(answered).toBeGreaterThan(numRuns / 6);
  });

  test('never fails inside, whatever the values, as JSON or in a URL', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'0123456789,,;;.-e[]{}()%?\\ \n', 'polyline(', 'true', '💥') });
    const spoil = (value) =>
      fc.oneof({ weight: 6, arbitrary: value }, { weight: 1, arbitrary: fc.oneof(fc.jsonValue(), text) });
    const spell = (value) =>
      Array.isArray(value) ? value.map((each) => JSON.stringify(each)).join(';') : JSON.stringify(value);
    const property = fc.asyncProperty(requests(service, spoil), async (body) => {
      expectDescribed(service, await map.post(service, body));
      const query = Object.entries(body).map(([name, value]) => `${name}=${spell(value).replace(/["[\]]/g, '')}`);
      expectDescribed(service, await map.request(`/${service}/v1/car?${query.join('&')}`));
    });
    await fc.assert(property, { seed: 6, numRuns });
  });
});

test('any path, method and body gets a refusal in JSON or an answer', async () => {
  const part = fc.oneof(fc.constantFrom('v1', 'v5', 'car', '10,50', '%', '%0A', '%2F', 'polyline(?'), fc.string());
  const path = fc.tuple(fc.constantFrom(...SERVICES, 'directions', '__proto__'), fc.array(part, { maxLength: 5 }));
  const type = fc.constantFrom(
    'application/json',
    'multipart/form-data',
    'multipart/form-data; boundary=x',
    'text/plain',
  );
  const property = fc.asyncProperty(path, fc.boolean(), type, fc.uint8Array(), async (parts, isPost, type, body) => {
    const init = isPost ? { method: 'POST', headers: { 'Content-Type': type }, body } : {};
    const { status, code } = await map.request(`/${parts.flat().join('/')}`, init);
    expect([200, 400, 404]).toContain(status);
    expect(code).toMatch(/^[A-Z]\w+$/);
  });
  await fc.assert(property, { seed: 7, numRuns: 500 });
});
