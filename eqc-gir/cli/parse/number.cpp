#include "number.h"

#include <algorithm>
#include <array>
#include <cfloat>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <glib.h>

const char *number_read(const char *start, const char *end, double *value)
{
    if (end - start > 1 && start[0] == '+' && start[1] != '-')
        start++;
    const auto [stop, problem] = std::from_chars(start, end, *value);
    if (problem == std::errc::invalid_argument)
        return nullptr;
    if (problem == std::errc::result_out_of_range) { // strtod tells zero from infinity
        char *copy = g_strndup(start, stop - start);
        *value = g_ascii_strtod(copy, nullptr);
        g_free(copy);
    }
    return stop;
}

char *number_write(char *text, double value)
{
    if (std::isnan(value)) // a spreadsheet takes "-nan" for a formula
        return std::copy_n("nan", 3, text);
    if (std::isinf(value) && value < 0) // and "-inf" too
        return std::copy_n(" -inf", 5, text);
    if (std::fabs(value) < 1e9) { // 100000 reads better than 1e+05
        const auto whole = static_cast<std::int32_t>(value);
        if (whole == value)
            return std::to_chars(text, text + NUMBER_WIDTH, whole).ptr;
    }
    return std::to_chars(text, text + NUMBER_WIDTH, value).ptr;
}

double number_tidy(double value)
{
    std::array<char, NUMBER_WIDTH> text{};
    char *start = text.data();
    const char *end =
        std::to_chars(start, start + text.size(), value, std::chars_format::scientific, 11).ptr;
    double rounded = value;
    std::from_chars(start, end, rounded);
    return std::fabs(rounded - value) <= 4 * DBL_EPSILON * std::fabs(value) ? rounded : value;
}
