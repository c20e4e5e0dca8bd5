/** Reads a layer of lines, which are joined wherever they share a vertex. Lines that merely cross are not. */
import { IntList } from '@starway/core/internal';
import type { Line, Obstacle, RoadLines, Traversal } from '../../preprocess/graph/road-lines.ts';
import { NodeRules } from '../../preprocess/profiles/node-rules.ts';
import type { Tags } from '../../preprocess/profiles/profile.ts';
import { UserError } from '../../user-error.ts';
import type { Input } from '../input.ts';
import { type Feature, nameOf, type Shape, shapeOf } from '../layers/layer.ts';
import { closeGaps, reportGaps } from './close-gaps.ts';
import { FeatureRules, type LayerContext } from './feature-rules.ts';
import { withWholeWeights } from './line-weights.ts';
import { metresAlong, Projection } from './projection.ts';
import { VertexIndex } from './vertex-index.ts';

export async function readLineLayer(context: LayerContext): Promise<Input> {
  const { summary, columns, options, profile, report } = context;
  const collector = new LineCollector(context, await Projection.of(summary.layer, '--crs', options.crs, report));
  for await (const feature of summary.layer.features()) collector.add(feature);
  const unjoined = collector.finish();
  if (unjoined.lines.length === 0) {
    const reasons = report.toLines().map((line) => `\n  ${line}`);
    throw new UserError(
      `${summary.layer.file} has no lines that the ${profile.name} profile can use:${reasons.join('')}`,
    );
  }
  const facts = { unit: summary.layer.unit, levels: collector.levels };
  if (options.tolerance === undefined && collector.schema === 'plain') reportGaps(unjoined, facts, report);
  const roads = options.tolerance ? closeGaps(unjoined, facts, options.tolerance, report) : unjoined;
  return columns.cost ? withWholeWeights(roads, columns.cost.name) : { roads };
}

class LineCollector {
  readonly levels: number[] = [];
  readonly schema: FeatureRules['schema'];
  private readonly context: LayerContext;
  private readonly projection: Projection;
  private readonly featureRules: FeatureRules;
  private readonly nodeRules: NodeRules;
  private readonly vertices = new VertexIndex();
  private readonly lines: Line[] = [];
  private readonly node = new IntList();
  private readonly firstNode = new IntList();
  private readonly obstacles: { readonly position: readonly number[]; readonly obstacle: Obstacle }[] = [];

  constructor(context: LayerContext, projection: Projection) {
    const { summary, columns, options, profile, report } = context;
    const measure = (feature: Feature): number =>
      this.projected(feature, shapeOf(summary.layer, feature)).reduce((sum, part) => sum + metresAlong(part), 0);
    this.context = context;
    this.projection = projection;
    this.featureRules = new FeatureRules(context, { measure, hasPositions: true, inFeet: projection.crs.inFeet });
    this.nodeRules = new NodeRules(profile);
    this.schema = this.featureRules.schema;
    this.firstNode.push(0);
    if (this.schema !== 'osm' && !columns.direction && !columns.reverseCost && !columns.signs && !options.twoWay) {
      report.note('Direction: every line is two-way (--direction-column)');
    }
  }

  add(feature: Feature): void {
    const { summary, report } = this.context;
    const reason = this.tryAdd(feature, shapeOf(summary.layer, feature));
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

  /** Adds a feature's lines or its obstacle. Returns the reason if the feature is dropped instead. */
  private tryAdd(feature: Feature, shape: Shape | undefined): string | undefined {
    if (!shape) return 'no geometry';
    const tags = this.featureRules.tagsOf(feature);
    if (shape.kind === 'point') return this.tryAddPoint(feature, shape, tags);
    // Converters from OpenStreetMap make polygons of closed ways, and so of some roundabouts.
    if (shape.kind === 'area' && this.schema !== 'osm') return 'a polygon, not a line';
    const way = this.featureRules.ofLine(feature, tags);
    if ('dropped' in way) return way.dropped;
    const [forward, backward] = this.withCosts(feature, way.forward, way.backward);
    if (forward.speed === 0 && backward.speed === 0) return 'closed in both directions';
    const parts = this.projected(feature, shape).filter((part) => metresAlong(part) > 0);
    if (parts.length === 0) return 'a line of no length';

    const metres = this.featureRules.measures.metres(feature);
    const total = parts.reduce((sum, part) => sum + metresAlong(part), 0);
    for (const part of parts) {
      const share = metresAlong(part) / total;
      const line = { id: feature.id, forward: partOf(forward, share), backward: partOf(backward, share) };
      this.addLine({ ...line, metres: metres && metres * share }, part, levelOf(tags));
    }
    return undefined;
  }

  private tryAddPoint(feature: Feature, shape: Shape, tags: Tags): string | undefined {
    const obstacle = this.schema === 'osm' ? this.nodeRules.evaluate(tags) : undefined;
    if (!obstacle) return 'a point, not a line';
    this.obstacles.push({ position: this.projected(feature, shape)[0], obstacle });
    return undefined;
  }

  /** The traversals with the file's own costs, not yet scaled, and its own times. */
  private withCosts(feature: Feature, ...traversals: readonly [Traversal, Traversal]): readonly Traversal[] {
    const { cost, reverseCost, time } = this.context.columns;
    if (!cost && !time) return traversals;
    const { measures } = this.featureRules;
    return [cost, reverseCost ?? cost].map((column, at) => {
      const weight = column && measures.cost(feature, column);
      if (weight !== undefined && weight < 0) return { ...traversals[at], speed: 0, weight: 0 };
      return { ...traversals[at], weight, seconds: measures.seconds(feature, weight) ?? traversals[at].seconds };
    });
  }

  private projected(feature: Feature, shape: Shape | undefined): number[][] {
    return (shape?.parts ?? []).map((part) => this.projection.project(feature, part));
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

function partOf(traversal: Traversal, share: number): Traversal {
  const { seconds, weight } = traversal;
  return share === 1
    ? traversal
    : { ...traversal, seconds: seconds && seconds * share, weight: weight && weight * share };
}

function levelOf(tags: Tags): number {
  return Number(tags.get('layer')) || Number(tags.has('bridge')) - Number(tags.has('tunnel'));
}
