import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { openSnapshot } from '@starway/formats';
import { describe, expect, test } from 'vitest';
import { dataFile, describeWithData, scratchFolder, starway } from '../../apps/cli-preprocess/src/testing/cli.ts';
import { Drawing } from '../../apps/cli-preprocess/src/testing/drawing.ts';

const scratch = scratchFolder();

describe('build and inspect', () => {
  const [input, output] = [scratch('map.osm'), scratch('map.starway')];
  const drawing = new Drawing('a--b--c--d', { ways: { abc: {}, cd: { access: 'no' } }, origin: [-70, -33] });
  writeFileSync(input, drawing.toXml());

  test('write the same bytes each time, and say what they hold', async () => {
    const built = await starway(['build', input, '--output', output]);
    expect(built).toMatchObject({ code: 0, stderr: '' });
    expect(built.stdout).toMatch(
      /2 junctions, 1 segment, 3 points[\s\S]*1 × ways dropped: no access for car \(way 2\)/,
    );
    await starway(['build', input, '--output', scratch('again.starway')]);
    expect(readFileSync(scratch('again.starway')).equals(readFileSync(output))).toBe(true);

    const inspected = JSON.parse((await starway(['inspect', output, '--json'])).stdout);
    expect(inspected).toMatchObject({ version: 2, profile: { name: 'car' }, bytes: readFileSync(output).length });
    expect(inspected.attribution).toContain('OpenStreetMap');
  });

  test('leave an older output as it was when the input is bad', async () => {
    mkdirSync(scratch('kept'));
    writeFileSync(scratch('kept/old.starway'), 'older');
    writeFileSync(scratch('cut.osm'), drawing.toXml().slice(0, -40));
    expect((await starway(['build', scratch('cut.osm'), '-o', scratch('kept/old.starway')])).code).toBe(1);
    expect([readdirSync(scratch('kept')), readFileSync(scratch('kept/old.starway'), 'utf8')]).toEqual([
      ['old.starway'],
      'older',
    ]);
  });

  test.each([
    [['build', input, '-o', input], 'it is an input'],
    [['build', input, '-o', scratch('none/map.starway')], 'its folder does not exist'],
    [['build', input, '-o', scratch()], 'it is a folder'],
    [['inspect', input], 'not a Starway snapshot'],
    [['inspect', scratch('none.starway')], 'no such file'],
  ])('refuse in one line: case %#', async (args, message) => {
    const { code, stderr } = await starway(args);
    expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(message)]]);
  });
});

describeWithData('real cities', () => {
  test.each(['porto', 'milan'])('%s: every solver gives the same weight for every recorded pair', async (city) => {
    await starway(['build', dataFile(`data/osm/${city}.osm.pbf`), '-o', scratch('city.starway')]);
    const { router } = await openSnapshot(readFileSync(scratch('city.starway')));
    const { pairs } = JSON.parse(readFileSync(dataFile(`answers/${city}.car.json`), 'utf8'));
    const weights = async (solver) => {
      const found = [];
      for (const pair of pairs) {
        const waypoints = pair.slice(0, 2).map((place) => ({ position: JSON.parse(`[${place}]`) }));
        found.push((await router.route(waypoints, { solver })).routes[0].weight);
      }
      return found;
    };
    const expected = await weights('cch');
    for (const solver of ['tqq', 'dka', 'dkd']) expect(await weights(solver)).toEqual(expected);
  });
});
