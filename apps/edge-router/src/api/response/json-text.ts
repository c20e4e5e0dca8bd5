/** Large responses are turned into JSON text part by part, because objects take several times as much memory. */
import { checkLimit, LIMITS } from '../limits.ts';

/** The JSON of `object`, which is not empty, with further members whose values are JSON already. */
export function withMembers(object: object, members: Readonly<Record<string, string | undefined>>): string {
  let text = JSON.stringify(object).slice(0, -1);
  for (const [name, json] of Object.entries(members)) if (json !== undefined) text += `,"${name}":${json}`;
  return `${text}}`;
}

/** A JSON array of JSON texts. They are concatenated with `+`, which does not copy them as `join` would. */
export function arrayOf(elements: readonly string[]): string {
  return `[${elements.reduce((text, json) => (text ? `${text},${json}` : json), '')}]`;
}

/** Turns the parts of one response into JSON, and throws once their total length exceeds the limit. */
export class BoundedWriter {
  private characters: number = 0;

  write(value: object | string): string {
    const json = JSON.stringify(value);
    this.characters += json.length;
    checkLimit('coordinates', this.characters, LIMITS.routeCharacters);
    return json;
  }
}
