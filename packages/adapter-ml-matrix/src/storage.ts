import type { AbstractMatrix } from 'ml-matrix';

/** A matrix of any class, with the fields that ml-matrix does not declare. */
export interface HostMatrix extends AbstractMatrix {
  readonly klass: 'Matrix';
  readonly klassType?: 'SymmetricMatrix';
  /** Rows or flat elements; views and the symmetric classes have none. */
  readonly data?: ArrayLike<unknown>;
  /** A view's parent. */
  readonly matrix?: HostMatrix;
  readonly rowIndices?: ArrayLike<number>;
  readonly columnIndices?: ArrayLike<number>;
}

/** How `data` holds a matrix: as rows, flat in row-major order, or in no way that we know. */
export type Storage = 'rows' | 'flat' | 'unknown';

const storageByClass = new WeakMap<object, Storage>();

/** Whether a 2×3 instance of the class that has only this `data` reads as 1 to 6. */
function readsInOrder(prototype: object, data: unknown): boolean {
  const fields = { data: { value: data }, rows: { value: 2 }, columns: { value: 3 } };
  const sample: HostMatrix = new Proxy(Object.create(prototype, fields), {
    get(target, key) {
      if (key in target) return target[key];
      throw new RangeError('The class has state of its own');
    },
  });
  try {
    return [0, 1, 2, 3, 4, 5].every((i) => sample.get(Math.floor(i / 3), i % 3) === i + 1);
  } catch {
    return false;
  }
}

/**
 * Class names are lost to minifiers, and a user's subclass may lay out its `data` in any way.
 * So each class is asked, once, to read a sample.
 */
export function storageOf(matrix: HostMatrix): Storage {
  if (!matrix.data) return 'unknown';
  const prototype: object = Object.getPrototypeOf(matrix);
  let storage = storageByClass.get(prototype);
  if (storage === undefined) {
    const rows = [
      [1, 2, 3],
      [4, 5, 6],
    ];
    storage = readsInOrder(prototype, rows) ? 'rows' : readsInOrder(prototype, rows.flat()) ? 'flat' : 'unknown';
    storageByClass.set(prototype, storage);
  }
  return storage;
}
