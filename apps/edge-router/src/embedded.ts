/**
 * Files that the build embeds are deflated and written in base64, so that a starting Worker has little text to scan.
 * This gives one back. The inflater is loaded late too, because it builds tables as it loads.
 */
export async function inflateEmbedded(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const { inflateSync } = await import('fflate');
  return inflateSync(fromBase64(base64)) as Uint8Array<ArrayBuffer>;
}

export function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
