import { IndexeddbPersistence } from "y-indexeddb";
import type * as Y from "yjs";

/** Some browsers never answer a request to open a database. */
const PATIENCE_MS = 3000;

export interface DeviceCopy {
  /** True once the copy has been read into the document; false where the browser keeps none. */
  loaded: Promise<boolean>;
  erase(): void;
}

/** Keeps a document in this browser until it is destroyed. People who share a device each have their own copy. */
export function keepOnDevice(doc: Y.Doc, planId: string, userId: string | null): DeviceCopy {
  if (!userId || !globalThis.indexedDB) return { loaded: Promise.resolve(false), erase() {} };
  const copy = new IndexeddbPersistence(`wardroom:1:plan:${planId}:${userId}`, doc);
  return {
    loaded: new Promise((resolve) => {
      copy.whenSynced.then(() => resolve(true));
      copy._db.catch(() => resolve(false));
      setTimeout(() => resolve(false), PATIENCE_MS);
    }),
    // Deleting the database would close it under the person's other tabs.
    erase: () => copy.db?.transaction("updates", "readwrite").objectStore("updates").clear(),
  };
}
