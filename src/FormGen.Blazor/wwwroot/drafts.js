// Drafts in IndexedDB, and the moments at which a page must save one.

/** @typedef {{ revision: string, savedAt: number, expiresAt: number, content: Uint8Array }} Draft */

/** @type {Promise<IDBDatabase> | undefined} */
let opened;

/**
 * A draft as one stream, since a Blazor Server message is limited to 32 KB: a line with its
 * revision, times and size, then its content unless that is too large. With no draft, one empty line.
 * @param {string} key
 * @param {number} maxBytes
 */
export async function load(key, maxBytes) {
  /** @type {Draft | undefined} */
  let draft;
  await transact("readonly", (drafts) => {
    const request = drafts.get(key);
    request.onsuccess = () => (draft = request.result);
  });
  if (draft === undefined) return new Blob(["\n"]);
  const content = draft?.content instanceof Uint8Array ? draft.content : new Uint8Array();
  const head = [encodeURIComponent(revisionOf(draft) ?? ""), Number(draft?.savedAt), Number(draft?.expiresAt), content.length];
  return new Blob([`${head.join(" ")}\n`, content.length > maxBytes ? "" : /** @type {BlobPart} */ (content)]);
}

/**
 * Writes a draft, or with no revision removes it, if the expected one is there. Transactions on one
 * store never overlap, even between tabs, so the comparison and the write are one step.
 * @param {string} key
 * @param {string | null} expected
 * @param {string | null} revision
 * @param {number} savedAt
 * @param {number} expiresAt
 * @param {Uint8Array | null} content
 */
export async function replace(key, expected, revision, savedAt, expiresAt, content) {
  // In WebAssembly the array may be a view of memory that .NET is about to reuse.
  const draft = revision === null ? null : { revision, savedAt, expiresAt, content: content?.slice() };
  let replaced = false;
  await transact("readwrite", (drafts) => {
    const request = drafts.get(key);
    request.onsuccess = () => {
      replaced = revisionOf(request.result) === expected;
      if (!replaced) return;
      if (draft) drafts.put(draft, key);
      else drafts.delete(key);
    };
  });
  return replaced;
}

/**
 * Asks .NET to save whenever the page may be about to go. On a phone, being hidden is the only warning.
 * @param {{ invokeMethodAsync(name: string): Promise<unknown> }} keeper
 */
export function flushWhenHidden(keeper) {
  const listening = new AbortController();
  const { signal } = listening;
  // It fails only if the connection is gone, and then there is nothing that could be saved.
  const flush = () => keeper.invokeMethodAsync("Flush").catch(() => {});
  document.addEventListener("visibilitychange", () => document.visibilityState === "hidden" && flush(), { signal });
  addEventListener("beforeunload", flush, { signal });
  return listening;
}

/**
 * A record that something else wrote has the empty revision, so that it can be discarded.
 * @param {Draft | undefined} record
 */
function revisionOf(record) {
  return record === undefined ? null : typeof record?.revision === "string" ? record.revision : "";
}

/**
 * Resolves once the work is committed. A full disk shows only then, as an abort.
 * @param {IDBTransactionMode} mode
 * @param {(drafts: IDBObjectStore) => void} work
 */
async function transact(mode, work) {
  try {
    const transaction = (await (opened ??= open())).transaction("drafts", mode);
    await new Promise((resolve, reject) => {
      transaction.addEventListener("complete", resolve);
      transaction.addEventListener("abort", () => reject(transaction.error ?? new Error("IndexedDB aborted the transaction.")));
      work(transaction.objectStore("drafts"));
    });
  } catch (error) {
    // The connection may be what is broken, so a retry gets a new one.
    opened?.then((database) => database.close(), () => {});
    opened = undefined;
    throw error;
  }
}

/** @returns {Promise<IDBDatabase>} */
function open() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("formgen", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("drafts").createIndex("expiresAt", "expiresAt");
    request.addEventListener("error", () => reject(request.error));
    request.onsuccess = () => {
      const database = request.result;
      database.onversionchange = () => {
        database.close();
        opened = undefined;
      };
      dropExpired(database.transaction("drafts", "readwrite").objectStore("drafts"));
      resolve(database);
    };
  });
}

/**
 * Frees the drafts of forms that are never opened again. It allows a day for a server's clock to differ from this one.
 * @param {IDBObjectStore} drafts
 */
function dropExpired(drafts) {
  const request = drafts.index("expiresAt").getAllKeys(IDBKeyRange.upperBound(Date.now() - 86_400_000));
  request.onsuccess = () => request.result.forEach((key) => drafts.delete(key));
}
