/** West, south, east and north, in microdegrees. */
export type Box = readonly [west: number, south: number, east: number, north: number];

const GROUP_SIZE = 32;

/** Finds the boxes that meet another. They must come in an order that keeps neighbours together. */
export class BoxIndex {
  /** Four numbers for each box, and for each group of boxes. */
  readonly boxes: Int32Array;
  private readonly groups: Int32Array;

  constructor(boxes: Int32Array) {
    this.boxes = boxes;
    this.groups = new Int32Array(4 * Math.ceil(boxes.length / 4 / GROUP_SIZE));
    for (let box = 0; 4 * box < boxes.length; box++) {
      const group = 4 * Math.floor(box / GROUP_SIZE);
      for (let side = 0; side < 4; side++) {
        const value = boxes[4 * box + side];
        const outside = side < 2 ? value < this.groups[group + side] : value > this.groups[group + side];
        if (outside || box % GROUP_SIZE === 0) this.groups[group + side] = value;
      }
    }
  }

  /** Indexes lines, of which line `i` has the points `firstPoint[i]` up to `firstPoint[i + 1]`. */
  static ofLines(firstPoint: Int32Array, lon: Int32Array, lat: Int32Array): BoxIndex {
    const boxes = new Int32Array(4 * (firstPoint.length - 1));
    for (let line = 0; line + 1 < firstPoint.length; line++) {
      const [west, south, east, north] = boxOfPoints(lon, lat, firstPoint[line], firstPoint[line + 1]);
      boxes[4 * line] = west;
      boxes[4 * line + 1] = south;
      boxes[4 * line + 2] = east;
      boxes[4 * line + 3] = north;
    }
    return new BoxIndex(boxes);
  }

  at(index: number): Box {
    const { boxes } = this;
    return [boxes[4 * index], boxes[4 * index + 1], boxes[4 * index + 2], boxes[4 * index + 3]];
  }

  meets(index: number, box: Box): boolean {
    return meets(this.boxes, 4 * index, box[0], box[1], box[2], box[3]);
  }

  liesIn(index: number, [west, south, east, north]: Box): boolean {
    const box = this.at(index);
    return box[0] >= west && box[1] >= south && box[2] <= east && box[3] <= north;
  }

  meeting([west, south, east, north]: Box): number[] {
    const { boxes, groups } = this;
    const found: number[] = [];
    for (let group = 0; 4 * group < groups.length; group++) {
      if (!meets(groups, 4 * group, west, south, east, north)) continue;
      const end = Math.min(boxes.length / 4, (group + 1) * GROUP_SIZE);
      for (let box = group * GROUP_SIZE; box < end; box++)
        if (meets(boxes, 4 * box, west, south, east, north)) found.push(box);
    }
    return found;
  }
}

function meets(boxes: Int32Array, at: number, west: number, south: number, east: number, north: number): boolean {
  return boxes[at] <= east && boxes[at + 1] <= north && boxes[at + 2] >= west && boxes[at + 3] >= south;
}

export function boxOfPoints(lon: ArrayLike<number>, lat: ArrayLike<number>, start = 0, end: number = lon.length): Box {
  let west = lon[start];
  let south = lat[start];
  let east = west;
  let north = south;
  for (let point = start + 1; point < end; point++) {
    west = Math.min(west, lon[point]);
    south = Math.min(south, lat[point]);
    east = Math.max(east, lon[point]);
    north = Math.max(north, lat[point]);
  }
  return [west, south, east, north];
}
