// The constants of ZIP's records, which the reader and the writer share.

/** Starts the header in front of a member's data. */
export const LOCAL = 0x04034b50;
/** Starts a member's entry in the directory. */
export const ENTRY = 0x02014b50;
/** Starts the archive's last record, which locates the directory. */
export const END = 0x06054b50;
/** Starts the 64-bit form of that record. */
export const END_64 = 0x06064b50;
/** Starts the record that locates the 64-bit form. */
export const LOCATOR_64 = 0x07064b50;
/** Stands in a 32-bit field whose value is in a ZIP64 field. */
export const ESCAPE = 0xffffffff;
/** The tag of the extra field that holds 64-bit sizes and offsets. */
export const EXTRA_64 = 1;
/** The tag of the extra field that holds a name in UTF-8. */
export const EXTRA_PATH = 0x7075;
/** The flag of a name in UTF-8. */
export const UTF8_NAME = 0x800;
/** The compression method of `numpy.savez`. */
export const STORED = 0;
/** The compression method of `numpy.savez_compressed`. */
export const DEFLATED = 8;
