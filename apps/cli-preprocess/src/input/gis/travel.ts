/** How a feature is travelled: its columns where they say, and the profile where they do not. */

import type { BuildReport } from '../../output/report.ts';
import type { Passage } from '../../preprocess/graph/road-lines.ts';
import type { Profile, Tags } from '../../preprocess/profiles/profile.ts';
import { roadOf } from '../../preprocess/profiles/signs.ts';
import { type DroppedWay, type UsableWay, WayRules } from '../../preprocess/profiles/way-rules.ts';
import type { InputOptions } from '../input-options.ts';
import { type Feature, nameOf } from '../layers/layer.ts';
import type { LayerSummary } from '../layers/layer-summary.ts';
import { type Columns, isNamed, isSpeedLimit, noteColumn } from './columns.ts';
import { type Flow, type FlowReader, flowReader } from './direction.ts';
import { Measures, type Surroundings } from './measures.ts';
import { type Schema, schemaOf, tagReader } from './tags.ts';

const ONEWAY: Record<Flow, string> = { forward: 'yes', backward: '-1', both: 'no', closed: 'no' };
const ORDINARY_ROAD: Tags = new Map([['highway', 'unclassified']]);

/** What every step of reading a layer needs. */
export interface Reading {
  readonly summary: LayerSummary;
  readonly columns: Columns;
  readonly options: InputOptions;
  readonly profile: Profile;
  readonly report: BuildReport;
}

export class Travel {
  readonly schema: Schema;
  readonly measures: Measures;
  readonly flowOf: FlowReader;
  readonly tagsOf: (feature: Feature) => Map<string, string>;
  private readonly reading: Reading;
  private readonly rules: WayRules;
  /** Whether the speed column holds legal limits, which traffic does not average. */
  private readonly hasLimits: boolean;

  constructor(reading: Reading, around: Omit<Surroundings, 'osmTags'>) {
    const { summary, columns, options, profile, report } = reading;
    this.reading = reading;
    this.rules = new WayRules(profile);
    this.schema = schemaOf(columns.class);
    if (columns.class) noteColumn(report, 'class', columns.class, `, read by the ${profile.name} profile`);
    if (columns.name) noteColumn(report, 'name', columns.name);
    this.measures = new Measures(summary, columns, options, { ...around, osmTags: this.schema !== 'plain' }, report);
    this.flowOf = flowReader(summary, columns, options, this.schema === 'osm', report);
    this.tagsOf = tagReader(summary, columns, this.schema);
    this.hasLimits = !!columns.speed && isSpeedLimit(columns.speed) && !isNamed(options.speedColumn);
    if (around.arePlaced && !columns.speed && !columns.time && !columns.class) {
      const { speed } = (this.rules.judge(ORDINARY_ROAD) as UsableWay).forward;
      report.note(`Speed: ${speed} km/h on every road (--speed-column)`);
    }
  }

  /** A line is open to those whom the profile lets on it, and its direction binds those who obey one-way signs. */
  ofLine(feature: Feature, tags: Map<string, string>): UsableWay | DroppedWay {
    const flow = this.flowOf(feature);
    if (flow === 'closed') return { dropped: 'closed in both directions' };
    if (flow) tags.set('oneway', ONEWAY[flow]);
    else if (this.reading.options.directionColumn === 'none') tags.set('oneway', 'no');
    const kmh = this.applyLimit(feature, tags);
    const way = this.rules.judge(tags);
    if ('dropped' in way) return way;
    return { ...way, forward: this.atSpeed(way.forward, kmh), backward: this.atSpeed(way.backward, kmh) };
  }

  /** An edge is there to be used, whatever its class. The profile only tells how fast. */
  ofEdge(feature: Feature): Passage {
    const tags = this.tagsOf(feature).set('oneway', 'no');
    const kmh = this.applyLimit(feature, tags);
    const way = this.rules.judge(tags);
    if (!('dropped' in way) && way.forward.speed > 0) return this.atSpeed(way.forward, kmh);
    const ordinary = (this.rules.judge(ORDINARY_ROAD) as UsableWay).forward;
    const road = roadOf(this.reading.profile, tags.has('highway') ? tags : tags.set('highway', 'unclassified'));
    return this.atSpeed({ ...ordinary, road }, kmh);
  }

  /** Hands a limit to the profile as a tag, and returns a real speed, which overrules it. */
  private applyLimit(feature: Feature, tags: Map<string, string>): number | undefined {
    const { summary, columns, options, report } = this.reading;
    if (options.speedColumn === 'none') tags.delete('maxspeed');
    const kmh = this.measures.kmh(feature, this.hasLimits);
    if (this.hasLimits) {
      if (kmh) tags.set('maxspeed', kmh.toFixed(2));
      return undefined;
    }
    if (columns.speed && !kmh) report.count("speeds missing: the profile's were used", nameOf(summary.layer, feature));
    return kmh;
  }

  /** A speed column that was only guessed is the traffic's, which walkers and cyclists do not keep up with. */
  private atSpeed(passage: Passage, kmh: number | undefined): Passage {
    if (kmh === undefined || passage.speed === 0) return passage;
    const { profile, options } = this.reading;
    const speed = profile.mode === 'car' || isNamed(options.speedColumn) ? kmh : Math.min(kmh, passage.speed);
    return { ...passage, speed };
  }
}
