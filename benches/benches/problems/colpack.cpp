// Colors a Matrix Market file in each of ColPack's orders: colpack FILE columns|star|acyclic|bicoloring.
// For each it prints the order, the number of colors and the median seconds of ordering and
// coloring, without the reading.

#include <ColPack/ColPackHeaders.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <set>
#include <string>
#include <vector>

template <class Matrix>
int products(Matrix& matrix) {
    return matrix.GetVertexColorCount();
}

// ColPack's own count includes the colors of the rows and columns that are in no product.
int products(ColPack::BipartiteGraphBicoloringInterface& matrix) {
    std::vector<int> rows, columns;
    matrix.GetLeftVertexColors(rows);
    matrix.GetRightVertexColors_Transformed(columns);
    int count = 0;
    for (const auto& side : {rows, columns}) {
        std::set<int> colors(side.begin(), side.end());
        colors.erase(0);
        count += colors.size();
    }
    return count;
}

template <class Matrix, class Color>
void report(const char* file, const char* order, Color color) {
    std::vector<double> seconds;
    double total = 0;
    int colors = 0;
    while (seconds.size() < 3 || (total < 0.1 && seconds.size() < 9)) {
        // ColPack keeps its last order and coloring, and would not compute them again.
        Matrix fresh(SRC_FILE, file, "MM");
        auto start = std::chrono::steady_clock::now();
        color(fresh);
        std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
        seconds.push_back(taken.count());
        total += taken.count();
        colors = products(fresh);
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
