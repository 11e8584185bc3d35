/** How deep encoded data may nest. Encoding cuts there, and decoding refuses more. */
export const MAX_DEPTH = 100;
