import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EMPTY_CATALOG } from './catalog.ts';
import { CatalogError, formatCatalog, parseCatalog } from './catalog-text.ts';

const edition = (version) => ({
  key: `snapshots/${version}-0123456789ab.starway`,
  version,
  mode: 'car',
  bounds: [179.5, -17, 180.5, -16],
  attribution: '© OpenStreetMap contributors',
  bytes: 2000,
  frontBytes: 500,
  published: '2026-01-02T03:04:05.000Z',
});
const listing = { region: 'fiji', profile: 'van', current: edition('aaaaaaaa'), previous: [edition('bbbbbbbb')] };
const hold = { key: edition('cccccccc').key, reason: 'retired', since: '2026-01-02T03:04:05.000Z' };
const CATALOG = { ...EMPTY_CATALOG, listings: [listing], holds: [hold], writes: ['01'] };
const SEEDED = { seed: 6, numRuns: 1500 };

const pathsIn = (value) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => [[key], ...pathsIn(inner).map((path) => [key, ...path])])
    : [];

function withValueAt(path, value) {
  const copy = structuredClone(CATALOG);
  path.slice(0, -1).reduce((inner, key) => inner[key], copy)[path.at(-1)] = value;
  return JSON.stringify(copy);
}

/** Either a clear refusal, or a catalog that is safe to act on. */
function expectRefusedOrUsable(text) {
  let catalog = EMPTY_CATALOG;
  try {
    catalog = parseCatalog(text);
  } catch (error) {
    expect(error).toBeInstanceOf(CatalogError);
  }
  for (const { region, current, previous } of catalog.listings) {
    for (const { key, version, frontBytes, bounds } of [current, ...previous]) {
      expect(new Headers({ region, version }).get('region')).toBe(region);
      expect(key).toMatch(/^snapshots\/[\w-]+\.starway$/);
      expect(frontBytes > 0 && frontBytes <= 2 ** 24).toBe(true);
      expect(bounds[0] <= bounds[2] && bounds[1] <= bounds[3]).toBe(true);
    }
  }
}

describe('the catalog', () => {
  it('comes back as it was written, with the keys that this version does not know', () => {
    const later = { ...CATALOG, owner: 'us', listings: [{ ...listing, label: { en: 'Fiji' } }] };
    expect(parseCatalog(formatCatalog(later))).toEqual(later);
  });

  it('is as the manual shows it', () => {
    const manual = readFileSync(new URL('../../../../docs/deployment.md', import.meta.url), 'utf8');
    expect(parseCatalog(manual.match(/```json\n(.*?)```/s)[1]).listings).toHaveLength(1);
  });

  it('names a newer format, and the place of a fault', () => {
    expect(() => parseCatalog('{"format":2}')).toThrow(/format 2.*upgrade/);
    expect(() => parseCatalog(withValueAt(['listings', 0, 'current', 'key'], 'snapshots/../../x'))).toThrow(
      'catalog.listings[0].current.key is not the key of a snapshot',
    );
    expect(() => parseCatalog(withValueAt(['listings', 0, 'current', 'frontBytes'], 2 ** 31))).toThrow('frontBytes');
    expect(() => formatCatalog({ ...CATALOG, listings: [listing, listing] })).toThrow('twice');
  });

  it('is refused when cut short anywhere', () => {
    const text = JSON.stringify(CATALOG);
    for (let end = 0; end < text.length; end++) expect(() => parseCatalog(text.slice(0, end))).toThrow(CatalogError);
  });

  it('is refused or usable with any value in any place', () => {
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(undefined, -1, 0, 1e300, 'a\nb'));
    const mutants = fc.tuple(fc.constantFrom(...pathsIn(CATALOG)), value).map((change) => withValueAt(...change));
    return fc.assert(fc.property(mutants, expectRefusedOrUsable), SEEDED);
  });

  it('is refused or usable with any character changed', () => {
    const characters = [...JSON.stringify(CATALOG)];
    const mutants = fc
      .tuple(fc.nat(characters.length - 1), fc.string({ maxLength: 2 }))
      .map(([at, text]) => characters.with(at, text).join(''));
    return fc.assert(fc.property(mutants, expectRefusedOrUsable), SEEDED);
  });
});
