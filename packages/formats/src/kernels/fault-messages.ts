import { damaged } from '../snapshot-error.ts';
import * as fault from './faults.ts';

const MESSAGES: Readonly<Record<number, string>> = {
  [fault.OUT_OF_RANGE]: 'a page refers to a value that it does not have',
  [fault.BAD_COLUMN]: "a column's blocks do not fill it",
  [fault.BAD_OFFSETS]: 'a column of offsets does not ascend from 0',
  [fault.BAD_TREE]: "the hierarchy's parents and depths make no tree",
  [fault.BAD_ARC]: 'an arc of the hierarchy leads to no ancestor, or has an impossible cost',
  [fault.BAD_SHORTCUT]: 'a shortcut is not the sum of two arcs below it',
  [fault.BAD_TURN]: 'a turn takes no arm of its junction',
  [fault.BAD_VALUE]: 'a tile has a value that is out of range',
};

export function failWith(code: number): never {
  throw damaged(MESSAGES[code]);
}
