/** The manual's address, where the explorer is built as a part of its site. */
export const MANUAL = import.meta.env.VITE_MANUAL as string | undefined;
