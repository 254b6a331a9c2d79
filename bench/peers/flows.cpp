// Flows from vertex 0 to vertex 1, by LEMON and by Boykov and Kolmogorov's libmaxflow.
//
//   flows trees|preflow < ARCS             a maximum flow
//   flows simplex|scaling AMOUNT < ARCS    the cheapest way to send that much
//
// ARCS is four 32-bit integers for each arc: from, to, capacity and cost. It prints the optimum, and the milliseconds
// from the arcs in memory to that number. libmaxflow is under the GPL, and only this benchmark links it.
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
#include <maxflow.h>

#include <chrono>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

struct FlowArc {
  std::int32_t from, to, capacity, cost;
};

struct Input {
  int vertices = 2;
  std::vector<FlowArc> arcs;
};

Input readInput() {
  Input input;
  for (FlowArc arc; std::cin.read(reinterpret_cast<char*>(&arc), sizeof arc);) {
    input.arcs.push_back(arc);
    input.vertices = std::max(input.vertices, 1 + std::max(arc.from, arc.to));
  }
  return input;
}

// The library is at its best when an arc and its opposite are one edge. No input has an arc into 0 or out of 1.
long long bySearchTrees(const Input& input) {
  maxflow::Graph_DDD graph(input.vertices, input.arcs.size());
  graph.add_node(input.vertices);
  for (auto arc = input.arcs.begin(); arc != input.arcs.end(); ++arc) {
    const auto next = arc + 1;
    if (arc->from == 0) {
      graph.add_tweights(arc->to, arc->capacity, 0);
    } else if (arc->to == 1) {
      graph.add_tweights(arc->from, 0, arc->capacity);
    } else if (next != input.arcs.end() && next->from == arc->to && next->to == arc->from) {
      graph.add_edge(arc->from, arc->to, arc->capacity, next->capacity);
      ++arc;
    } else {
      graph.add_edge(arc->from, arc->to, arc->capacity, 0);
    }
  }
  return graph.maxflow();
}

struct LemonNetwork {
  using Digraph = lemon::SmartDigraph;
  using Amounts = Digraph::ArcMap<long long>;

  const Input& input;
  Digraph graph;
  const Digraph::Node source = Digraph::nodeFromId(0);
  const Digraph::Node sink = Digraph::nodeFromId(1);

  explicit LemonNetwork(const Input& given) : input(given) {
    graph.reserveNode(input.vertices);
    graph.reserveArc(input.arcs.size());
    while (graph.nodeNum() < input.vertices) graph.addNode();
    for (const FlowArc& arc : input.arcs) graph.addArc(Digraph::nodeFromId(arc.from), Digraph::nodeFromId(arc.to));
  }

  void fill(Amounts& amounts, std::int32_t FlowArc::*field) const {
    for (int a = 0; a < graph.arcNum(); a++) amounts[Digraph::arcFromId(a)] = input.arcs[a].*field;
  }

  long long greatestFlow() const {
    Amounts capacity(graph);
    fill(capacity, &FlowArc::capacity);
    lemon::Preflow<Digraph, Amounts> preflow(graph, capacity, source, sink);
    preflow.run();
    return preflow.flowValue();
  }

  template <template <class, class...> class Solver>
  long long leastCost(long long amount) const {
    Amounts capacity(graph), cost(graph);
    fill(capacity, &FlowArc::capacity);
    fill(cost, &FlowArc::cost);
    Solver<Digraph, long long> solver(graph);
    solver.stSupply(source, sink, amount).costMap(cost).upperMap(capacity).run();
    return solver.totalCost();
  }
};

long long solve(const Input& input, const std::string& method, long long amount) {
  if (method == "trees") return bySearchTrees(input);
  const LemonNetwork network(input);
  if (method == "preflow") return network.greatestFlow();
  if (method == "simplex") return network.leastCost<lemon::NetworkSimplex>(amount);
  return network.leastCost<lemon::CostScaling>(amount);
}

int main(int count, char** arguments) {
  std::ios::sync_with_stdio(false);
  const Input input = readInput();
  using Clock = std::chrono::steady_clock;
  const auto began = Clock::now();
  const long long optimum = solve(input, arguments[1], count > 2 ? std::stoll(arguments[2]) : 0);
  std::cout << optimum << ' ' << std::chrono::duration<double, std::milli>(Clock::now() - began).count() << '\n';
}
