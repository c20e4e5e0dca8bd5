/** A feature's speed, access and direction: from its columns where it has them, and otherwise from the profile. */

import type { BuildReport } from '../../output/report.ts';
import type { Traversal } from '../../preprocess/graph/road-lines.ts';
import type { Profile, Tags } from '../../preprocess/profiles/profile.ts';
import { roadOf } from '../../preprocess/profiles/signs.ts';
import { type DroppedWay, type UsableWay, WayRules } from '../../preprocess/profiles/way-rules.ts';
import type { InputOptions } from '../input-options.ts';
import { type Feature, nameOf } from '../layers/layer.ts';
import type { LayerSummary } from '../layers/layer-summary.ts';
import { type Columns, isNamed, isSpeedLimit, noteColumn } from './columns.ts';
import { type Flow, type FlowReader, flowReader } from './direction.ts';
import { type MeasureHints, Measures } from './measures.ts';
import { type Schema, schemaOf, tagReader } from './tags.ts';

const ONEWAY: Record<Flow, string> = { forward: 'yes', backward: '-1', both: 'no', closed: 'no' };
const ORDINARY_ROAD: Tags = new Map([['highway', 'unclassified']]);

/** What every step of reading a layer needs. */
export interface LayerContext {
  readonly summary: LayerSummary;
  readonly columns: Columns;
  readonly options: InputOptions;
  readonly profile: Profile;
  readonly report: BuildReport;
}

export class FeatureRules {
  readonly schema: Schema;
  readonly measures: Measures;
  readonly flowOf: FlowReader;
  readonly tagsOf: (feature: Feature) => Map<string, string>;
  private readonly context: LayerContext;
  private readonly rules: WayRules;
  /** Whether the speed column holds legal limits, rather than average speeds. */
  private readonly hasLimits: boolean;

  constructor(context: LayerContext, hints: Omit<MeasureHints, 'osmTags'>) {
    const { summary, columns, options, profile, report } = context;
    this.context = context;
    this.rules = new WayRules(profile);
    this.schema = schemaOf(columns.class);
    if (columns.class) noteColumn(report, 'class', columns.class, `, read by the ${profile.name} profile`);
    if (columns.name) noteColumn(report, 'name', columns.name);
    this.measures = new Measures(summary, columns, options, { ...hints, osmTags: this.schema !== 'plain' }, report);
    this.flowOf = flowReader(summary, columns, options, this.schema === 'osm', report);
    this.tagsOf = tagReader(summary, columns, this.schema);
    this.hasLimits = !!columns.speed && isSpeedLimit(columns.speed) && !isNamed(options.speedColumn);
    if (hints.hasPositions && !columns.speed && !columns.time && !columns.class) {
      const { speed } = (this.rules.evaluate(ORDINARY_ROAD) as UsableWay).forward;
      report.note(`Speed: ${speed} km/h on every road (--speed-column)`);
    }
  }

  /** The profile decides a line's access. The direction column becomes a `oneway` tag, which walkers ignore. */
  ofLine(feature: Feature, tags: Map<string, string>): UsableWay | DroppedWay {
    const flow = this.flowOf(feature);
    if (flow === 'closed') return { dropped: 'closed in both directions' };
    if (flow) tags.set('oneway', ONEWAY[flow]);
    else if (this.context.options.directionColumn === 'none') tags.set('oneway', 'no');
    const kmh = this.applyLimit(feature, tags);
    const way = this.rules.evaluate(tags);
    if ('dropped' in way) return way;
    return { ...way, forward: this.atSpeed(way.forward, kmh), backward: this.atSpeed(way.backward, kmh) };
  }

  /** An edge of an edge list is always open, whatever its class. The profile decides only its speed. */
  ofEdge(feature: Feature): Traversal {
    const tags = this.tagsOf(feature).set('oneway', 'no');
    const kmh = this.applyLimit(feature, tags);
    const way = this.rules.evaluate(tags);
    if (!('dropped' in way) && way.forward.speed > 0) return this.atSpeed(way.forward, kmh);
    const ordinary = (this.rules.evaluate(ORDINARY_ROAD) as UsableWay).forward;
    const road = roadOf(this.context.profile, tags.has('highway') ? tags : tags.set('highway', 'unclassified'));
    return this.atSpeed({ ...ordinary, road }, kmh);
  }

  /**
   * Sets the `maxspeed` tag if the speed column holds limits. Otherwise returns its speed, to replace the profile's.
   */
  private applyLimit(feature: Feature, tags: Map<string, string>): number | undefined {
    const { summary, columns, options, report } = this.context;
    if (options.speedColumn === 'none') tags.delete('maxspeed');
    const kmh = this.measures.kmh(feature, this.hasLimits);
    if (this.hasLimits) {
      if (kmh) tags.set('maxspeed', kmh.toFixed(2));
      return undefined;
    }
    if (columns.speed && !kmh) report.count("speeds missing: the profile's were used", nameOf(summary.layer, feature));
    return kmh;
  }

  /** A guessed speed column is taken to be for cars, so it can only lower the speed of walkers and cyclists. */
  private atSpeed(traversal: Traversal, kmh: number | undefined): Traversal {
    if (kmh === undefined || traversal.speed === 0) return traversal;
    const { profile, options } = this.context;
    const speed = profile.mode === 'car' || isNamed(options.speedColumn) ? kmh : Math.min(kmh, traversal.speed);
    return { ...traversal, speed };
  }
}
