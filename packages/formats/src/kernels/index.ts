/** What the WebAssembly module exports, and its plain form too. */
export { checkOffsets, countOf, indexBlocks, valueAt } from './columns.ts';
export { crc32, fillCrcTables } from './crc32.ts';
export { checkArcs } from './hierarchy-page.ts';
export { beginUnpacking, expandMeasures, unpackNext } from './shortcuts.ts';
export { sweep } from './sweep.ts';
export { armEdge, armOfTurn, findPassage, listArcs, listBends, nextSegmentMeeting, turnHead } from './tile.ts';
export { arcBetween, listAncestors, nextHop, relax } from './upward-search.ts';
