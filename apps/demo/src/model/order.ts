/** An order that every package function accepts as its options. */
export interface Order {
  readonly alphabet?: string[];
  readonly descending: boolean;
}

/** The letters that `order` lists, then the word's other letters by code point. */
function completeAlphabet(word: Iterable<string>, order: string): string[] {
  const code = (letter: string): number => letter.codePointAt(0) ?? 0;
  const present = [...new Set(word)].sort((a, b) => code(a) - code(b));
  return [...new Set([...Array.from(order), ...present])];
}

export function orderFor(word: Iterable<string>, order: string, reverse: boolean): Order {
  return { alphabet: order ? completeAlphabet(word, order) : undefined, descending: reverse };
}

export function reversed(order: Order): Order {
  return { ...order, descending: !order.descending };
}

/** The word's distinct letters from least to greatest. */
export function ascendingLetters(word: string, order: string, reverse: boolean): string[] {
  const present = new Set(word);
  const letters = completeAlphabet(present, order).filter((letter) => present.has(letter));
  return reverse ? letters.reverse() : letters;
}
