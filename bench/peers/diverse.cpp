// The strongest thing to do instead of using kdiverse: give the paper's reduction to LEMON, a C++ flow library.
//
//   diverse simplex|scaling K sum|cov < ARCS
//
// ARCS has a line "from to" for each arc of capacity 1, where 0 is the source and 1 the sink. It prints the greatest
// diversity, and the milliseconds from the arcs in memory to that number. It builds no cuts, and has no big M.
#include <lemon/connectivity.h>
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <iostream>
#include <string>
#include <vector>

using Digraph = lemon::SmartDigraph;
using Amounts = Digraph::ArcMap<long long>;
using Ends = std::pair<int, int>;

// The poset of minimum cuts. Each arc leads from an upper block to a lower one.
struct Poset {
  int blocks, bottom, top;
  long long cutSize;
  std::vector<Ends> elements, order;
};

Poset posetOf(const std::vector<Ends>& arcs) {
  Digraph network, residual;
  for (auto [from, to] : arcs) {
    while (network.nodeNum() <= std::max({from, to, 1})) {
      network.addNode();
      residual.addNode();
    }
    network.addArc(Digraph::nodeFromId(from), Digraph::nodeFromId(to));
  }
  const auto source = Digraph::nodeFromId(0), sink = Digraph::nodeFromId(1);
  const Digraph::ArcMap<int> ones(network, 1);
  lemon::Preflow<Digraph> preflow(network, ones, source, sink);
  preflow.run();
  for (int a = 0; a < network.arcNum(); a++) {
    const auto arc = Digraph::arcFromId(a);
    if (preflow.flow(arc) > 0) residual.addArc(network.target(arc), network.source(arc));
    else residual.addArc(network.source(arc), network.target(arc));
  }

  Digraph::NodeMap<int> block(residual);
  const int blocks = lemon::stronglyConnectedComponents(residual, block);
  Poset poset{blocks, block[source], block[sink], preflow.flowValue()};
  for (int a = 0; a < residual.arcNum(); a++) {
    const auto arc = Digraph::arcFromId(a);
    const Ends ends{block[residual.source(arc)], block[residual.target(arc)]};
    if (ends.first != ends.second) (preflow.flow(arc) > 0 ? poset.elements : poset.order).push_back(ends);
  }
  return poset;
}

// The least H, which is minus the cost of a cheapest circulation. `bends` is how often the slope of phi rises.
template <template <class, class...> class Solver>
long long leastH(const Poset& poset, int k, int bends) {
  constexpr long long unlimited = 1e12;
  Digraph dual;
  Amounts capacity(dual), cost(dual);
  while (dual.nodeNum() < poset.blocks) dual.addNode();
  const auto join = [&](int from, int to, long long room, long long price) {
    const auto arc = dual.addArc(Digraph::nodeFromId(from), Digraph::nodeFromId(to));
    capacity[arc] = room;
    cost[arc] = price;
  };
  for (auto [upper, lower] : poset.order) join(lower, upper, unlimited, 0);
  for (auto [upper, lower] : poset.elements) {
    join(lower, upper, unlimited, 0);
    for (int tension = 1; tension <= bends; tension++) join(upper, lower, 1, tension);
  }
  join(poset.top, poset.bottom, unlimited, k);
  join(poset.bottom, poset.top, unlimited, -k);
  Solver<Digraph, long long> solver(dual);
  solver.upperMap(capacity).costMap(cost).run();
  return -solver.totalCost();
}

int main(int, char** arguments) {
  const long long k = std::stoi(arguments[2]);
  const bool isSum = std::string(arguments[3]) == "sum";
  const bool bySimplex = std::string(arguments[1]) == "simplex";
  std::vector<Ends> arcs;
  std::ios::sync_with_stdio(false);
  for (Ends arc; std::cin >> arc.first >> arc.second;) arcs.push_back(arc);

  using Clock = std::chrono::steady_clock;
  const auto began = Clock::now();
  const Poset poset = posetOf(arcs);
  const auto solve = bySimplex ? leastH<lemon::NetworkSimplex> : leastH<lemon::CostScaling>;
  const long long H = solve(poset, k, isSum ? k - 1 : 1);
  const long long diversity = isSum ? poset.cutSize * k * (k - 1) - 2 * H : poset.cutSize * k - H;
  std::cout << diversity << ' ' << std::chrono::duration<double, std::milli>(Clock::now() - began).count() << '\n';
}
