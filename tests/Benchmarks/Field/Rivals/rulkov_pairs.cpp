// Delayed Rulkov pairs as a plain loop over trials. Prints the seconds taken, then each trial's correlation of x1 and x2.
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <random>

constexpr int Delay = 10, Rows = Delay + 2;
constexpr double Alpha = 4.15, Mu = 0.001, Sigma = -0.9, G = 0.5, K = 5, Theta = -1.4, Nu = -1.8;

alignas(64) static double x[Rows][2][TRIALS], y[2][TRIALS], sums[5][TRIALS];

static inline double next(double x, double y, double pre) {
  return Alpha / (1 + x * x) + y - G * (x - Nu) / (1 + std::exp(-K * (pre - Theta)));
}

static void step(const double (*__restrict now)[TRIALS], const double (*__restrict past)[TRIALS], double (*__restrict out)[TRIALS]) {
  for (int t = 0; t < TRIALS; t++) {
    double a = next(now[0][t], y[0][t], past[1][t]), b = next(now[1][t], y[1][t], past[0][t]);
    y[0][t] -= Mu * (now[0][t] - Sigma);
    y[1][t] -= Mu * (now[1][t] - Sigma);
    out[0][t] = a;
    out[1][t] = b;
    sums[0][t] += a;
    sums[1][t] += b;
    sums[2][t] += a * a;
    sums[3][t] += b * b;
    sums[4][t] += a * b;
  }
}

int main(int, char** arguments) {
  const int transient = std::atoi(arguments[1]), steps = std::atoi(arguments[2]);
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> voltage(-2, 1), slow(-3, -2.7);
  for (int i = 0; i < 2; i++)
    for (int t = 0; t < TRIALS; t++) {
      const double start = voltage(random);
      for (auto& row : x) row[i][t] = start;
      y[i][t] = slow(random);
    }

  const auto began = std::chrono::steady_clock::now();
  for (int n = 0; n < transient + steps; n++) {
    if (n == transient)
      for (auto& row : sums)
        for (double& sum : row) sum = 0;
    step(x[n % Rows], x[(n + Rows - Delay) % Rows], x[(n + 1) % Rows]);
  }
  std::printf("%.6f\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());

  for (int t = 0; t < TRIALS; t++) {
    const double a = sums[0][t] / steps, b = sums[1][t] / steps;
    std::printf("%.9f\n", (sums[4][t] / steps - a * b) / std::sqrt((sums[2][t] / steps - a * a) * (sums[3][t] / steps - b * b)));
  }
}
