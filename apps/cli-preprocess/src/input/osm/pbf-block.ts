/** The inner layer of a PBF file. Field numbers are those of OSM's `osmformat.proto`. */
import { PbfReader } from 'pbf';
import type { Tags } from '../../preprocess/profiles/profile.ts';
import type { OsmCollector } from './osm-collector.ts';
import type { Member } from './osm-restrictions.ts';

const MEMBER_TYPES = ['node', 'way', 'relation'] as const;
const LENGTH_DELIMITED = 2;
const Group = { node: 1, denseNodes: 2, way: 3, relation: 4 } as const;

/** Where the current field's value ends. A damaged length that runs past the block is refused. */
function endOfValue(pbf: PbfReader): number {
  if (pbf.type !== LENGTH_DELIMITED) return pbf.pos + 1;
  const end = pbf.readVarint() + pbf.pos;
  if (end > pbf.length) throw new Error('a field runs past its end');
  return end;
}

function readNumbers(pbf: PbfReader, numbers: number[]): void {
  for (const end = endOfValue(pbf); pbf.pos < end; ) numbers.push(pbf.readVarint());
}

/** Each number is stored as its difference from the one before. */
function readDeltas(pbf: PbfReader, numbers: number[]): void {
  let value = numbers.at(-1) ?? 0;
  for (const end = endOfValue(pbf); pbf.pos < end; ) {
    value += pbf.readSVarint();
    numbers.push(value);
  }
}

/** One block of some thousands of objects, with the strings that they share. */
export class PbfBlock {
  private readonly pbf: PbfReader;
  private readonly bytes: Buffer;
  private readonly collector: OsmCollector;
  /** The start and end of each string, and of each group. Most strings are never needed, so none is decoded yet. */
  private readonly stringBounds: number[] = [];
  private readonly groupBounds: number[] = [];
  private readonly strings: (string | undefined)[];
  private granularity = 100;
  private latOffset = 0;
  private lonOffset = 0;

  constructor(bytes: Uint8Array, collector: OsmCollector) {
    const pbf = new PbfReader(bytes);
    this.pbf = pbf;
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.collector = collector;
    for (let field = pbf.nextField(); field; field = pbf.nextField()) {
      if (field === 1) for (const end = endOfValue(pbf); pbf.nextField(end); ) this.skipValue(this.stringBounds);
      else if (field === 2) this.skipValue(this.groupBounds);
      else if (field === 17) this.granularity = pbf.readVarint();
      else if (field === 19) this.latOffset = pbf.readVarint(true);
      else if (field === 20) this.lonOffset = pbf.readVarint(true);
    }
    this.strings = new Array(this.stringBounds.length / 2);
  }

  /** Returns whether the block also has nodes. */
  readWaysAndRelations(): boolean {
    let hasNodes = false;
    this.forEachObject((kind, end) => {
      if (kind === Group.way) this.readWay(end);
      else if (kind === Group.relation) this.readRelation(end);
      else hasNodes = true;
    });
    return hasNodes;
  }

  readNodes(): void {
    this.forEachObject((kind, end) => {
      if (kind === Group.node) this.readNode(end);
      else if (kind === Group.denseNodes) this.readDenseNodes(end);
    });
  }

  private skipValue(bounds: number[]): void {
    const end = endOfValue(this.pbf);
    bounds.push(this.pbf.pos, end);
    this.pbf.pos = end;
  }

  private forEachObject(read: (kind: number, end: number) => void): void {
    for (let i = 0; i < this.groupBounds.length; i += 2) {
      const pbf = this.pbf;
      for (pbf.pos = this.groupBounds[i]; pbf.pos < this.groupBounds[i + 1]; ) {
        const kind = pbf.nextField();
        const end = endOfValue(pbf);
        read(kind, end);
        pbf.pos = end;
      }
    }
  }

  private string(number: number): string {
    if (!(number < this.strings.length)) throw new Error('a tag is not in the string table');
    this.strings[number] ??= this.bytes.toString(
      'utf8',
      this.stringBounds[2 * number],
      this.stringBounds[2 * number + 1],
    );
    return this.strings[number];
  }

  private tags(keys: readonly number[], values: readonly number[]): Tags {
    const tags = new Map<string, string>();
    for (let i = 0; i < keys.length; i++) tags.set(this.string(keys[i]), this.string(values[i]));
    return tags;
  }

  private setPosition(id: number, lon: number, lat: number): void {
    const granularity = this.granularity;
    this.collector.nodes.setPosition(id, this.lonOffset + granularity * lon, this.latOffset + granularity * lat);
  }

  private readNode(end: number): void {
    const pbf = this.pbf;
    const [keys, values]: number[][] = [[], []];
    let [id, lat, lon] = [0, Number.NaN, Number.NaN];
    for (let field = pbf.nextField(end); field; field = pbf.nextField(end)) {
      if (field === 1) id = pbf.readSVarint();
      else if (field === 2) readNumbers(pbf, keys);
      else if (field === 3) readNumbers(pbf, values);
      else if (field === 8) lat = pbf.readSVarint();
      else if (field === 9) lon = pbf.readSVarint();
    }
    this.setPosition(id, lon, lat);
    if (keys.length > 0) this.collector.addNodeTags(id, this.tags(keys, values));
  }

  private readDenseNodes(end: number): void {
    const pbf = this.pbf;
    const [ids, lats, lons, pairs]: number[][] = [[], [], [], []];
    for (let field = pbf.nextField(end); field; field = pbf.nextField(end)) {
      if (field === 1) readDeltas(pbf, ids);
      else if (field === 8) readDeltas(pbf, lats);
      else if (field === 9) readDeltas(pbf, lons);
      else if (field === 10) readNumbers(pbf, pairs);
    }
    if (lats.length !== ids.length || lons.length !== ids.length) throw new Error('nodes lack their positions');
    // `pairs` has the keys and values of each node in turn, with a 0 after each node.
    for (let i = 0, pair = 0; i < ids.length; i++, pair++) {
      this.setPosition(ids[i], lons[i], lats[i]);
      if (pair >= pairs.length || pairs[pair] === 0) continue;
      const tags = this.collector.nodes.index.find(ids[i]) < 0 ? undefined : new Map<string, string>();
      for (; pairs[pair] > 0; pair += 2) tags?.set(this.string(pairs[pair]), this.string(pairs[pair + 1]));
      if (tags) this.collector.addNodeTags(ids[i], tags);
    }
  }

  private readWay(end: number): void {
    const pbf = this.pbf;
    const { classKeys } = this.collector.wayRules;
    const keys: number[] = [];
    const values: number[] = [];
    const nodeIds: number[] = [];
    const lats: number[] = [];
    const lons: number[] = [];
    let id = 0;
    for (let field = pbf.nextField(end); field; field = pbf.nextField(end)) {
      if (field === 1) id = pbf.readVarint(true);
      else if (field === 2) readNumbers(pbf, keys);
      else if (field === 3) readNumbers(pbf, values);
      else if (field === 8) readDeltas(pbf, nodeIds);
      else if (field === 9) readDeltas(pbf, lats);
      else if (field === 10) readDeltas(pbf, lons);
    }
    if (!keys.some((key) => classKeys.includes(this.string(key)))) return;
    if (!this.collector.addWay(id, this.tags(keys, values), nodeIds)) return;
    for (let i = 0; i < lats.length; i++) this.setPosition(nodeIds[i], lons[i], lats[i]);
  }

  private readRelation(end: number): void {
    const pbf = this.pbf;
    const [keys, values, roles, ids, types]: number[][] = [[], [], [], [], []];
    let id = 0;
    for (let field = pbf.nextField(end); field; field = pbf.nextField(end)) {
      if (field === 1) id = pbf.readVarint(true);
      else if (field === 2) readNumbers(pbf, keys);
      else if (field === 3) readNumbers(pbf, values);
      else if (field === 8) readNumbers(pbf, roles);
      else if (field === 9) readDeltas(pbf, ids);
      else if (field === 10) readNumbers(pbf, types);
    }
    if (!keys.some((key) => this.string(key).startsWith('restriction'))) return;
    const members = ids.map((id, i): Member => ({ type: MEMBER_TYPES[types[i]], id, role: this.string(roles[i]) }));
    this.collector.restrictions.add(id, this.tags(keys, values), members);
  }
}
