/* A seeded generator that gives the same numbers everywhere (SplitMix64: Steele, Lea and Flood,
 * 2014). */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline uint64_t random_bits(uint64_t *random)
{
    uint64_t z = *random += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

static inline double uniform(uint64_t *random, double low, double high)
{
    return low + (high - low) * (double)(random_bits(random) >> 11) * 0x1p-53;
}

static inline double log_uniform(uint64_t *random, double low, double high)
{
    return exp(uniform(random, log(low), log(high)));
}

static inline size_t below(uint64_t *random, size_t count)
{
    return count ? (size_t)(random_bits(random) % count) : 0;
}

static inline bool chance(uint64_t *random, double probability)
{
    return uniform(random, 0, 1) < probability;
}

#endif
