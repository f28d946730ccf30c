// How a family's bindings make themselves known to the addon.
#pragma once
// On Windows, this makes each call of Node-API go through a pointer.
#define BUILDING_NODE_EXTENSION
#include <node_api.h>
#include <stddef.h>

/** One function, as JavaScript sees it. */
struct Entry {
  const char* name;
  napi_callback function;
};

/** A table per instruction set, widest first. */
struct Tables {
  const void* of[3];
};

/** Defining one of these adds it to the list that the addon exports. */
struct Family {
  static inline const Family* first = nullptr;

  const char* name;
  const Entry* entries;
  size_t entryCount;
  Tables tables;
  const Family* next;

  template <size_t COUNT>
  Family(const char* name, const Entry (&entries)[COUNT], Tables tables)
      : name(name), entries(entries), entryCount(COUNT), tables(tables), next(first) {
    first = this;
  }
};
