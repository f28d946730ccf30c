// How others find the nearest rows.

/** The number of rows that each search finds. */
export const K = 10;

/** The K smallest distances for each query, kept in a heap with the largest on top. */
export function searchWithHeap<Row>(
  queries: readonly Row[],
  rows: readonly Row[],
  measure: (x: Row, y: Row) => number,
): number[] {
  return queries.flatMap((query) => {
    const heap = new Float64Array(K).fill(Infinity);
    const indices = new Int32Array(K);
    for (let row = 0; row < rows.length; row++) {
      const value = measure(query, rows[row]);
      if (value >= heap[0]) continue;
      let slot = 0;
      for (let child = 1; child < K; slot = child, child = 2 * slot + 1) {
        if (child + 1 < K && heap[child + 1] > heap[child]) child++;
        if (heap[child] <= value) break;
        heap[slot] = heap[child];
        indices[slot] = indices[child];
      }
      heap[slot] = value;
      indices[slot] = row;
    }
    return Array.from(heap.sort());
  });
}

/** Each defines `search`. Their rows are prepared too: scaled to unit length, or with their squares summed. */
export const PYTHON = {
  Cosine: {
    faiss: `
import faiss
index = faiss.IndexFlatIP(rows.shape[1])
index.add(rows / np.linalg.norm(rows, axis=1, keepdims=True))
def search():
    return 1 - index.search(queries / np.linalg.norm(queries, axis=1, keepdims=True), ${K})[0]
`,
    numpy: `
unit = rows / np.linalg.norm(rows, axis=1, keepdims=True)
def search():
    scores = (queries / np.linalg.norm(queries, axis=1, keepdims=True)) @ unit.T
    best = np.argpartition(scores, -${K}, axis=1)[:, -${K}:]
    return np.sort(1 - np.take_along_axis(scores, best, axis=1), axis=1)
`,
  },
  Euclidean: {
    faiss: `
import faiss
index = faiss.IndexFlatL2(rows.shape[1])
index.add(rows)
def search():
    return np.sqrt(index.search(queries, ${K})[0])
`,
    numpy: `
squares = np.einsum('ij,ij->i', rows, rows)
def search():
    scores = (-2 * queries) @ rows.T
    scores += squares
    best = np.take_along_axis(scores, np.argpartition(scores, ${K}, axis=1)[:, :${K}], axis=1)
    return np.sqrt(np.sort(best, axis=1) + np.einsum('ij,ij->i', queries, queries)[:, None])
`,
  },
};
