import loadHighs from "highs";
import { reduce } from "../../src/intervals/reduction.ts";
import { Budget } from "../../src/solver/budget.ts";
import { HighsSource } from "../../src/solver/intervals/lp/highs-source.ts";
import { isValid } from "./brute-force.ts";

export { wholeTask } from "../../src/solver/intervals/task.ts";

export const highs = new HighsSource(() => loadHighs());

export const ample = () => new Budget(1e12);

export const graphOf = (instance) => reduce(instance).graph;

export const intervalsOf = (graph) => Array.from(graph.left, (from, index) => [from, graph.right[index]]);

export const colours = (graph, colourAt) => isValid({ intervals: intervalsOf(graph), k: graph.k }, colourAt);
