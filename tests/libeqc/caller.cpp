// A C++ program links the shared library and solves a state.
#include <eqc/eqc.h>

#include <array>
#include <cmath>
#include <memory>

int main()
{
    const std::array<const char *, 3> names = {"CO2", "CO", "O2"};
    eqc_system *system = nullptr;
    eqc_workspace *workspace = nullptr;
    if (eqc_system_create(nullptr, names.data(), names.size(), &system, nullptr) != EQC_OK)
        return 1;
    const std::unique_ptr<eqc_system, decltype(&eqc_system_free)> owner(system, eqc_system_free);
    if (eqc_workspace_create(system, &workspace) != EQC_OK)
        return 1;

    const std::array<double, 3> moles = {1, 0, 0};
    const double temperature = 2500, pressure = 1e4;
    eqc_feed feed{};
    feed.size = sizeof feed;
    feed.amounts.data = moles.data();
    eqc_problem problem{};
    problem.size = sizeof problem;
    problem.count = 1;
    problem.first.data = &temperature;
    problem.second.data = &pressure;
    problem.feed = &feed;
    std::array<double, 3> fractions{};
    const eqc_output output = {EQC_OUT_MOLE_FRACTIONS, fractions.data(), 0, 0};
    const eqc_status status = eqc_solve(workspace, &problem, &output, 1, nullptr);
    eqc_workspace_free(workspace);
    return status == EQC_OK && std::abs(fractions[0] - 0.65897178) < 1e-8 ? 0 : 1;
}
