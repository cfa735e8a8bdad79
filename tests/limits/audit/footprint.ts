const OBJECT_BYTES = 16;
const SLOT_BYTES = 8;
const MAP_ENTRY_BYTES = 32;

/**
 * About how many bytes can be reached from `roots`, short of the objects in `shared`. Adds what it reaches to
 * `seen`. It cannot look into closures, and takes equal strings for one.
 */
export function footprint(roots: unknown[], shared: ReadonlySet<unknown>, seen = new Set<unknown>()): number {
  const pending: object[] = [roots];
  let bytes = 0;

  function reach(value: unknown): void {
    const isObject = typeof value === "object" && value !== null;
    if (!(isObject || typeof value === "string" || typeof value === "bigint")) return;
    if (seen.size === seen.add(value).size || shared.has(value)) return;
    if (isObject) pending.push(value);
    else bytes += OBJECT_BYTES + (typeof value === "string" ? value.length : value.toString(16).length / 2);
  }

  for (let object = pending.pop(); object !== undefined; object = pending.pop()) {
    bytes += OBJECT_BYTES;
    if (ArrayBuffer.isView(object)) bytes += object.buffer.byteLength;
    else if (Array.isArray(object)) {
      bytes += object.length * SLOT_BYTES;
      object.forEach(reach);
    } else if (object instanceof Map || object instanceof Set) {
      bytes += object.size * MAP_ENTRY_BYTES;
      for (const [key, value] of object.entries()) {
        reach(key);
        reach(value);
      }
    } else {
      for (const field in object) {
        bytes += SLOT_BYTES;
        reach(Reflect.get(object, field));
      }
    }
  }
  return bytes;
}
