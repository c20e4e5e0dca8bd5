/** What a kernel can find wrong with a page. */
export const OUT_OF_RANGE = 0;
export const BAD_COLUMN = 1;
export const BAD_OFFSETS = 2;
export const BAD_TREE = 3;
export const BAD_ARC = 4;
export const BAD_SHORTCUT = 5;
export const BAD_TURN = 6;
export const BAD_VALUE = 7;
