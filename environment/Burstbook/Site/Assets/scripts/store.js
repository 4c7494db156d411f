// What the site remembers between pages, in this browser only. Where storage is refused, it remembers nothing.
"use strict";
Burstbook.store = (() => {
  const result = request => new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

  let database;
  async function use(mode, action) {
    try {
      database ??= result(Object.assign(indexedDB.open("burstbook", 1), {
        onupgradeneeded: event => event.target.result.createObjectStore("kept"),
      }));
      return await result(action((await database).transaction("kept", mode).objectStore("kept")));
    } catch {
      return undefined;
    }
  }

  /** Reads a setting, after changing it if a value is given. Unlike the rest, it is known before the page is laid out. */
  function setting(name, value) {
    try {
      if (value !== undefined) localStorage.setItem(`burstbook-${name}`, value);
      return localStorage.getItem(`burstbook-${name}`);
    } catch {
      return null;
    }
  }

  return {
    get: key => use("readonly", kept => kept.get(key)),
    put: (key, value) => use("readwrite", kept => kept.put(value, key)),
    remove: key => use("readwrite", kept => kept.delete(key)),
    setting,
  };
})();
