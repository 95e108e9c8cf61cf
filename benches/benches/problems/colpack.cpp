// Colors a Matrix Market file in each of ColPack's orders: colpack FILE columns|star|acyclic|bicoloring.
// For each it prints the order, the number of colors and the median seconds of ordering and
// coloring, without the reading.

#include <ColPack/ColPackHeaders.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

template <class Matrix, class Color>
void report(const char* file, const char* order, Color color) {
    std::vector<double> seconds;
    double total = 0;
    int colors = 0;
    while (total < 0.05 && seconds.size() < 5) {
        // ColPack keeps its last order and coloring, and would not compute them again.
        Matrix fresh(SRC_FILE, file, "MM");
        auto start = std::chrono::steady_clock::now();
        color(fresh);
        std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
        seconds.push_back(taken.count());
        total += taken.count();
        colors = fresh.GetVertexColorCount();
    }
    std::sort(seconds.begin(), seconds.end());
    std::printf("result %s %d %.9f\n", order, colors, seconds[seconds.size() / 2]);
}

int main(int argc, char** argv) {
    if (argc != 3) return 2;
    const std::string problem = argv[2];
    std::vector<const char*> orders = {"NATURAL", "LARGEST_FIRST", "SMALLEST_LAST",
                                       "INCIDENCE_DEGREE", "DYNAMIC_LARGEST_FIRST", "RANDOM"};
    if (problem == "columns") {
        using Matrix = ColPack::BipartiteGraphPartialColoringInterface;
        for (const char* order : orders)
            report<Matrix>(argv[1], order, [&](auto& fresh) {
                fresh.PartialDistanceTwoColoring(order, "COLUMN_PARTIAL_DISTANCE_TWO");
            });
    } else if (problem == "bicoloring") {
        using Matrix = ColPack::BipartiteGraphBicoloringInterface;
        for (const char* method :
             {"IMPLICIT_COVERING__STAR_BICOLORING", "EXPLICIT_COVERING__STAR_BICOLORING",
              "EXPLICIT_COVERING__MODIFIED_STAR_BICOLORING",
              "IMPLICIT_COVERING__GREEDY_STAR_BICOLORING"})
            for (const char* order : orders)
                report<Matrix>(argv[1], order, [&](auto& fresh) { fresh.Bicoloring(order, method); });
    } else {
        using Matrix = ColPack::GraphColoringInterface;
        orders.insert(orders.end(), {"DISTANCE_TWO_LARGEST_FIRST", "DISTANCE_TWO_SMALLEST_LAST",
                                     "DISTANCE_TWO_INCIDENCE_DEGREE"});
        const char* method = problem == "star" ? "STAR" : "ACYCLIC_FOR_INDIRECT_RECOVERY";
        for (const char* order : orders)
            report<Matrix>(argv[1], order, [&](auto& fresh) { fresh.Coloring(order, method); });
    }
}
