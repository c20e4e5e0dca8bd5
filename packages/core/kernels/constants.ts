export const INFINITE: i32 = 0x3fffffff;
