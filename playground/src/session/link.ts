/** A session as the fragment of a link, which a browser never sends to the server. */
import { VIEWS, type Session } from '../messages.js';

/** Browsers refuse much longer addresses. */
const LONGEST_FRAGMENT = 1_000_000;

/** A short fragment can unpack to a thousand times its size. */
const MOST_BYTES = 4 * 2 ** 20;

/** Undefined if it is too large for a link. */
export async function fragmentOf(session: Session): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(session)]);
  if (json.size > MOST_BYTES) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const fragment = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return fragment.length > LONGEST_FRAGMENT ? undefined : fragment;
}

function unpack(fragment: string): Promise<unknown> {
  const packed = Uint8Array.from(atob(fragment.replaceAll('-', '+').replaceAll('_', '/')), (each) =>
    each.charCodeAt(0),
  );
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      if ((size += chunk.length) > MOST_BYTES) throw new RangeError('too large');
      controller.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(bounded),
  ).json();
}

/** Undefined for a value of another shape. */
export function asSession(value: unknown): Session | undefined {
  if (!(value instanceof Object && 'text' in value && 'choices' in value && 'view' in value)) return undefined;
  const { text, choices, view } = value;
  if (typeof text !== 'string' || !(choices instanceof Object)) return undefined;
  return {
    text,
    choices: Object.fromEntries(Object.entries(choices)),
    view: VIEWS.find((each) => each === view) ?? 'result',
  };
}

/** Undefined if the fragment is not one that `fragmentOf` could have made. */
export async function sessionOf(fragment: string): Promise<Session | undefined> {
  try {
    const session = asSession(await unpack(fragment));
    // This throws for a value that is nested too deep to be shown or sent.
    JSON.stringify(session?.choices);
    return session;
  } catch {
    return undefined;
  }
}
