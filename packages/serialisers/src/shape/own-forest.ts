import { wrongType } from "@lyndon/core/internal";
import type { Forest } from "@lyndon/trees";
import { buildForest, forestParts } from "@lyndon/trees/internal";

function isForest(value: unknown): value is Forest {
  const { leafCount, nodeCount, start, end, label } = Object(value) as Record<string, unknown>;
  return (
    [leafCount, nodeCount].every(Number.isInteger) &&
    [start, end, label].every((method) => typeof method === "function")
  );
}

/**
 * The forest itself if the writers know its layout. Any other, such as one from another version of
 * `@lyndon/trees`, is copied through its public methods.
 */
export function ownForest(forest: Forest): Forest {
  if (Object(forest) === forest && forestParts(forest)) return forest;
  if (!isForest(forest)) throw wrongType("forest", "a Forest from @lyndon/trees", forest);
  const { leafCount, nodeCount } = forest;
  const word = Array.from({ length: leafCount }, (_, leaf) => forest.label(leaf));
  return buildForest(word, leafCount, (nodes) => {
    for (let node = leafCount; node < nodeCount; node++)
      nodes.add(forest.start(node), forest.end(node));
  });
}
