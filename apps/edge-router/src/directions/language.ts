import { languages } from './text-instructions.ts';

const FALLBACK = 'en';

/** By lower-case tag. The additions are for tags that are not the start of one of the library's. */
const BY_TAG: ReadonlyMap<string, string> = new Map([
  ...languages.supportedCodes.map((code) => [code.toLowerCase(), code] as const),
  ['pt', 'pt-BR'],
  ...['ao', 'cv', 'gw', 'mo', 'mz', 'st', 'tl'].map((region) => [`pt-${region}`, 'pt-PT'] as const),
  ['zh', 'zh-Hans'],
  ['nb', 'no'],
  ['nn', 'no'],
  // Android still reports these two by their withdrawn codes.
  ['iw', 'he'],
  ['in', 'id'],
]);

/**
 * The nearest of the library's languages to a tag such as `de-AT` or `pt_PT`, or else English. Apps send the phone's
 * language, so to refuse one would leave its speakers with no route at all.
 */
export function matchLanguage(tag: string = FALLBACK): string {
  const [language, ...subtags] = tag.toLowerCase().split(/[-_]/);
  for (const subtag of subtags) {
    const regional = BY_TAG.get(`${language}-${subtag}`);
    if (regional) return regional;
  }
  return BY_TAG.get(language) ?? FALLBACK;
}
