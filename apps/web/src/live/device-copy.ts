import { IndexeddbPersistence } from "y-indexeddb";
import type * as Y from "yjs";

/** Some browsers never answer a request to open a database. */
const PATIENCE_MS = 4000;

export interface DeviceCopy {
  /** Settles when the copy has been read into the document, when there is none, or when it is too slow to wait for. */
  loaded: Promise<unknown>;
  /** Whether edits are being kept. */
  readonly keeps: boolean;
  erase(): void;
}

/** y-indexeddb has no way to say that storage is off, so that is found out first. */
function canStore(): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    const request = indexedDB.open("wardroom:1:trial");
    request.onerror = () => resolve(false);
    request.onsuccess = () => {
      request.result.close();
      resolve(true);
    };
  }).catch(() => false);
}

/** Keeps a document in this browser until it is destroyed. People who share a device each have their own copy. */
export function keepOnDevice(doc: Y.Doc, planId: string, userId: string | null): DeviceCopy {
  let copy: IndexeddbPersistence | undefined;
  async function open() {
    if (!userId || !(await canStore()) || doc.isDestroyed) return;
    copy = new IndexeddbPersistence(`wardroom:1:plan:${planId}:${userId}`, doc);
    await copy.whenSynced;
  }
  return {
    loaded: Promise.race([open(), new Promise((giveUp) => setTimeout(giveUp, PATIENCE_MS))]),
    get keeps() {
      return copy?.synced ?? false;
    },
    // Deleting the database would close it under the person's other tabs.
    erase: () => copy?.db?.transaction("updates", "readwrite").objectStore("updates").clear(),
  };
}
