import { SaxesParser } from 'saxes';
import { beforeAll, describe, expect, test } from 'vitest';
import { drawDirections, named } from '../harness/directions.ts';

const EVERYTHING = 'banner_instructions=true&voice_instructions=true';
const PICTURE = `
  a-----------------------------------------------------------b---x
                                                           y--c-------------------d
                                                              z`;
const draw = (main, options) =>
  drawDirections(PICTURE, {
    ways: { abx: { highway: 'primary', maxspeed: '50', ...main }, bcz: named('Short'), ycd: named('Last') },
    ...options,
  });
const said = (step) => step.voiceInstructions.map(({ announcement }) => announcement);

let map;
beforeAll(async () => {
  map = await draw(named('Main', { ref: 'N1' }));
});

describe('languages', () => {
  test.each([
    ['de-AT', 'de', 'Rechts abbiegen auf Short'],
    ['pt_pt', 'pt-PT', 'Vire à direita para Short'],
    ['pt', 'pt-BR', 'Vire à direita em Short'],
    ['zh-Hans-CN', 'zh-Hans', '右转，驶入Short'],
    ['nb-NO', 'no', 'Sving til høyre inn på Short'],
    ['tlh', 'en', 'Turn right onto Short'],
    ['constructor', 'en', 'Turn right onto Short'],
  ])('%s is answered in %s', async (tag, voiceLocale, instruction) => {
    const { routes } = await map.get('route', 'a d', `steps=true&${EVERYTHING}&language=${tag}`);
    expect(routes[0].voiceLocale).toBe(voiceLocale);
    expect(routes[0].legs[0].steps[1].maneuver.instruction).toBe(instruction);
  });

  test('every language has whole sentences', async () => {
    const tags = `ar ca da de en eo es es-ES fi fr he hu id it ja ko my nl no pl pt-BR pt-PT ro ru sl sv tr uk vi yo zh-Hans`;
    for (const tag of tags.split(' ')) {
      const { routes } = await map.get('route', 'a d', `steps=true&${EVERYTHING}&language=${tag}`);
      expect(routes[0].voiceLocale).toBe(tag);
      for (const step of routes[0].legs[0].steps) {
        const banners = step.bannerInstructions.map(({ primary }) => primary.text);
        for (const text of [step.maneuver.instruction, ...said(step), ...banners]) {
          expect(text, tag).toMatch(/\p{L}/u);
          expect(text, tag).not.toMatch(/[{}]|undefined/);
        }
      }
    }
  });

  test('a name stays text, in sentences and in SSML', async () => {
    const name = `<b>"Tom" & 'Jo'</b> {modifier} {distance} $& $1`;
    const [depart] = await (await draw(named(name))).steps('a d', EVERYTHING);
    expect(depart.maneuver.instruction).toBe(`Head east on ${name}`);
    const [{ announcement, ssmlAnnouncement }] = depart.voiceInstructions;
    expect(announcement).toContain(name);
    const parsed = { tags: [], text: '' };
    const parser = new SaxesParser();
    parser.on('opentag', (tag) => parsed.tags.push(tag.name));
    parser.on('text', (text) => {
      parsed.text += text;
    });
    parser.write(ssmlAnnouncement).close();
    expect(parsed).toEqual({ tags: ['speak'], text: announcement });
  });
});

describe('voice', () => {
  test('tells how far to go, warns, and then joins maneuvers that are close', async () => {
    const steps = await map.steps('a d', EVERYTHING);
    expect(steps.map(said)).toEqual([
      [
        'Head east on Main (N1) for 1.5 kilometers',
        'In 350 meters, turn right onto Short',
        'Turn right onto Short, then turn left onto Last',
      ],
      ['Turn left onto Last'],
      [
        'Continue on Last for 500 meters',
        'In 200 meters, you will arrive at your destination',
        'You have arrived at your destination',
      ],
      [],
    ]);
    expect(steps[0].voiceInstructions.slice(0, 2).map((each) => each.distanceAlongGeometry)).toEqual([
      steps[0].distance,
      350,
    ]);
  });

  test('speaks distances in the language and units asked for', async () => {
    const [imperial] = await map.steps('a d', `${EVERYTHING}&voice_units=imperial`);
    expect(said(imperial).slice(0, 2)).toEqual([
      'Head east on Main (N1) for 1 mile',
      'In 0.25 miles, turn right onto Short',
    ]);
    expect(said((await map.steps('a d', `${EVERYTHING}&language=de`))[0])[0]).toContain('1,5 Kilometer');
  });

  test('speaks earlier at speed', async () => {
    const lastCall = async (drawn) => (await drawn.steps('a d', EVERYTHING))[0].voiceInstructions.at(-1);
    const calls = [await draw({}, { profile: 'foot' }), map, await draw({ maxspeed: '100' })];
    const [walking, town, country] = (await Promise.all(calls.map(lastCall))).map((each) => each.distanceAlongGeometry);
    expect(walking).toBe(15);
    expect(town).toBeGreaterThan(4 * walking);
    expect(country).toBeCloseTo(2 * town, -1);
  });
});

test('a banner shows the next maneuver, and the one close behind it', async () => {
  const [depart, , last, arrive] = await map.steps('a d', EVERYTHING);
  expect(depart.bannerInstructions).toMatchObject([
    {
      distanceAlongGeometry: depart.distance,
      primary: { text: 'Short', type: 'turn', modifier: 'right', components: [{ type: 'text', text: 'Short' }] },
      sub: { text: 'Last', modifier: 'left' },
    },
  ]);
  expect(last.bannerInstructions.map(({ primary }) => primary.text)).toEqual([
    'You will arrive at your destination',
    'You have arrived at your destination',
  ]);
  expect(arrive.bannerInstructions).toEqual([]);
  expect((await map.steps('d a', EVERYTHING))[1].bannerInstructions[0].primary.components).toEqual([
    { type: 'text', text: 'Main' },
    { type: 'delimiter', text: '/' },
    { type: 'icon', text: 'N1' },
  ]);
});

test('banners and voice are left out unless asked for', async () => {
  const [depart] = await map.steps('a d');
  expect(depart).not.toHaveProperty('bannerInstructions');
  expect(depart).not.toHaveProperty('voiceInstructions');
});
