/** Reads a layer of lines, which are joined wherever they share a vertex. Lines that merely cross are not. */
import { IntList } from '@starway/core/internal';
import type { Line, Obstacle, Passage, RoadLines } from '../../preprocess/graph/road-lines.ts';
import { NodeRules } from '../../preprocess/profiles/node-rules.ts';
import type { Tags } from '../../preprocess/profiles/profile.ts';
import { UserError } from '../../user-error.ts';
import type { Input } from '../input.ts';
import { type Feature, nameOf, type Shape, shapeOf } from '../layers/layer.ts';
import { closeGaps, reportGaps } from './close-gaps.ts';
import { withWholeWeights } from './line-weights.ts';
import { metresAlong, Projection } from './projection.ts';
import { type Reading, Travel } from './travel.ts';
import { VertexIndex } from './vertex-index.ts';

export async function readLineLayer(reading: Reading): Promise<Input> {
  const { summary, columns, options, profile, report } = reading;
  const collector = new LineCollector(reading, await Projection.of(summary.layer, '--crs', options.crs, report));
  for await (const feature of summary.layer.features()) collector.add(feature);
  const drawn = collector.finish();
  if (drawn.lines.length === 0) {
    const reasons = report.toLines().map((line) => `\n  ${line}`);
    throw new UserError(
      `${summary.layer.file} has no lines that the ${profile.name} profile can use:${reasons.join('')}`,
    );
  }
  const facts = { unit: summary.layer.unit, levels: collector.levels };
  if (options.tolerance === undefined && collector.schema === 'plain') reportGaps(drawn, facts, report);
  const roads = options.tolerance ? closeGaps(drawn, facts, options.tolerance, report) : drawn;
  return columns.cost ? withWholeWeights(roads, columns.cost.name) : { roads };
}

class LineCollector {
  readonly levels: number[] = [];
  readonly schema: Travel['schema'];
  private readonly reading: Reading;
  private readonly projection: Projection;
  private readonly travel: Travel;
  private readonly nodeRules: NodeRules;
  private readonly vertices = new VertexIndex();
  private readonly lines: Line[] = [];
  private readonly node = new IntList();
  private readonly firstNode = new IntList();
  private readonly obstacles: { readonly position: readonly number[]; readonly obstacle: Obstacle }[] = [];

  constructor(reading: Reading, projection: Projection) {
    const { summary, columns, options, profile, report } = reading;
    const measure = (feature: Feature): number =>
      this.placed(feature, shapeOf(summary.layer, feature)).reduce((sum, part) => sum + metresAlong(part), 0);
    this.reading = reading;
    this.projection = projection;
    this.travel = new Travel(reading, { measure, arePlaced: true, inFeet: projection.crs.inFeet });
    this.nodeRules = new NodeRules(profile);
    this.schema = this.travel.schema;
    this.firstNode.push(0);
    if (this.schema !== 'osm' && !columns.direction && !columns.reverseCost && !columns.signs && !options.twoWay) {
      report.note('Direction: every line is two-way (--direction-column)');
    }
  }

  add(feature: Feature): void {
    const { summary, report } = this.reading;
    const reason = this.take(feature, shapeOf(summary.layer, feature));
    if (reason) report.count(`features dropped: ${reason}`, nameOf(summary.layer, feature));
  }

  finish(): RoadLines {
    const { lon, lat } = this.vertices;
    const obstacles = new Map<number, Obstacle>();
    for (const { position, obstacle } of this.obstacles) {
      const node = this.vertices.find(position[0], position[1]);
      if (node >= 0) obstacles.set(node, obstacle);
    }
    const nodes = { lon: lon.toArray(), lat: lat.toArray(), nodeId: new Float64Array(lon.length) };
    return {
      ...nodes,
      lines: this.lines,
      firstNode: this.firstNode.toArray(),
      node: this.node.toArray(),
      obstacles,
    };
  }

  /** Returns the reason, if the feature is of no use. */
  private take(feature: Feature, shape: Shape | undefined): string | undefined {
    if (!shape) return 'no geometry';
    const tags = this.travel.tagsOf(feature);
    if (shape.kind === 'point') return this.takePoint(feature, shape, tags);
    // Converters from OpenStreetMap make polygons of closed ways, and so of some roundabouts.
    if (shape.kind === 'area' && this.schema !== 'osm') return 'a polygon, not a line';
    const way = this.travel.ofLine(feature, tags);
    if ('dropped' in way) return way.dropped;
    const [forward, backward] = this.costed(feature, way.forward, way.backward);
    if (forward.speed === 0 && backward.speed === 0) return 'closed in both directions';
    const parts = this.placed(feature, shape).filter((part) => metresAlong(part) > 0);
    if (parts.length === 0) return 'a line of no length';

    const metres = this.travel.measures.metres(feature);
    const total = parts.reduce((sum, part) => sum + metresAlong(part), 0);
    for (const part of parts) {
      const share = metresAlong(part) / total;
      const line = { id: feature.id, forward: partOf(forward, share), backward: partOf(backward, share) };
      this.addLine({ ...line, metres: metres && metres * share }, part, levelOf(tags));
    }
    return undefined;
  }

  private takePoint(feature: Feature, shape: Shape, tags: Tags): string | undefined {
    const obstacle = this.schema === 'osm' ? this.nodeRules.judge(tags) : undefined;
    if (!obstacle) return 'a point, not a line';
    this.obstacles.push({ position: this.placed(feature, shape)[0], obstacle });
    return undefined;
  }

  /** The passages with the file's own costs, not yet scaled, and its own times. */
  private costed(feature: Feature, ...passages: readonly [Passage, Passage]): readonly Passage[] {
    const { cost, reverseCost, time } = this.reading.columns;
    if (!cost && !time) return passages;
    const { measures } = this.travel;
    return [cost, reverseCost ?? cost].map((column, at) => {
      const weight = column && measures.cost(feature, column);
      if (weight !== undefined && weight < 0) return { ...passages[at], speed: 0, weight: 0 };
      return { ...passages[at], weight, seconds: measures.seconds(feature, weight) ?? passages[at].seconds };
    });
  }

  private placed(feature: Feature, shape: Shape | undefined): number[][] {
    return (shape?.parts ?? []).map((part) => this.projection.place(feature, part));
  }

  private addLine(line: Line, vertices: readonly number[], level: number): void {
    for (let at = 0, last = -1; at < vertices.length; at += 2) {
      const node = this.vertices.add(vertices[at], vertices[at + 1]);
      if (node !== last) this.node.push(node);
      last = node;
    }
    this.firstNode.push(this.node.length);
    this.lines.push(line);
    this.levels.push(level);
  }
}

function partOf(passage: Passage, share: number): Passage {
  const { seconds, weight } = passage;
  return share === 1 ? passage : { ...passage, seconds: seconds && seconds * share, weight: weight && weight * share };
}

function levelOf(tags: Tags): number {
  return Number(tags.get('layer')) || Number(tags.has('bridge')) - Number(tags.has('tunnel'));
}
