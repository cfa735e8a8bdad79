/** About how many bytes of objects are kept whether or not anything uses them. */
const RECENT_BYTES = 2 ** 20;

/**
 * Keeps the one object of each key for as long as anything else refers to it.
 *
 * The objects asked for lately are in a plain `Map`, so that finding or adding one costs no more than that. When
 * they grow many, they are let go after the running job: no engine collects a `WeakRef`'s target any sooner.
 */
export class Canon<Key, Item extends object> {
  private recent = new Map<Key, Item>();
  private recentBytes = 0;
  private readonly older = new Map<Key, WeakRef<Item>>();
  private registry: FinalizationRegistry<Key> | undefined = undefined;

  constructor(
    private readonly keyOf: (item: Item) => Key,
    private readonly bytesOf: (item: Item) => number,
  ) {}

  get(key: Key): Item | undefined {
    return this.recent.get(key) ?? this.recall(key);
  }

  /** Takes an object whose key has none. */
  add(item: Item): Item {
    this.recent.set(this.keyOf(item), item);
    const wasSmall = this.recentBytes <= RECENT_BYTES;
    this.recentBytes += this.bytesOf(item);
    if (wasSmall && this.recentBytes > RECENT_BYTES && typeof FinalizationRegistry === "function") {
      void Promise.resolve().then(() => this.letGo());
    }
    return item;
  }

  private recall(key: Key): Item | undefined {
    const item = this.older.get(key)?.deref();
    return item && this.add(item);
  }

  private letGo(): void {
    const { older } = this;
    this.registry ??= new FinalizationRegistry((key) => {
      // The key may have got a new object since the old one died.
      if (older.get(key)?.deref() === undefined) older.delete(key);
    });
    for (const [key, item] of this.recent) {
      if (older.get(key)?.deref() === item) continue;
      older.set(key, new WeakRef(item));
      this.registry.register(item, key);
    }
    this.recent = new Map();
    this.recentBytes = 0;
  }
}
