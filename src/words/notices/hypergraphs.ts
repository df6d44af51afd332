// Files of hypergraphs and graphs.

export const HYPERGRAPH_NOTICES = {
  noGraphHeader: 'Row {row} is not the header of a graph, such as "p edge 4 3" for 4 vertices and 3 edges.',
  tooManyVertices: "Row {row} announces more than {limit} vertices.",
  longEdge: "Row {row} has more than an edge's two vertices and its weight.",
  isolatedVertices:
    "Vertices with no neighbour have no open neighbourhood to serve: {count} in all, the first {first}.",
  otherProblem: 'Row {row} names the problem {problem:quoted}, not "hs". For a graph, set [format] to graph.',
  unknownWeights:
    "Row {row} has {code:quoted} where the kind of weights belongs. Write 1, 10, 11 or nothing.",
  noWeightedSet:
    "Row {row} is not a weight and then points, though the header in row {headerRow} announces {sets} such sets.",
  noPointWeight:
    "Row {row} is not a point's weight, though the header in row {headerRow} announces only {sets} sets.",
  unknownHifField: "{field:quoted} is not a field of HIF. Move it into attrs or metadata.",
  emptyEdges: "Not used: edges with no node, {count} in all.",
  simplicialComplex:
    "The file is a simplicial complex. Its listed edges are the sets; no other faces were added.",
  twinIds: 'The {kind} {twin} and "{twin}" were read as two.',
  noHeaderRow: 'The file has no header. It must open with a row such as "{example}".',
  noWholeNumber: "Row {row} has {word:quoted} where {what} belongs. Write a whole number.",
  pointPastHeader: "Row {row} has the point {point}, but the header in row {headerRow} allows 1 to {points}.",
  miscounted:
    "Row {row} announces {announced} {things}, but the file has {found}. Correct it, or restore the rows.",
  surplusInHeader: "Not used: {words:quoted} at the end of the header in row {row}.",
  weightsUnused: "Not used: the weights of {things}.",
  extrasUnused: "Not used: {things}.",
} as const;
